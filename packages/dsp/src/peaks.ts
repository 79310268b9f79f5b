import { cosPi } from "./plain-math.ts";
import type { Curve } from "./response.ts";

export interface Point {
  readonly frequency: number;
  readonly value: number;
}

/** A curve and its values at rising frequencies. */
export interface Trace {
  readonly curve: Curve;
  readonly frequencies: readonly number[];
  readonly values: readonly number[];
}

/** 1 for a crest, -1 for a trough. */
export type Direction = 1 | -1;

export function trace(curve: Curve, frequencies: readonly number[]): Trace {
  return { curve, frequencies, values: frequencies.map((frequency) => curve(frequency)) };
}

/**
 * Enough frequencies to see every ripple of `length` taps. Ripples are about 1 / length apart in the middle of a band
 * and crowd towards its edges, so the grid does too.
 */
export function rippleGrid(from: number, to: number, length: number, density = 8): number[] {
  if (from === to) return [from];
  const steps = Math.ceil(density * ((to - from) * length + 3));
  const grid = [from];
  for (let k = 1; k < steps; k++) grid.push(from + ((to - from) * (1 - cosPi(k / steps))) / 2);
  grid.push(to);
  return grid;
}

/** Whether no neighbour lies further in the direction. An end of the trace has one neighbour. */
export function isPeak({ values }: Trace, index: number, direction: Direction): boolean {
  const height = direction * values[index];
  return (
    (index === 0 || height > direction * values[index - 1]) &&
    (index === values.length - 1 || height >= direction * values[index + 1])
  );
}

/** Where the parabola through three points turns; not finite if they lie on a line. */
function vertex(left: Point, middle: Point, right: Point): number {
  const before = middle.frequency - left.frequency;
  const after = right.frequency - middle.frequency;
  const rise = (middle.value - left.value) * after;
  const fall = (middle.value - right.value) * before;
  return middle.frequency + (rise * after - fall * before) / (2 * (rise + fall));
}

/**
 * Follows a peak of the trace on to the continuous curve: to the vertex of a parabola through the samples, and then
 * `zooms` times more through three points that stand six times closer. Each zoom gains about three digits of height.
 */
export function climb(samples: Trace, index: number, direction: Direction, zooms: number): Point {
  const { curve, frequencies, values } = samples;
  const sample = (k: number): Point => ({ frequency: frequencies[k], value: values[k] });
  const last = frequencies.length - 1;
  let best = sample(index);
  if (last < 2) return best;

  const low = frequencies[Math.max(index - 1, 0)];
  const high = frequencies[Math.min(index + 1, last)];
  const visit = (frequency: number): Point => {
    if (frequency === best.frequency || !(frequency >= low && frequency <= high)) return best;
    const point = { frequency, value: curve(frequency) };
    if (direction * point.value > direction * best.value) best = point;
    return point;
  };

  const middle = Math.min(Math.max(index, 1), last - 1);
  visit(vertex(sample(middle - 1), sample(middle), sample(middle + 1)));
  for (let zoom = 0, step = (high - low) / 12; zoom < zooms; zoom++, step /= 6) {
    const centre = visit(Math.min(Math.max(best.frequency, low + step), high - step));
    visit(
      vertex(visit(Math.max(centre.frequency - step, low)), centre, visit(Math.min(centre.frequency + step, high))),
    );
  }
  return best;
}

/** How far below the highest sample, as a share of the trace's range, a ripple can look and still be the highest. */
const CONTENDER = 0.1;

/** The highest or lowest point of the continuous curve, given its trace on a `rippleGrid`. */
export function extreme(samples: Trace, direction: Direction): Point {
  const heights = samples.values.map((value) => direction * value);
  const top = heights.reduce((a, b) => Math.max(a, b));
  const bottom = heights.reduce((a, b) => Math.min(a, b));
  let best: Point = { frequency: samples.frequencies[0], value: samples.values[0] };
  heights.forEach((height, index) => {
    if (height < top - CONTENDER * (top - bottom) || !isPeak(samples, index, direction)) return;
    const peak = climb(samples, index, direction, 3);
    if (direction * peak.value > direction * best.value) best = peak;
  });
  return best;
}

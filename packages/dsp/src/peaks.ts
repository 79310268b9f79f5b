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
  const values: number[] = [];
  for (const frequency of frequencies) values.push(curve(frequency));
  return { curve, frequencies, values };
}

/**
 * Enough frequencies to see every ripple of `length` taps. Ripples are about 1 / length apart in the middle of a band
 * and crowd towards its edges, so the grid does too.
 */
export function rippleGrid(from: number, to: number, length: number, density = 7): number[] {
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

/** From the middle of three points to where their parabola turns, given the distances and drops on either side. */
function toVertex(before: number, after: number, dropBefore: number, dropAfter: number): number {
  const rise = dropBefore * after;
  const fall = dropAfter * before;
  return (rise * after - fall * before) / (2 * (rise + fall));
}

/** How much closer the three points stand at each zoom. */
const ZOOM = 16;

/**
 * Follows a peak of the trace on to the continuous curve: to the vertex of a parabola through the samples, and then
 * `zooms` times more through three points around the best so far. Each zoom gains about four digits of height.
 */
export function climb(samples: Trace, index: number, direction: Direction, zooms: number): Point {
  const { curve, frequencies, values } = samples;
  const last = frequencies.length - 1;
  let frequency = frequencies[index];
  let value = values[index];
  if (last < 2) return { frequency, value };

  const low = frequencies[Math.max(index - 1, 0)];
  const high = frequencies[Math.min(index + 1, last)];
  const k = Math.min(Math.max(index, 1), last - 1);
  let centre = frequencies[k];
  let offset = toVertex(
    centre - frequencies[k - 1],
    frequencies[k + 1] - centre,
    values[k] - values[k - 1],
    values[k] - values[k + 1],
  );
  for (let zoom = 0, step = (high - low) / 2 / ZOOM; ; zoom++, step /= ZOOM) {
    const vertex = centre + offset;
    const there = vertex > low && vertex < high ? curve(vertex) : value;
    if (direction * there > direction * value) {
      frequency = vertex;
      value = there;
    }
    if (zoom === zooms) return { frequency, value };
    centre = Math.min(Math.max(frequency, low + step), high - step);
    const middle = centre === frequency ? value : curve(centre);
    offset = toVertex(step, step, middle - curve(centre - step), middle - curve(centre + step));
  }
}

/** How far below the highest sample, as a share of the trace's range, a ripple can look and still be the highest. */
const CONTENDER = 0.1;

/** The highest or lowest point of the continuous curve, given its trace on a `rippleGrid`. */
export function extreme(samples: Trace, direction: Direction): Point {
  const { frequencies, values } = samples;
  let top = -Infinity;
  let bottom = Infinity;
  for (const value of values) {
    top = Math.max(top, direction * value);
    bottom = Math.min(bottom, direction * value);
  }
  let best: Point = { frequency: frequencies[0], value: values[0] };
  for (let index = 0; index < values.length; index++) {
    if (direction * values[index] < top - CONTENDER * (top - bottom) || !isPeak(samples, index, direction)) continue;
    const peak = climb(samples, index, direction, 2);
    if (direction * peak.value > direction * best.value) best = peak;
  }
  return best;
}

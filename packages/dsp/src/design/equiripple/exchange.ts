import { climb, isPeak, type Trace, trace } from "../../peaks.ts";
import type { Curve } from "../../response.ts";
import type { Target } from "../../target.ts";
import { errorOf, type Node, type Problem } from "./problem.ts";
import { Reference } from "./reference.ts";

/** The best reference found and its `peak` error. The optimum's error lies between `bound` and that. */
export interface Outcome {
  readonly reference: Reference;
  readonly bound: number;
  readonly peak: number;
  readonly iterations: number;
}

interface Extremum extends Node {
  readonly error: number;
}

const MAX_ITERATIONS = 100;
const TOLERANCE = 1e-5;
/** The bound rises at every exchange in exact arithmetic; when it fails to this often, rounding has taken over. */
const MAX_STALLS = 3;
/** A peak within this factor of the bound. */
const CLOSE = 1.2;
const SAMPLES_PER_RIPPLE = 3;
const SAMPLES_BESIDE_EDGE = 6;

/**
 * The Remez exchange: level the error on the reference, move the reference to the error's peaks, and repeat. Given a
 * `threshold`, it stops as soon as it knows on which side of that the optimum lies.
 */
export function exchange(problem: Problem, start: Reference, threshold?: number): Outcome {
  let reference = start;
  let best = { reference, peak: Infinity };
  let bound = 0;
  let zooms = 0;
  let iterations = 0;
  for (let stalls = 0; iterations < MAX_ITERATIONS && stalls < MAX_STALLS; ) {
    iterations++;
    const { ripple, amplitude } = reference.fit();
    if (Math.abs(ripple) > bound) bound = Math.abs(ripple);
    else stalls++;
    if (bound > (threshold ?? Infinity)) break;

    const extrema: Extremum[] = [];
    for (const target of problem.targets) {
      const error = errorTrace(target, amplitude, searchGrid(target, reference.nodes, problem.length));
      extrema.push(...extremaOf(error, target, problem, zooms));
    }
    const peak = extrema.reduce((highest, { error }) => Math.max(highest, Math.abs(error)), 0);
    const level = zooms > 0 && peak - bound <= TOLERANCE * peak + problem.noise;
    if (peak < best.peak || level) best = { reference, peak };
    if (level || (threshold !== undefined && peak < Math.min(threshold, CLOSE * bound))) break;

    // Placing the peaks finely pays only once they have nearly stopped moving.
    zooms = peak < CLOSE * bound + problem.noise ? 1 : 0;
    const next = strongestAlternation(extrema, problem.alternations);
    if (next.length < problem.alternations) break;
    reference = new Reference(problem, next);
  }
  return { ...best, bound, iterations };
}

/** Samples between the present nodes, which already crowd wherever the ripples do. */
function searchGrid({ from, to }: Target, nodes: readonly Node[], length: number): number[] {
  const grid = [from];
  const fillTo = (post: number, least: number): void => {
    const previous = grid[grid.length - 1];
    const steps = Math.max(least, Math.round(SAMPLES_PER_RIPPLE * (post - previous) * length));
    for (let step = 1; step < steps; step++) grid.push(previous + ((post - previous) * step) / steps);
    grid.push(post);
  };
  for (const { frequency } of nodes) {
    if (frequency > from && frequency < to)
      fillTo(frequency, grid.length > 1 ? SAMPLES_PER_RIPPLE : SAMPLES_BESIDE_EDGE);
  }
  if (to > from) fillTo(to, SAMPLES_BESIDE_EDGE);
  return grid;
}

function errorTrace(target: Target, amplitude: Curve, grid: readonly number[]): Trace {
  return trace((f) => errorOf(target, f, amplitude(f)), grid);
}

function extremaOf(error: Trace, target: Target, { factor }: Problem, zooms: number): Extremum[] {
  const extrema: Extremum[] = [];
  for (let index = 0; index < error.values.length; index++) {
    const direction = error.values[index] > 0 ? 1 : -1;
    if (error.values[index] === 0 || !isPeak(error, index, direction)) continue;
    const { frequency, value } = climb(error, index, direction, zooms);
    // Two peaks on neighbouring samples may climb past each other, and a forced zero cannot be moved by any taps.
    const inOrder = extrema.length === 0 || frequency > extrema[extrema.length - 1].frequency;
    if (inOrder && factor(frequency) !== 0) extrema.push({ frequency, target, error: value });
  }
  return extrema;
}

/** At most `count` extrema of alternating sign, as large as they can be. */
function strongestAlternation(extrema: readonly Extremum[], count: number): Extremum[] {
  const kept: Extremum[] = [];
  const size = (index: number): number => Math.abs(kept[index].error);
  for (const extremum of extrema) {
    const last = kept.length - 1;
    if (last < 0 || kept[last].error > 0 !== extremum.error > 0) kept.push(extremum);
    else if (Math.abs(extremum.error) > size(last)) kept[last] = extremum;
  }
  while (kept.length > count) {
    const last = kept.length - 1;
    let weakest = size(0) < size(last) ? 0 : last;
    // An inner extremum can only leave with a neighbour, or the signs would stop alternating.
    if (kept.length - count >= 2) for (let k = 1; k < last; k++) if (size(k) < size(weakest)) weakest = k;
    if (weakest === 0 || weakest === last) kept.splice(weakest, 1);
    else kept.splice(size(weakest - 1) < size(weakest + 1) ? weakest - 1 : weakest, 2);
  }
  return kept;
}

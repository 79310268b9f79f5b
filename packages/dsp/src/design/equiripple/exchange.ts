import { climb, isPeak, trace } from "../../peaks.ts";
import type { Curve } from "../../response.ts";
import type { Target } from "../../target.ts";
import { errorOf, type Node, type Problem } from "./problem.ts";
import { Reference } from "./reference.ts";

/** The best reference found. The optimum's error lies between its `bound` and its `peak`. */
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
const TOLERANCE = 1e-6;
/** The bound rises at every exchange in exact arithmetic; when it fails to this often, rounding has taken over. */
const MAX_STALLS = 3;
const SAMPLES_PER_RIPPLE = 3;
const SAMPLES_BESIDE_EDGE = 6;

/** The Remez exchange: level the error on the reference, move the reference to the error's peaks, and repeat. */
export function exchange(problem: Problem, start: Reference): Outcome {
  let reference = start;
  let best = { reference, bound: 0, peak: Infinity };
  let highestBound = 0;
  let nearlyLevel = false;
  let iterations = 0;
  for (let stalls = 0; iterations < MAX_ITERATIONS && stalls < MAX_STALLS; ) {
    iterations++;
    const { ripple, amplitude } = reference.fit();
    const { nodes } = reference;
    const zooms: number = nearlyLevel ? 1 : 0;
    const extrema: Extremum[] = problem.targets.flatMap((target) =>
      extremaIn(target, problem, nodes, amplitude, zooms),
    );
    const bound = Math.abs(ripple);
    const peak = extrema.reduce((highest, { error }) => Math.max(highest, Math.abs(error)), 0);
    const level = peak - bound <= TOLERANCE * peak + problem.noise;
    if (peak < best.peak || level) best = { reference, bound, peak };
    if (level && nearlyLevel) break;

    nearlyLevel = peak < 1.2 * bound + problem.noise;
    if (bound > highestBound) highestBound = bound;
    else stalls++;
    const next = strongestAlternation(extrema, problem.alternations);
    if (next.length < problem.alternations) break;
    reference = new Reference(problem, next);
  }
  return { ...best, iterations };
}

/** Samples between the present nodes, which already crowd wherever the ripples do. */
function searchGrid({ from, to }: Target, nodes: readonly Node[], length: number): number[] {
  const grid = [from];
  const posts = [...nodes.map((node) => node.frequency).filter((f) => f > from && f < to), to];
  posts.forEach((post, k) => {
    const previous = grid[grid.length - 1];
    if (post === previous) return;
    const least = k === 0 || post === to ? SAMPLES_BESIDE_EDGE : SAMPLES_PER_RIPPLE;
    const steps = Math.max(least, Math.round(SAMPLES_PER_RIPPLE * (post - previous) * length));
    for (let step = 1; step < steps; step++) grid.push(previous + ((post - previous) * step) / steps);
    grid.push(post);
  });
  return grid;
}

function extremaIn(
  target: Target,
  problem: Problem,
  nodes: readonly Node[],
  amplitude: Curve,
  zooms: number,
): Extremum[] {
  const samples = trace((f) => errorOf(target, f, amplitude(f)), searchGrid(target, nodes, problem.length));
  const extrema: Extremum[] = [];
  samples.values.forEach((error, index) => {
    const direction = error > 0 ? 1 : -1;
    if (error === 0 || !isPeak(samples, index, direction)) return;
    const { frequency, value } = climb(samples, index, direction, zooms);
    if (problem.factor(frequency) !== 0) extrema.push({ frequency, target, error: value });
  });
  return extrema.sort((a, b) => a.frequency - b.frequency);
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

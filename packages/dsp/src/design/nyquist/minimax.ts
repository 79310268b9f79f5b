/**
 * With some taps held at 0 the alternation theorem fails, and the Remez exchange with it. The least peak error is then
 * a linear programme, solved here by Mehrotra's interior-point method: the least `bound` for which every weighted
 * error lies between -bound and +bound.
 */
import { dot, largestMagnitude } from "../../vectors.ts";
import { choleskySolver } from "./cholesky.ts";
import { Cosines } from "./cosines.ts";

export interface Sample {
  readonly frequency: number;
  readonly weight: number;
  readonly error: number;
}

const MAX_ITERATIONS = 40;
const TOLERANCE = 1e-4;
/** How much of the way to the boundary a step may go. */
const CAUTION = 0.99;

/** Slacks and their prices come in two halves: for the upper limits of the samples, and then for the lower ones. */
interface Step {
  /** For each lag, and last for the bound. */
  readonly unknowns: Float64Array;
  readonly slacks: Float64Array;
  readonly prices: Float64Array;
}

/** The share of a change, up to all of it, that keeps every value positive. */
function reach(values: Float64Array, changes: Float64Array): number {
  let share = 1;
  for (let k = 0; k < values.length; k++)
    if (changes[k] < 0) share = Math.min(share, (-CAUTION * values[k]) / changes[k]);
  return share;
}

function moved(values: Float64Array, changes: Float64Array, share: number): Float64Array {
  return values.map((value, k) => value + share * changes[k]);
}

/** Newton's step from a point, towards any wanted products of slack and price. */
function stepper(cosines: Cosines, weights: Float64Array, point: Step): (products: Float64Array) => Step {
  const count = weights.length;
  const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value);
  const net = (values: Float64Array): Float64Array => weights.map((w, k) => w * (values[count + k] - values[k]));
  const stiffness = point.prices.map((price, k) => price / point.slacks[k]);
  const gram = cosines.gram(weights.map((w, k) => w * w * (stiffness[k] + stiffness[count + k])));
  const solve = choleskySolver([...gram, Float64Array.of(...cosines.project(net(stiffness)), total(stiffness))]);
  return (products) => {
    const pull = products.map((product, k) => product / point.slacks[k]);
    const unknowns = solve(Float64Array.of(...cosines.project(net(pull)), total(pull) - 1));
    const rise = cosines.combine(unknowns);
    const bound = unknowns[unknowns.length - 1];
    const slacks = pull.map(
      (_, k) => bound + (k < count ? -weights[k] * rise[k] : weights[k - count] * rise[k - count]),
    );
    return { unknowns, slacks, prices: pull.map((value, k) => value - stiffness[k] * slacks[k] - point.prices[k]) };
  };
}

/** How much of cos 2 pi f lag to add, for each of the rising lags, to make the largest weighted error least. */
export function levelled(
  samples: readonly Sample[],
  lags: readonly number[],
): { amounts: number[]; iterations: number } {
  const cosines = new Cosines(
    samples.map(({ frequency }) => frequency),
    lags,
  );
  const weights = Float64Array.from(samples, ({ weight }) => weight);
  const errors = samples.map(({ weight, error }) => weight * error);
  const start = 1.5 * largestMagnitude(errors);
  const slacks = Float64Array.from([...errors.map((error) => start - error), ...errors.map((error) => start + error)]);
  let point: Step = {
    unknowns: new Float64Array(lags.length + 1).fill(start, lags.length),
    slacks,
    prices: slacks.map(() => 1 / slacks.length),
  };
  let iterations = 0;
  for (; iterations < MAX_ITERATIONS; iterations++) {
    const gap = dot(point.slacks, point.prices);
    if (!(gap > TOLERANCE * point.unknowns[lags.length])) break;
    const stepTo = stepper(cosines, weights, point);
    const along = (step: Step): Step => {
      const share = reach(point.slacks, step.slacks);
      return {
        unknowns: moved(point.unknowns, step.unknowns, share),
        slacks: moved(point.slacks, step.slacks, share),
        prices: moved(point.prices, step.prices, reach(point.prices, step.prices)),
      };
    };
    const bold = stepTo(new Float64Array(slacks.length));
    const trial = along(bold);
    const left = dot(trial.slacks, trial.prices) / gap;
    const centre = (left * left * left * gap) / slacks.length;
    const next = along(stepTo(bold.slacks.map((change, k) => centre - change * bold.prices[k])));
    if (!next.unknowns.every(Number.isFinite)) break;
    point = next;
  }
  return { amounts: Array.from(point.unknowns.subarray(0, lags.length)), iterations };
}

import { roundings } from "./roundings.ts";
import { type ProductSum, tableOfSum, withInverted } from "./weights.ts";

/** What a sum must do at each input, in units of its own last bit. */
export interface Target {
  /** The function itself, which is smooth where the limits are steps. */
  readonly aim: Float64Array;
  /** Whole numbers, both allowed. */
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** A sum whose lowest bits are dropped to give the output. */
export interface Fit extends ProductSum {
  readonly guardBits: number;
}

/** The nearest whole number, with ties away from zero so that a negated table rounds alike. */
export function nearestOutput(ideal: number): number {
  return (ideal < 0 ? -Math.round(-ideal) : Math.round(ideal)) + 0;
}

/** Whether an output is less than `maxError` from the ideal, or as near as a whole number can be. */
export function isWithin(output: number, ideal: number, maxError: number): boolean {
  const error = Math.abs(output - ideal);
  return error < maxError || error <= 0.5;
}

/**
 * The sums that give an allowed output once their guard bits are dropped. No output may pass the ends of the rounded
 * table, so that its width and sign do not depend on the search.
 */
export function targetOf(ideal: Float64Array, maxError: number, guardBits: number): Target {
  const unit = 1 << guardBits;
  const least = nearestOutput(ideal.reduce((a, b) => Math.min(a, b)));
  const most = nearestOutput(ideal.reduce((a, b) => Math.max(a, b)));
  const farthest = (value: number, side: number) => {
    let output = Math.round(value + side * maxError);
    while (!isWithin(output, value, maxError)) output -= side;
    return Math.max(least, Math.min(most, output));
  };
  return {
    aim: ideal.map((value) => value * unit + (unit - 1) / 2),
    low: ideal.map((value) => farthest(value, -1) * unit),
    high: ideal.map((value) => farthest(value, 1) * unit + unit - 1),
  };
}

export function invertedTarget({ aim, low, high }: Target, inverted: number): Target {
  return { aim: withInverted(aim, inverted), low: withInverted(low, inverted), high: withInverted(high, inverted) };
}

export function outputsOf(fit: Fit, size: number): Float64Array {
  return tableOfSum(fit, size).map((sum) => Math.floor(sum / (1 << fit.guardBits)));
}

/** The same outputs, without the low columns in which only the constant has bits. */
export function withFewestGuardBits(fit: Fit): Fit {
  const { products, weights, guardBits } = fit;
  if (guardBits === 0 || weights.some((weight, term) => products[term] !== 0 && weight % 2 !== 0)) return fit;
  const halved = weights.map((weight) => Math.floor(weight / 2));
  return withFewestGuardBits({ ...fit, weights: halved, guardBits: guardBits - 1 });
}

/** In full adders: one for each digit of a weight, and about half of one for a product's gate or a guard column. */
export const GATE_COST = 0.5;

export function costOf({ products, weights, guardBits }: Fit): number {
  const termCost = (term: number) => (products[term] === 0 ? 0 : roundings(weights[term]).length - 1 + GATE_COST);
  return weights.reduce((total, _, term) => total + termCost(term), GATE_COST * guardBits);
}

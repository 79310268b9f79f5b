// Exact arithmetic on node values, which are vectors so that the same edits serve constants and matrices.
import { MAX_SHIFT } from "../check.ts";
import type { Weights } from "../evaluate.ts";
import type { AdderNode, Sign } from "../graph.ts";

/** `sign * odd * 2^shift`, where some entry of `odd` is odd and its first that is not zero is positive. */
export interface Factored {
  readonly odd: Weights;
  /** Equal for values that differ only by a shift or a sign. */
  readonly key: string;
  readonly shift: number;
  readonly sign: Sign;
}

/** A term whose shift may be negative. */
export interface Part {
  readonly from: number;
  readonly shift: number;
  readonly sign: Sign;
}

const magnitude = (weight: bigint): bigint => (weight < 0n ? -weight : weight);

export const times = (a: Sign, b: Sign): Sign => (a === b ? 1 : -1);

export function bitsOf(weights: Weights): number {
  return weights.reduce((all, weight) => all | magnitude(weight), 0n).toString(2).length;
}

/** The non-zero canonical signed digits of all its entries. */
export function digitsOf(weights: Weights): number {
  return weights.reduce((sum, weight) => {
    const single = magnitude(weight);
    return sum + (single ^ (3n * single)).toString(2).replaceAll("0", "").length;
  }, 0);
}

/** Nothing for zero. */
export function factored(weights: Weights): Factored | undefined {
  const leading = weights.find((weight) => weight !== 0n);
  if (leading === undefined) return undefined;
  const all = weights.reduce((bits, weight) => bits | weight);
  const lowest = all & -all;
  const odd = weights.map((weight) => weight / (leading < 0n ? -lowest : lowest));
  return { odd, key: odd.join(), shift: lowest.toString(2).length - 1, sign: leading < 0n ? -1 : 1 };
}

/** The adder that sums some parts, with a right shift for any negative shift. Nothing if a shift is too long. */
export function adderOf(parts: readonly Part[]): AdderNode | undefined {
  const rightShift = Math.max(0, ...parts.map(({ shift }) => -shift));
  const terms = parts.map(({ from, shift, sign }) => ({ from, shift: shift + rightShift, sign }));
  if (Math.max(rightShift, ...terms.map(({ shift }) => shift)) > MAX_SHIFT) return undefined;
  return rightShift > 0 ? { terms, rightShift } : { terms };
}

/** Equal for adders that differ only in the order of their terms. */
export function recipeKey({ terms, rightShift = 0 }: AdderNode): string {
  return `${terms.map(({ from, shift, sign }) => `${from} ${shift} ${sign}`).sort()} ${rightShift}`;
}

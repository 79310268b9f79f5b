// An expression is a row of whole numbers: the factor by which each input enters a value.
import { bitLength, csdWeight, oddPart } from "../digits.ts";
import type { Sign } from "../graph.ts";

export type Expression = readonly number[];
export type Matrix = readonly Expression[];

/** `sign * 2^shift * odd`, where `odd` has an odd entry and starts with a positive one, or is zero. */
export interface Normalised {
  readonly odd: Expression;
  readonly shift: number;
  readonly sign: Sign;
  /** The same for two expressions just when a shift and a sign turn one into the other. */
  readonly key: string;
}

/** How many factors of two all entries share; 0 if all are zero. */
export function commonTwos(expression: Expression): number {
  let power = Infinity;
  for (const entry of expression) {
    if (entry & 1) return 0;
    if (entry !== 0) power = Math.min(power, Math.abs(entry) / oddPart(entry));
  }
  return power === Infinity ? 0 : bitLength(power) - 1;
}

export function normalise(expression: Expression): Normalised {
  const shift = commonTwos(expression);
  const sign = (expression.find((entry) => entry !== 0) ?? 1) > 0 ? 1 : -1;
  const factor = sign * 2 ** shift;
  const odd = expression.map((entry) => entry / factor + 0);
  return { odd, shift, sign, key: odd.join() };
}

/** Its non-zero canonical signed digits. */
export function digitCount(expression: Expression): number {
  let count = 0;
  for (const entry of expression) count += csdWeight(entry);
  return count;
}

export function largestEntry(expression: Expression): number {
  return expression.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
}

/** `a + factor * b`. */
export function plusMultiple(a: Expression, factor: number, b: Expression): number[] {
  return a.map((entry, column) => entry + factor * b[column]);
}

export function transposed(rows: Matrix): number[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}

export function unitExpressions(inputs: number): Expression[] {
  const ids = Array.from({ length: inputs }, (_, id) => id);
  return ids.map((input) => ids.map((id) => (id === input ? 1 : 0)));
}

/** The rows that are not zero, normalised, and each once. */
export function distinctRows(rows: Matrix): Expression[] {
  const byKey = new Map(rows.map(normalise).map(({ key, odd }) => [key, odd]));
  return [...byKey.values()].filter((row) => digitCount(row) > 0);
}

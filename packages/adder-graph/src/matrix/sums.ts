// The searches leave the order of additions open: they work on sums of any number of terms, each packed in a small
// integer. A sum of k terms takes k - 1 adders, whichever tree it becomes.
import { csdDigits, type Digit, levelsFor } from "../digits.ts";
import type { Term } from "../graph.ts";
import type { Expression } from "./expression.ts";

/** The id above eight bits, then the shift, then one bit that is set for a minus sign. */
export type Packed = number;

export const pack = (id: number, shift = 0, sign = 1): Packed => (id << 8) | (shift << 1) | (sign < 0 ? 1 : 0);
export const idOf = (term: Packed): number => term >> 8;
export const shiftOf = (term: Packed): number => (term >> 1) & 127;
export const negated = (term: Packed): Packed => term ^ 1;
export const shifted = (term: Packed, by: number): Packed => term + 2 * by;
/** The same shift and sign on another id. */
export const moved = (term: Packed, id: number): Packed => (id << 8) | (term & 255);
/** The term, further shifted and signed as `by` is. */
export const scaled = (term: Packed, by: Packed): Packed => (term + (by & 254)) ^ (by & 1);
export const unpack = (term: Packed): Term => ({ from: idOf(term), shift: shiftOf(term), sign: term & 1 ? -1 : 1 });

export interface Sums {
  readonly inputs: number;
  /** The terms of each id. Inputs have none, nor has zero. The ids are in any order, but form no loop. */
  readonly terms: Packed[][];
  /** The id of each of the task's targets. */
  readonly targets: readonly number[];
}

export function inputTerms(inputs: number): Packed[][] {
  return Array.from({ length: inputs }, () => []);
}

/** One term for each digit. `sources` says what each column multiplies, if not its input. */
export function digitTerms(
  expression: Expression,
  digitsOf: (value: number) => Digit[] = csdDigits,
  sources?: readonly number[],
): Packed[] {
  const terms: Packed[] = [];
  expression.forEach((entry, column) => {
    for (const { shift, sign } of digitsOf(entry)) terms.push(pack(sources?.[column] ?? column, shift, sign));
  });
  return terms;
}

/** Each row as the sum of its digits. */
export function unsharedSums(inputs: number, rows: readonly Expression[], digitsOf = csdDigits): Sums {
  const terms = [...inputTerms(inputs), ...rows.map((row) => digitTerms(row, digitsOf))];
  return { inputs, terms, targets: rows.map((_, index) => inputs + index) };
}

/** The sums that the targets need, each after those that it reads. */
export function inOrder({ inputs, terms, targets }: Sums): number[] {
  const placed = new Uint8Array(terms.length).fill(1, 0, inputs);
  const order: number[] = [];
  const place = (id: number): void => {
    if (placed[id]) return;
    placed[id] = 1;
    for (const term of terms[id]) place(idOf(term));
    order.push(id);
  };
  targets.forEach(place);
  return order;
}

export function addersFor(termCount: number, adderInputs: number): number {
  return termCount < 2 ? 0 : Math.ceil((termCount - 1) / (adderInputs - 1));
}

export function addersIn(sums: Sums, adderInputs: number): number {
  return inOrder(sums).reduce((count, id) => count + addersFor(sums.terms[id].length, adderInputs), 0);
}

const powers = (base: number): Float64Array => {
  const table = new Float64Array(256).fill(1);
  for (let power = 1; power < table.length; power++) table[power] = base * table[power - 1];
  return table;
};
const LOADS = [powers(2), powers(3)];

/** The load of a value at each depth. Terms fit in a tree of some depth just when their loads add up to no more. */
export function loadsByDepth(adderInputs: number): Float64Array {
  return LOADS[adderInputs - 2];
}

/** The least depth of each id that a target needs. */
export function depthsOf(sums: Sums, adderInputs: number): number[] {
  const loads = loadsByDepth(adderInputs);
  const depths = sums.terms.map(() => 0);
  for (const id of inOrder(sums)) {
    const load = sums.terms[id].reduce((sum, term) => sum + loads[depths[idOf(term)]], 0);
    depths[id] = levelsFor(load, adderInputs);
  }
  return depths;
}

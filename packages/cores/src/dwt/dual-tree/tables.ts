// The three ways of Yashavantha Kumar, Pinjare and Cyril Prasanna Raj to look up the sum of ten taps for a bit plane.
import type { Builder, Signal } from "@tapsmith/rtl";
import { sumTable } from "../../parts/sum-table.ts";

export const TAPS = 10;

/** Neighbouring taps that share a table. One alone needs none: its bit gates a constant. */
type Group = readonly [first: number, count: number];

export const TABLE_FORMS = {
  direct: (): Group[] => [[0, TAPS]],
  split: (): Group[] => [
    [0, 5],
    [5, 5],
  ],
  /** Every filter has a zero at one end, which is left out. */
  reduced(taps: readonly number[]): Group[] {
    const first = taps[TAPS - 1] === 0 ? 0 : 1;
    return [
      [first, 4],
      [first + 4, 1],
      [first + 5, 3],
      [first + 8, 1],
    ];
  },
};

export type TableForm = keyof typeof TABLE_FORMS;

/** The terms that add up to the sum of the taps whose bits are set. Address bit i belongs to tap i of its group. */
export function planeTerms(
  m: Builder,
  name: string,
  form: TableForm,
  taps: readonly number[],
  bits: readonly Signal[],
): Signal[] {
  return TABLE_FORMS[form](taps).map(([first, count]) => {
    const weights = taps.slice(first, first + count).map(BigInt);
    if (count === 1)
      return weights[0] === 0n ? m.constant(0n) : m.mux(bits[first], m.constant(weights[0]), m.constant(0n));
    return sumTable(m, `${name}_taps${first}_rom`, weights, false).read(bits.slice(first, first + count))[0];
  });
}

/** In the tables of one filter. */
export function tableWords(form: TableForm): number {
  return TABLE_FORMS[form]([]).reduce((words, [, count]) => words + (count > 1 ? 2 ** count : 0), 0);
}

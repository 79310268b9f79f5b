// Either direction of a level is a 2 by 2 matrix of filters on pairs: (even, odd) to (low, high), or back.
import { asIntegers, pow, type Span, type Taps } from "@tapsmith/dsp";
import type { LaneSums } from "../../architecture.ts";
import type { ConstantBlock, Direction } from "../architecture.ts";

export const POLYPHASE_FORMS = ["shared", "lattice", "sign-modulated"] as const;

export type PolyphaseForm = (typeof POLYPHASE_FORMS)[number];

/** Output lane `row` of pair k is the sum of `taps[row][lane][i]` times `lane` of pair k - i, over `2^shift`. */
export interface PolyphasePlan {
  readonly taps: readonly (readonly (readonly number[])[])[];
  readonly shift: number;
  /** For each output lane, a factor of -1 that comes after the sum. */
  readonly negated: readonly boolean[];
  /** One that both input lanes take turns in, or one for each. */
  readonly blocks: readonly ConstantBlock[];
}

const phase = (filter: readonly number[], parity: number) => filter.filter((_, k) => k % 2 === parity);

/** The c for which `recHi[k] = c (-1)^k decLo[k]` and `recLo[k] = -c (-1)^k decHi[k]`, if that is 1 or -1. */
export function modulationSign({ decLo, decHi, recLo, recHi }: Taps): number | undefined {
  const follows = (synthesis: readonly number[], analysis: readonly number[], sign: number) =>
    synthesis.every((tap, k) => Math.abs(tap - (k % 2 ? -sign : sign) * analysis[k]) < 1e-10);
  return [1, -1].find((sign) => follows(recHi, decLo, sign) && follows(recLo, decHi, -sign));
}

/** What a direction convolves with. The sign-modulated inverse has the analysis filters, and changes signs after them. */
function filtersOf(bank: Taps, direction: Direction, form: PolyphaseForm) {
  if (direction === "forward") return { filters: [bank.decLo, bank.decHi], negated: [false, false] };
  if (form !== "sign-modulated") return { filters: [bank.recLo, bank.recHi], negated: [false, false] };
  const oddIsNegated = modulationSign(bank) === 1;
  return { filters: [bank.decHi.map((tap) => 0 - tap), bank.decLo], negated: [!oddIsNegated, oddIsNegated] };
}

export function planPolyphase(bank: Taps, direction: Direction, form: PolyphaseForm): PolyphasePlan {
  const { filters, negated } = filtersOf(bank, direction, form);
  const { integers, shift } = asIntegers(filters.flat());
  const whole = [integers.slice(0, integers.length / 2), integers.slice(integers.length / 2)];
  const taps = [0, 1].map((row) =>
    [0, 1].map((lane) => (direction === "forward" ? phase(whole[row], 1 - lane) : phase(whole[lane], row))),
  );
  const block = (name: string, lanes: readonly number[]): ConstantBlock => {
    const sizes = new Set(taps.flatMap((row) => lanes.flatMap((lane) => row[lane].map(Math.abs))));
    return { name, constants: [...sizes].filter((size) => size > 0).sort((a, b) => a - b) };
  };
  const lanes = direction === "forward" ? ["even samples", "odd samples"] : ["low band", "high band"];
  const blocks = form === "lattice" ? lanes.map((name, lane) => block(name, [lane])) : [block("both filters", [0, 1])];
  return { taps, shift, negated, blocks };
}

/** What a pair adds to each sum of each output lane, in the order that they leave. */
export function pairSums({ taps }: PolyphasePlan, direction: Direction): LaneSums {
  const outputs = direction === "forward" ? ["low", "high"] : ["even", "odd"];
  return {
    rows: taps.flatMap(([first, second]) => first.map((tap, wait) => [tap, second[wait]])),
    names: taps.flatMap(([first], row) => first.map((_, wait) => `${outputs[row]}[k+${wait}]`)),
  };
}

/** What the sum of these taps, each times a value of its own, stays within. */
export function sumSpan(terms: readonly (readonly [tap: number, input: Span])[]): Span {
  const ends = terms.map(([tap, { min, max }]) => [tap * min, tap * max]);
  return {
    min: ends.reduce((sum, both) => sum + Math.min(...both), 0),
    max: ends.reduce((sum, both) => sum + Math.max(...both), 0),
  };
}

/** Of each output lane once it is rounded. Both input spans hold 0. */
export function outputSpans({ taps, shift, negated }: PolyphasePlan, inputs: readonly Span[]): Span[] {
  const unit = pow(2, shift);
  return taps.map((row, index) => {
    const factor = (negated[index] ? -1 : 1) / unit;
    const { min, max } = sumSpan(
      row.flatMap((filter, lane) => filter.map((tap) => [factor * tap, inputs[lane]] as const)),
    );
    return { min: Math.floor(min + 0.5 - 1e-11 * -min), max: Math.floor(max + 0.5 + 1e-11 * max) };
  });
}

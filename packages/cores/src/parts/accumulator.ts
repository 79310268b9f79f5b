import {
  type Builder,
  type Clocking,
  type Scaled,
  type Signal,
  scaledRange,
  spanning,
  summed,
  union,
} from "@tapsmith/rtl";
import { type Digits, lowDigit, wordRegister } from "./digits.ts";

export interface Accumulation {
  /** What one digit adds, the lowest digit first. */
  readonly terms: readonly Scaled[];
  readonly isFirst: Signal;
  /** What the sum starts from. */
  readonly start?: bigint;
  readonly digits: Digits;
  readonly clocking: Clocking;
}

/**
 * Adds each step's terms to what is left of those before, and shifts the finished digit out. After the last digit it
 * gives the whole sum.
 */
export function shiftAccumulator(m: Builder, prefix: string, accumulation: Accumulation): Signal {
  const { terms, isFirst, start = 0n, digits, clocking } = accumulation;
  const { digitBits, count } = digits;
  const added = terms.map(scaledRange);
  let range = summed([spanning(start), ...added]);
  for (let step = 1; step < count; step++) {
    const kept = spanning(0n, range.min >> BigInt(digitBits), range.max >> BigInt(digitBits));
    range = union(range, summed([kept, ...added]));
  }
  const high = m.register(`${prefix}high_q`, range);
  const before = m.mux(isFirst, m.constant(start), m.shiftRight(high, digitBits));
  high.drive(m.sum([{ signal: before, shift: 0, sign: 1 }, ...terms]), clocking);
  const low = wordRegister(
    m,
    `${prefix}low_q`,
    lowDigit(m, high, digitBits),
    { digitBits, count: count - 1 },
    clocking,
  );
  const fields = [low, high].map((signal) => ({ signal, width: signal.width }));
  return m.concat(fields, high.signed);
}

import { type Builder, type Range, type Scaled, type Signal, scaled } from "@tapsmith/rtl";
import type { Retimer } from "./retimer.ts";

/**
 * Adds scaled values, and keeps what they share, low zeros or a minus sign, out of the adder and the registers after it.
 * @param range of the true sum, scale included, where that is tighter than the operands' ranges give
 */
export function addScaled(adders: Pick<Builder, "sum">, operands: readonly Scaled[], range?: Range): Scaled {
  const shift = Math.min(...operands.map((operand) => operand.shift));
  const sign = operands.every((operand) => operand.sign < 0) ? -1 : 1;
  const terms = operands.map(
    (term): Scaled => ({ ...term, shift: term.shift - shift, sign: term.sign === sign ? 1 : -1 }),
  );
  const unscaled = range && scaled({ min: range.min >> BigInt(shift), max: range.max >> BigInt(shift) }, BigInt(sign));
  return { signal: adders.sum(terms, unscaled), shift, sign };
}

export function negated<Value extends Scaled>(value: Value): Value {
  return { ...value, sign: value.sign > 0 ? -1 : 1 };
}

/** A value, or while a flag is set its opposite: its complement, with the flag as the carry. */
export function negatedWhen(retimer: Retimer, flag: Signal, value: Signal): Signal {
  if (flag.range.max === 0n) return value;
  const { m } = retimer;
  const stage = retimer.stageFor([flag, value], 1);
  const [carry, word] = [flag, value].map((signal) => retimer.at(signal, stage));
  const flipped = retimer.like(m.xor(word, m.slice(carry, 0, { width: 1, signed: true })), word);
  return retimer.sum([flipped, carry].map((signal) => ({ signal, shift: 0, sign: 1 })));
}

/** A comment for a wire that does not hold its value as it is. */
export function scaleNote({ shift, sign }: Scaled): string | undefined {
  if (shift === 0 && sign > 0) return undefined;
  return `in units of ${sign < 0 ? "-" : ""}${shift < 0 ? "1/" : ""}${1n << BigInt(Math.abs(shift))}`;
}

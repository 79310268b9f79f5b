import { type Builder, type Range, type Scaled, scaled } from "@tapsmith/rtl";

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

/** A comment for a wire that does not hold its value as it is. */
export function scaleNote({ shift, sign }: Scaled): string | undefined {
  if (shift === 0 && sign > 0) return undefined;
  return `in units of ${sign < 0 ? "-" : ""}${shift < 0 ? "1/" : ""}${1n << BigInt(Math.abs(shift))}`;
}

import { type Builder, contains, type Range, rangeOf, type Signal } from "@tapsmith/rtl";
import type { OutputFormat, Rounding } from "../formats.ts";

/** Whether the output's format needs any logic for results of this range. */
export function changesValue(range: Range, { bits, droppedBits }: OutputFormat): boolean {
  return droppedBits > 0 || !contains(rangeOf({ width: bits, signed: true }), range);
}

/** Exact results in the output's format: rounded first, then saturated or wrapped. */
export function requantiseLanes(m: Builder, exact: readonly Signal[], format: OutputFormat): readonly Signal[] {
  if (!exact.some(({ range }) => changesValue(range, format))) return exact;
  const { bits, droppedBits, rounding, overflow } = format;
  const dropping = droppedBits > 0 ? `${droppedBits} low bits are rounded away (${rounding})` : "no bit is dropped";
  m.section(`Output format: ${dropping}, and what does not fit in ${bits} bits ${overflow}s.`);
  return exact.map((each) => fitted(m, each, format));
}

export function requantise(m: Builder, exact: Signal, format: OutputFormat): Signal {
  return requantiseLanes(m, [exact], format)[0];
}

function fitted(m: Builder, exact: Signal, { bits, droppedBits, rounding, overflow }: OutputFormat): Signal {
  const word = { width: bits, signed: true };
  const limits = rangeOf(word);
  const rounded = droppedBits > 0 ? m.named("rounded", round(m, exact, droppedBits, rounding)) : exact;
  if (contains(limits, rounded.range)) return rounded;
  const wrapped = m.slice(rounded, 0, word);
  if (overflow === "wrap") return wrapped;
  const fits = m.named("fits", m.equal(rounded, wrapped));
  const limit = m.mux(isNegative(m, rounded), m.constant(limits.min), m.constant(limits.max));
  return m.named("saturated", m.mux(fits, wrapped, limit));
}

function isNegative(m: Builder, value: Signal): Signal {
  return value.signed ? m.bit(value, value.width - 1) : m.constant(0n);
}

/** Every mode is the floor, plus one where the dropped bits call for it. */
function round(m: Builder, exact: Signal, droppedBits: number, rounding: Rounding): Signal {
  const floor = m.shiftRight(exact, droppedBits);
  const half = m.bit(exact, droppedBits - 1);
  const anyBelow = (count: number) =>
    count === 0 ? m.constant(0n) : m.not(m.equal(m.slice(exact, 0, { width: count, signed: false }), m.constant(0n)));
  const roundUp = (condition: Signal) => m.add(floor, m.named("round_up", condition));
  switch (rounding) {
    case "floor":
      return floor;
    case "toward-zero":
      return roundUp(m.and(isNegative(m, exact), anyBelow(droppedBits)));
    case "faithful":
    case "half-up":
      return roundUp(half);
    case "half-away":
      return roundUp(m.and(half, m.or(anyBelow(droppedBits - 1), m.not(isNegative(m, exact)))));
    case "half-even":
      return roundUp(m.and(half, m.or(anyBelow(droppedBits - 1), m.bit(exact, droppedBits))));
  }
}

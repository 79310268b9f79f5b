// The plain integer model of an output format. It knows no hardware.
import type { OutputFormat, Rounding } from "@tapsmith/cores";
import { clamp, type Range, rangeOf, wrap } from "@tapsmith/rtl";

function roundAway(exact: bigint, droppedBits: number, rounding: Rounding): bigint {
  const unit = 1n << BigInt(droppedBits);
  const floor = exact >> BigInt(droppedBits);
  const twiceRest = 2n * (exact - floor * unit);
  switch (rounding) {
    case "floor":
      return floor;
    case "toward-zero":
      return exact / unit;
    case "half-up":
      return twiceRest >= unit ? floor + 1n : floor;
    case "half-away":
      return twiceRest > unit || (twiceRest === unit && exact > 0n) ? floor + 1n : floor;
    case "half-even":
      return twiceRest > unit || (twiceRest === unit && floor % 2n !== 0n) ? floor + 1n : floor;
  }
}

export function roundedRange({ min, max }: Range, droppedBits: number, rounding: Rounding): Range {
  return { min: roundAway(min, droppedBits, rounding), max: roundAway(max, droppedBits, rounding) };
}

export function requantise(exact: bigint, { bits, droppedBits, rounding, overflow }: OutputFormat): bigint {
  const rounded = roundAway(exact, droppedBits, rounding);
  const word = { width: bits, signed: true };
  return overflow === "wrap" ? wrap(rounded, word) : clamp(rounded, rangeOf(word));
}

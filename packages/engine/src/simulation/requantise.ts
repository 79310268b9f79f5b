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
    // The nearest is one of the two values that a faithful output may have.
    case "faithful":
    case "half-up":
      return twiceRest >= unit ? floor + 1n : floor;
    case "half-away":
      return twiceRest > unit || (twiceRest === unit && exact > 0n) ? floor + 1n : floor;
    case "half-even":
      return twiceRest > unit || (twiceRest === unit && floor % 2n !== 0n) ? floor + 1n : floor;
  }
}

export function roundedRange({ min, max }: Range, droppedBits: number, rounding: Rounding): Range {
  if (rounding === "faithful") return { min: min >> BigInt(droppedBits), max: -(-max >> BigInt(droppedBits)) };
  return { min: roundAway(min, droppedBits, rounding), max: roundAway(max, droppedBits, rounding) };
}

/** The exact results that fit the output once they are rounded. */
export function fittingRange({ bits, droppedBits, rounding }: OutputFormat): Range {
  const { min, max } = rangeOf({ width: bits, signed: true });
  const unit = 1n << BigInt(droppedBits);
  // Every mode turns at a whole or a half unit, on one side of it or the other.
  const farthest = (limit: bigint, outwards: bigint) =>
    [unit - 1n, unit / 2n, unit / 2n - 1n]
      .map((beyond) => limit * unit + outwards * beyond)
      .find((exact) => roundAway(exact, droppedBits, rounding) === limit) ?? limit * unit;
  return { min: farthest(min, -1n), max: farthest(max, 1n) };
}

export function requantise(exact: bigint, { bits, droppedBits, rounding, overflow }: OutputFormat): bigint {
  const rounded = roundAway(exact, droppedBits, rounding);
  const word = { width: bits, signed: true };
  return overflow === "wrap" ? wrap(rounded, word) : clamp(rounded, rangeOf(word));
}

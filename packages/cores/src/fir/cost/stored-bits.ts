import type { Tally, TapCost } from "@tapsmith/dsp";
import { bitsFor } from "../chain-plan.ts";

/**
 * For hardware that stores its taps, and so pays for their number and size but not for their digits.
 * @param bitsPerTap what a non-zero tap costs beyond its own bits
 */
export function storedBits(bitsPerTap: number): TapCost {
  const price = (tap: number) => (tap === 0 ? 0 : bitsPerTap + bitsFor(Math.abs(tap)));
  const tally = (length: number, cost: number): Tally => {
    const pair = (index: number, value: number) => price(value) * (2 * index + 1 === length ? 1 : 2);
    return { cost, price: pair, with: (index, value) => tally(length, cost + pair(index, value)) };
  };
  return {
    total: (taps) => taps.reduce((sum, tap) => sum + price(tap), 0),
    tally: (sketch) => tally(sketch.length, 0),
    precisionCost: 2,
  };
}

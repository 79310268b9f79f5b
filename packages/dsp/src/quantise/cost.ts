import { signedBits } from "./rounding.ts";

/** The input's width is not known here, and moves all costs nearly alike. */
const TYPICAL_INPUT_BITS = 12;

function oddPart(value: number): number {
  let odd = Math.abs(value);
  while (odd % 2 === 0) odd /= 2;
  return odd;
}

/**
 * An estimate of the adder and register bits of the transposed form: for every tap a register as wide as the sum so
 * far, an adder as wide unless the tap is zero, and one adder for each distinct odd multiple of the input.
 */
export function transposedCost(taps: readonly number[]): number {
  const multiples = new Set([1]);
  let cost = 0;
  let reach = 0;
  for (const tap of taps) {
    if (tap === 0 && reach === 0) continue;
    const adds = tap !== 0 && reach > 0;
    reach += Math.abs(tap);
    cost += (adds ? 2 : 1) * (TYPICAL_INPUT_BITS + signedBits([reach]) - 1);
    if (tap !== 0) multiples.add(oddPart(tap));
  }
  multiples.delete(1);
  for (const multiple of multiples) cost += TYPICAL_INPUT_BITS + signedBits([multiple]) - 1;
  return cost;
}

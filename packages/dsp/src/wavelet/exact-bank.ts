import type { Bank } from "./bank.ts";
import { dot, magnitude, ONE, over, type Precise, precise, solveGram, times } from "./precise.ts";

/** The two analysis filters. */
export type PreciseBank = readonly [low: readonly Precise[], high: readonly Precise[]];

const MOST_ITERATIONS = 12;
const SETTLED = ONE >> 400n;

export function asGiven({ decLo, decHi }: Bank): PreciseBank {
  return [decLo.map(precise), decHi.map(precise)];
}

/**
 * The bank nearest to this one whose polyphase determinant is a constant to 120 digits, as factoring a long bank
 * needs. Each tap moves in proportion to its size, so zeros, symmetry and orthogonality are kept.
 */
export function madeExact(bank: Bank): PreciseBank {
  const { length } = bank.decLo;
  const weights = asGiven(bank).flat().map(magnitude);
  let taps = asGiven(bank).flat();
  const lags = Array.from({ length: length - 1 }, (_, k) => 2 * k + 1).filter((lag) => lag !== length - 1);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const [low, high] = [taps.slice(0, length), taps.slice(length)];
    // At each odd lag but the middle one, the sum of (-1)^k low[k] high[lag - k] must vanish.
    const equations = lags.map((lag) => {
      const partners = (other: Precise[], sign: bigint) =>
        other.map((_, k) => (k % 2 ? -sign : sign) * (other[lag - k] ?? 0n));
      const gradient = [...partners(high, 1n), ...partners(low, -1n)];
      const slope = gradient.map((value, k) => times(value, weights[k]));
      const size = slope.reduce((sum, value) => sum + magnitude(value), 0n) || ONE;
      return { slope: slope.map((value) => over(value, size)), miss: over(dot(low, gradient), size) };
    });
    const misses = equations.map(({ miss }) => miss);
    if (misses.every((miss) => magnitude(miss) < SETTLED)) break;
    const slopes = equations.map(({ slope }) => slope);
    const pulls = solveGram(slopes, misses);
    const column = (k: number) => slopes.map((slope) => slope[k]);
    taps = taps.map((tap, k) => tap - times(weights[k], dot(column(k), pulls)));
  }
  return [taps.slice(0, length), taps.slice(length)];
}

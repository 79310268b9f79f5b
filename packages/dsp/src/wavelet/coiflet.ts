import { type Bank, bankFromLowPasses } from "./bank.ts";
import { daubechiesPolynomial } from "./half-band.ts";
import { dot, magnitude, ONE, type Precise, preciseProduct, solveGram, times, toNumber } from "./precise.ts";

const COSINE_SQUARED = [ONE / 4n, ONE / 2n, ONE / 4n];
const SINE_SQUARED = [-ONE / 4n, ONE / 2n, -ONE / 4n];
const MOST_ITERATIONS = 40;
const SETTLED = ONE >> 70n;

const power = (base: readonly Precise[], exponent: number) => preciseProduct(...Array(exponent).fill(base));

/**
 * Daubechies' coiflet of order K (Ten Lectures on Wavelets, 8.2). Her half-band product has the moments already, and
 * keeps them when (sin cos)^2K times any filter of 2K taps is added. Newton's method, started from no such filter,
 * finds the one that makes the sum orthogonal.
 */
export function coiflet(order: number): Bank {
  const length = 6 * order;
  const placed = (taps: readonly Precise[], start: number) => Array.from({ length }, (_, k) => taps[k - start] ?? 0n);
  const cosines = power(COSINE_SQUARED, order);
  let taps = placed([], 0);
  const add = (other: readonly Precise[], weight: Precise) => {
    taps = taps.map((tap, k) => tap + times(weight, other[k]));
  };
  for (const [k, weight] of daubechiesPolynomial(order).entries()) {
    add(placed(preciseProduct(cosines, power(SINE_SQUARED, k)), order - k), weight);
  }
  const bump = preciseProduct(cosines, power(SINE_SQUARED, order)).map((tap) => tap << BigInt(2 * order));
  const freedoms = Array.from({ length: 2 * order }, (_, start) => placed(bump, start));

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const lags = Array.from({ length: length / 2 }, (_, half) => [placed(taps, 2 * half), placed(taps, -2 * half)]);
    const misses = lags.map(([later], half) => (half === 0 ? ONE / 2n : 0n) - dot(taps, later));
    const slopes = freedoms.map((freedom) =>
      lags.map(([later, earlier]) => dot(freedom, later) + dot(freedom, earlier)),
    );
    const projected = slopes.map((slope) => dot(slope, misses));
    const moves = solveGram(slopes, projected);
    for (const [k, move] of moves.entries()) add(freedoms[k], move);
    if (moves.every((move) => magnitude(move) < SETTLED)) break;
  }
  const recLo = taps.map((tap) => toNumber(tap) * Math.SQRT2);
  return bankFromLowPasses(recLo.toReversed(), recLo);
}

// Daubechies' half-band product of order N is (1 + z)^2N times P(y) = sum of C(N-1+k, k) y^k, with y = (2 - z - 1/z) / 4.
// Every way to share its zeros between two low-pass filters gives a bank that reconstructs.
import { SpecError } from "../spec.ts";
import { type Bank, bankFromLowPasses } from "./bank.ts";
import { type Complex, complex, minus, modulus, plus, preciseRoots, product, quotient, squareRoot } from "./complex.ts";
import { ONE, over, type Precise, precise, preciseProduct, times, toNumber } from "./precise.ts";

export const MAX_HALF_BAND_ORDER = 38;

/** Which zeros of the product go to the analysis low-pass. The synthesis low-pass gets the rest. */
export interface ZeroSplit {
  readonly order: number;
  /** How many of the `2 * order` zeros at z = -1. */
  readonly atNyquist: number;
  /** Indices into `halfBandZeros(order)`. */
  readonly zeros: readonly number[];
}

export function daubechiesPolynomial(order: number): Precise[] {
  const coefficients = [ONE];
  for (let k = 1; k < order; k++) coefficients.push((coefficients[k - 1] * BigInt(order - 1 + k)) / BigInt(k));
  return coefficients;
}

const knownZeros = new Map<number, Complex[]>();

/**
 * The zeros away from z = -1, each standing for its conjugate too. Entry 2k is inside the unit circle, and entry
 * 2k + 1 is its mirror image outside; a filter that takes both has linear phase.
 */
export function halfBandZeros(order: number): readonly Complex[] {
  const zeros =
    knownZeros.get(order) ??
    preciseRoots(daubechiesPolynomial(order), 0.3)
      .filter(({ im }) => im >= 0)
      .sort((a, b) => a.re - b.re)
      .flatMap((y) => {
        const mean = complex(1 - 2 * y.re, -2 * y.im);
        const spread = squareRoot(minus(product(mean, mean), complex(1)));
        const [outside] = [plus(mean, spread), minus(mean, spread)].sort((a, b) => modulus(b) - modulus(a));
        return [quotient(complex(1), outside), outside].map(({ re, im }) => complex(re, Math.abs(im)));
      });
  knownZeros.set(order, zeros);
  return zeros;
}

/** The filter with these zeros whose taps add up to the square root of 2. */
function lowPass(atNyquist: number, zeros: readonly Complex[]): number[] {
  const factors = zeros.map((zero) => {
    const [re, im] = [precise(zero.re), precise(zero.im)];
    return im === 0n ? [ONE, -re] : [ONE, -2n * re, times(re, re) + times(im, im)];
  });
  const taps = preciseProduct(...Array<Precise[]>(atNyquist).fill([ONE, ONE]), ...factors);
  const sum = taps.reduce((a, b) => a + b);
  return taps.map((tap) => toNumber(over(tap, sum)) * Math.SQRT2);
}

/** Rounding leaves a filter with linear phase a last bit short of symmetric. */
function evened(taps: number[]): number[] {
  const mirrored = taps.toReversed();
  const symmetric = taps.every((tap, k) => Math.abs(tap - mirrored[k]) < 1e-13);
  return symmetric ? taps.map((tap, k) => (tap + mirrored[k]) / 2) : taps;
}

export function bankFromZeros({ order, atNyquist, zeros }: ZeroSplit): Bank {
  const all = halfBandZeros(order);
  if (atNyquist > 2 * order) {
    const mends = [{ label: "Share them equally", path: ["atNyquist"], value: order }];
    throw new SpecError({ path: ["atNyquist"], message: `Order ${order} has only ${2 * order} zeros there.`, mends });
  }
  const stray = zeros.findIndex((index) => index >= all.length);
  if (stray >= 0) {
    const known = all.length > 0 ? `the zeros 0 to ${all.length - 1}` : "no zeros away from z = -1";
    throw new SpecError({ path: ["zeros", stray], message: `Order ${order} has ${known}.` });
  }
  const share = (taken: boolean) => all.filter((_, index) => zeros.includes(index) === taken);
  const analysis = evened(lowPass(atNyquist, share(true)));
  const orthogonal = atNyquist === order && all.every((_, k) => zeros.includes(k) !== zeros.includes(k ^ 1));
  return bankFromLowPasses(
    analysis,
    orthogonal ? analysis.toReversed() : evened(lowPass(2 * order - atNyquist, share(false))),
  );
}

import { cosPi, exp, log } from "../../plain-math.ts";
import { attenuationDbToDeviation } from "../../units.ts";
import { largestMagnitude } from "../../vectors.ts";
import { tapsOf } from "../linear-phase.ts";

/** The one setting of an adjustable window, which trades a wider transition for lower side lobes. */
export interface Adjustment {
  readonly key: "beta" | "sidelobeDb";
  /** The range that is searched when the setting is left out. */
  readonly least: number;
  readonly most: number;
  /** About 60 dB of attenuation, for bands that touch and so leave nothing to measure. */
  readonly usual: number;
}

interface WindowShape {
  readonly adjustment?: Adjustment;
  /** Exactly symmetric, with both ends included, as in SciPy and MATLAB. */
  values(length: number, setting: number): number[];
}

/** Samples a shape given by the distance from the centre, 0 to 1. */
function sampled(length: number, shape: (distance: number) => number): number[] {
  const half = Array.from({ length: Math.ceil(length / 2) }, (_, n) =>
    shape(length > 1 ? 1 - (2 * n) / (length - 1) : 0),
  );
  return [...half, ...half.slice(0, length >> 1).reverse()];
}

function cosineSum(...terms: number[]): WindowShape {
  const shape = (distance: number): number => terms.reduce((sum, term, k) => sum + term * cosPi(k * distance), 0);
  // Blackman's terms cancel at the ends in decimals, but not quite in binary.
  const exact = (value: number): number => (Math.abs(value) < Number.EPSILON ? 0 : value);
  return { values: (length) => sampled(length, (distance) => exact(shape(distance))) };
}

/** The modified Bessel function of the first kind and order 0. */
function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-17 * sum; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

function kaiser(length: number, beta: number): number[] {
  const peak = besselI0(beta);
  return sampled(length, (distance) => besselI0(beta * Math.sqrt(1 - distance * distance)) / peak);
}

/** The Chebyshev polynomials of a degree and the next, by doubling. */
function chebyshevPair(degree: number, x: number): [number, number] {
  if (degree === 0) return [1, x];
  const [low, high] = chebyshevPair(degree >> 1, x);
  const middle = 2 * low * high - x;
  return degree % 2 === 0 ? [2 * low * low - 1, middle] : [middle, 2 * high * high - 1];
}

/** Dolph's window, whose own spectrum is a Chebyshev polynomial and so has level side lobes. */
function chebyshev(length: number, sidelobeDb: number): number[] {
  if (length === 1) return [1];
  const ratio = 1 / attenuationDbToDeviation(sidelobeDb);
  const growth = exp(log(ratio + Math.sqrt(ratio * ratio - 1)) / (length - 1));
  const stretch = (growth + 1 / growth) / 2;
  const values = tapsOf((frequency) => chebyshevPair(length - 1, stretch * cosPi(frequency))[0], length, false);
  const peak = largestMagnitude(values);
  return Array.from(values, (value) => value / peak);
}

const SHAPES = {
  kaiser: { values: kaiser, adjustment: { key: "beta", least: 0, most: 28, usual: 5.65 } },
  rectangular: cosineSum(1),
  hamming: cosineSum(0.54, 0.46),
  hann: cosineSum(0.5, 0.5),
  blackman: cosineSum(0.42, 0.5, 0.08),
  "blackman-harris": cosineSum(0.35875, 0.48829, 0.14128, 0.01168),
  chebyshev: { values: chebyshev, adjustment: { key: "sidelobeDb", least: 10, most: 250, usual: 50 } },
} satisfies Record<string, WindowShape>;

export type WindowId = keyof typeof SHAPES;

export const WINDOWS: Readonly<Record<WindowId, WindowShape>> = SHAPES;
export const WINDOW_IDS = Object.keys(SHAPES) as WindowId[];

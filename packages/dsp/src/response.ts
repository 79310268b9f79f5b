import { cosPi, sinPi } from "./plain-math.ts";

export type Symmetry = "symmetric" | "antisymmetric" | "none";

/** A real function of frequency, in cycles per sample. */
export type Curve = (frequency: number) => number;

/** Exact, since hardware may share a product only between taps that are truly equal. */
export function symmetryOf(taps: ArrayLike<number>): Symmetry {
  const mirrors = (sign: number): boolean => {
    for (let n = 0, m = taps.length - 1; n <= m; n++, m--) if (taps[n] !== sign * taps[m]) return false;
    return true;
  };
  if (mirrors(1)) return "symmetric";
  return mirrors(-1) ? "antisymmetric" : "none";
}

/**
 * The response with the delay of the centre c taken out: the sum of h[n] cos(2 pi f (c - n)) for symmetric taps, and
 * the same with sines for antisymmetric ones. Only the first half of the taps is read.
 */
export function amplitudeAt(taps: Float64Array, antisymmetric: boolean, frequency: number): number {
  const halfCos = cosPi(frequency);
  const halfSin = sinPi(frequency);
  const cos = (halfCos - halfSin) * (halfCos + halfSin);
  const sin = 2 * halfSin * halfCos;
  // Horner's rule on the unit circle, which unlike Clenshaw's keeps its accuracy near 0 and half the sample rate.
  // It takes two taps a step, as each step must wait for the one before.
  const cos2 = (cos - sin) * (cos + sin);
  const sin2 = 2 * sin * cos;
  const pairs = taps.length >> 1;
  let real = pairs % 2 === 1 ? taps[0] : 0;
  let imaginary = 0;
  for (let n = pairs % 2; n < pairs; n += 2) {
    const turned = real * cos2 - imaginary * sin2 + (taps[n] * cos + taps[n + 1]);
    imaginary = real * sin2 + imaginary * cos2 + taps[n] * sin;
    real = turned;
  }
  if (taps.length % 2 === 0) {
    return 2 * (antisymmetric ? real * halfSin + imaginary * halfCos : real * halfCos - imaginary * halfSin);
  }
  return antisymmetric ? 2 * (real * sin + imaginary * cos) : 2 * (real * cos - imaginary * sin) + taps[pairs];
}

/** The signed amplitude of linear-phase taps, or the magnitude of any others. */
export function responseOf(taps: ArrayLike<number>): Curve {
  const values = Float64Array.from(taps);
  const symmetry = symmetryOf(values);
  if (symmetry !== "none") return (frequency) => amplitudeAt(values, symmetry === "antisymmetric", frequency);
  const last = values.length - 1;
  const even = values.map((tap, n) => (tap + values[last - n]) / 2);
  const odd = values.map((tap, n) => (tap - values[last - n]) / 2);
  return (frequency) => {
    const real = amplitudeAt(even, false, frequency);
    const imaginary = amplitudeAt(odd, true, frequency);
    return Math.sqrt(real * real + imaginary * imaginary);
  };
}

/** The magnitude at each frequency, in cycles per sample. */
export function magnitudeResponse(taps: ArrayLike<number>, frequencies: ArrayLike<number>): Float64Array {
  const response = responseOf(taps);
  return Float64Array.from(frequencies).map((frequency) => Math.abs(response(frequency)));
}

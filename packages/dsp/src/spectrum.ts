import { type ComplexArray, fftSize, transformOf } from "./fft.ts";

/**
 * Magnitudes, unscaled and unwindowed, at evenly spaced frequencies from 0 to half the sample rate inclusive: entry k
 * of n lies at k / (2 (n - 1)) cycles per sample. The samples are padded with zeros to a power of two that gives at
 * least `points` entries.
 */
export function spectrum(samples: ArrayLike<number>, points = 2): Float64Array {
  const size = fftSize(Math.max(samples.length, 2 * (points - 1)));
  const { real, imaginary } = transformOf(samples, size);
  return real.slice(0, size / 2 + 1).map((re, k) => Math.sqrt(re * re + imaginary[k] * imaginary[k]));
}

/** The transform of n h[n] over that of h[n], round the whole circle. Its real part is the group delay. */
export function logDerivative(taps: ArrayLike<number>, size: number): ComplexArray {
  const plain = transformOf(taps, size);
  const { real, imaginary } = transformOf(
    Float64Array.from(taps, (tap, n) => n * tap),
    size,
  );
  for (let k = 0; k < size; k++) {
    const re = plain.real[k];
    const im = plain.imaginary[k];
    const power = re * re + im * im;
    const quotient = (real[k] * re + imaginary[k] * im) / power;
    imaginary[k] = (imaginary[k] * re - real[k] * im) / power;
    real[k] = quotient;
  }
  return { real, imaginary };
}

import { cosPi, sinPi } from "./plain-math.ts";

/**
 * Magnitudes, unscaled and unwindowed, at evenly spaced frequencies from 0 to half the sample rate inclusive: entry k
 * of n lies at k / (2 (n - 1)) cycles per sample. The samples are padded with zeros to a power of two that gives at
 * least `points` entries.
 */
export function spectrum(samples: ArrayLike<number>, points = 2): Float64Array {
  let size = 2;
  while (size < samples.length || size / 2 + 1 < points) size *= 2;
  const real = new Float64Array(size);
  const imaginary = new Float64Array(size);
  real.set(samples);
  fft(real, imaginary);
  return real.slice(0, size / 2 + 1).map((re, k) => Math.sqrt(re * re + imaginary[k] * imaginary[k]));
}

/** Radix 2, in place. */
function fft(real: Float64Array, imaginary: Float64Array): void {
  reverseIndexBits(real);
  reverseIndexBits(imaginary);
  for (let span = 1; span < real.length; span *= 2) {
    for (let k = 0; k < span; k++) {
      const cos = cosPi(k / span);
      const sin = -sinPi(k / span);
      for (let low = k, high = k + span; high < real.length; low += 2 * span, high += 2 * span) {
        const re = real[high] * cos - imaginary[high] * sin;
        const im = real[high] * sin + imaginary[high] * cos;
        real[high] = real[low] - re;
        imaginary[high] = imaginary[low] - im;
        real[low] += re;
        imaginary[low] += im;
      }
    }
  }
}

function reverseIndexBits(values: Float64Array): void {
  for (let index = 1, reversed = 0; index < values.length; index++) {
    let bit = values.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index < reversed) [values[index], values[reversed]] = [values[reversed], values[index]];
  }
}

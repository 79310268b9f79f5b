import { cosPi, sinPi } from "./plain-math.ts";

export interface ComplexArray {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** The least power of two that is at least this, and at least 2. */
export function fftSize(least: number): number {
  let size = 2;
  while (size < least) size *= 2;
  return size;
}

/** The DFT of real samples, padded with zeros to a power of two. */
export function transformOf(samples: ArrayLike<number>, size: number): ComplexArray {
  const values = { real: new Float64Array(size), imaginary: new Float64Array(size) };
  values.real.set(samples);
  fft(values.real, values.imaginary);
  return values;
}

/** The real part of the inverse DFT. It uses up its argument. */
export function inverseOf({ real, imaginary }: ComplexArray): Float64Array {
  fft(imaginary, real);
  for (let n = 0; n < real.length; n++) real[n] /= real.length;
  return real;
}

/** Radix 2, in place. */
export function fft(real: Float64Array, imaginary: Float64Array): void {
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
    if (index >= reversed) continue;
    const kept = values[index];
    values[index] = values[reversed];
    values[reversed] = kept;
  }
}

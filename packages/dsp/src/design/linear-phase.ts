import { cosPi, sinPi } from "../plain-math.ts";
import type { Curve } from "../response.ts";
import type { Mask } from "../spec.ts";

/** The amplitude of every linear-phase filter is this factor times a polynomial in cos 2 pi f. */
export function factorOf(antisymmetric: boolean, length: number): Curve {
  if (length % 2 === 0) return antisymmetric ? sinPi : cosPi;
  return antisymmetric ? (f) => sinPi(2 * f) : () => 1;
}

/** The inverse DFT of an amplitude sampled at multiples of 1 / length. */
export function tapsOf(amplitude: Curve, length: number, antisymmetric: boolean): Float64Array {
  const period = 2 * length;
  const wave = new Float64Array(period).map((_, k) => (antisymmetric ? sinPi : cosPi)(k / length));
  const samples = new Float64Array((length >> 1) + 1).map(
    (_, k) => (amplitude(k / length) * (k === 0 || 2 * k === length ? 1 : 2)) / length,
  );
  const taps = new Float64Array(length);
  for (let n = 0, mirror = length - 1; n <= mirror; n++, mirror--) {
    let sum = 0;
    for (let k = 0, phase = 0; k < samples.length; k++) {
      sum += samples[k] * wave[phase];
      phase += mirror - n;
      if (phase >= period) phase -= period;
    }
    taps[mirror] = antisymmetric ? 0 - sum : sum;
    taps[n] = sum;
  }
  return taps;
}

/** The textbook Hilbert transformer lags by 90 degrees, and a positive amplitude leads. */
export function withUsualSign({ type }: Mask, taps: ArrayLike<number>): number[] {
  return Array.from(taps, (tap) => (type === "hilbert" ? 0 - tap : tap));
}

/** The taps in the middle of this many, between zeros. */
export function padded(taps: readonly number[], length: number): number[] {
  const zeros = new Array<number>((length - taps.length) / 2).fill(0);
  return [...zeros, ...taps, ...zeros];
}

import { fftSize, inverseOf, transformOf } from "../fft.ts";
import { cosPi, exp, log, sinPi } from "../plain-math.ts";
import type { Finding, Mask } from "../spec.ts";
import { logDerivative, spectrum } from "../spectrum.ts";
import { largestMagnitude } from "../vectors.ts";
import { refuse, tidy } from "../wording.ts";

/** Changes of magnitude, as shares of the peak gain: one that ends the tries, and one that earns a warning. */
const EXACT = 1e-10;
const NOTICEABLE = 1e-5;
/** Over one period of the transform, the cepstrum of a zero on the unit circle is damped by e to this power. */
const DAMPING = 32;
const SMALLEST_TRANSFORM = 1 << 14;
const LARGEST_TRANSFORM = 1 << 20;

/**
 * Stop-band zeros lie on the unit circle, where the logarithm of the response is singular and its cepstrum never dies
 * away. So the zeros are parted along a circle just outside: there the cepstrum's two sides hold the power sums of
 * the zeros within and without, and Newton's identities rebuild the taps with the outer ones mirrored.
 */
function byMirroringZeros(taps: readonly number[], size: number): number[] {
  const shrink = (n: number): number => exp((-DAMPING * n) / size);
  const sums = inverseOf(
    logDerivative(
      taps.map((tap, n) => tap * shrink(n)),
      size,
    ),
  );
  const mirrored = taps.map((_, n) => (n === 0 ? 0 : sums[n] / shrink(n) - sums[size - n] * shrink(n)));
  const rebuilt = [1];
  for (let n = 1; n < taps.length; n++) {
    let sum = 0;
    for (let k = 1; k <= n; k++) sum += mirrored[k] * rebuilt[n - k];
    rebuilt.push(sum / n);
  }
  const energy = (values: readonly number[]): number => values.reduce((sum, value) => sum + value * value, 0);
  const scale = Math.sqrt(energy(taps) / energy(rebuilt));
  return rebuilt.map((tap) => tap * scale);
}

/** The folded real cepstrum, with a floor under the magnitude: for responses that sink into the rounding noise. */
function byFoldingCepstrum(taps: readonly number[], size: number, floorShare: number): number[] {
  const magnitudes = spectrum(taps, size / 2 + 1);
  const floor = floorShare * largestMagnitude(magnitudes);
  const logs = new Float64Array(size).map((_, k) => {
    const magnitude = magnitudes[Math.min(k, size - k)];
    return log(magnitude * magnitude + floor * floor) / 2;
  });
  const cepstrum = inverseOf({ real: logs, imaginary: new Float64Array(size) });
  const { real, imaginary } = transformOf(
    cepstrum.subarray(0, size / 2).map((value, n) => (n === 0 ? value : 2 * value)),
    size,
  );
  for (let k = 0; k < size; k++) {
    const magnitude = exp(real[k]);
    real[k] = magnitude * cosPi(imaginary[k] / Math.PI);
    imaginary[k] = magnitude * sinPi(imaginary[k] / Math.PI);
  }
  return Array.from(inverseOf({ real, imaginary }).subarray(0, taps.length));
}

/** From the quickest to the last resort. A zero that happens to lie on one parting circle is far from the next. */
function* conversions(taps: readonly number[]): Generator<number[]> {
  const first = Math.max(fftSize(64 * taps.length), SMALLEST_TRANSFORM);
  for (let size = first; size <= Math.min(16 * first, LARGEST_TRANSFORM); size *= 4) yield byMirroringZeros(taps, size);
  for (const floor of [1e-12, 1e-8]) yield byFoldingCepstrum(taps, Math.min(4 * first, LARGEST_TRANSFORM), floor);
}

/** As many taps with the same magnitude response, and the least delay that it allows. The first tap is positive. */
export function toMinimumPhase({ type }: Mask, taps: readonly number[]): { taps: number[]; warnings: Finding[] } {
  const path = ["minimumPhase"];
  if (type !== "multiband") {
    const message = "Minimum phase would undo the 90-degree shift that this type of filter is for.";
    refuse(path, message, [{ label: "Keep linear phase", path, value: undefined }]);
  }
  const core = taps.slice(
    taps.findIndex((tap) => tap !== 0),
    taps.findLastIndex((tap) => tap !== 0) + 1,
  );
  const wanted = spectrum(core, 4 * core.length);
  let best = { taps: core, change: Infinity };
  for (const converted of conversions(core)) {
    const changes = spectrum(converted, 4 * core.length).map((magnitude, k) => magnitude - wanted[k]);
    const change = largestMagnitude(changes) / largestMagnitude(wanted);
    if (change < best.change) best = { taps: converted, change };
    if (change < EXACT) break;
  }
  const message =
    `The conversion to minimum phase changed the magnitude by up to ${tidy(best.change, 2)} of its peak, because ` +
    "the stop band is too deep for double precision. The figures are measured on the converted taps.";
  return {
    taps: taps.map((_, n) => best.taps[n] ?? 0),
    warnings: best.change > NOTICEABLE ? [{ path, message }] : [],
  };
}

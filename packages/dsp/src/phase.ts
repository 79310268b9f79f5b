// For plots only: nothing here decides a result, so it may use Math.
import { fftSize, transformOf } from "./fft.ts";
import { symmetryOf } from "./response.ts";
import { logDerivative } from "./spectrum.ts";
import { largestMagnitude } from "./vectors.ts";

/** On the grid of `spectrum`. Both are NaN at a zero of the response, which has no phase. */
export interface PhaseResponse {
  /** In radians, unwrapped. Where the response passes through 0 it steps up by pi. */
  readonly phase: Float64Array;
  /** In samples. */
  readonly groupDelay: Float64Array;
}

/** As a share of the peak gain. Below it rounding swamps the phase. */
const FAINTEST = 1e-10;

export function phaseResponse(taps: readonly number[], points: number): PhaseResponse {
  const size = fftSize(Math.max(taps.length, 2 * (points - 1)));
  const { real, imaginary } = transformOf(taps, size);
  const magnitudes = real.slice(0, size / 2 + 1).map((re, k) => Math.hypot(re, imaginary[k]));
  const faintest = FAINTEST * largestMagnitude(magnitudes);
  const delays = symmetryOf(taps) === "none" ? logDerivative(taps, size).real : undefined;
  const groupDelay = magnitudes.map((magnitude, k) =>
    magnitude > faintest ? (delays?.[k] ?? (taps.length - 1) / 2) : Number.NaN,
  );
  let last = 0;
  const phase = magnitudes.map((magnitude, k) => {
    if (magnitude <= faintest) return Number.NaN;
    const angle = Math.atan2(imaginary[k], real[k]);
    // Leaning upwards settles which way a step of pi goes.
    last = angle + 2 * Math.PI * Math.round((last + 0.25 - angle) / (2 * Math.PI));
    return last;
  });
  return { phase, groupDelay };
}

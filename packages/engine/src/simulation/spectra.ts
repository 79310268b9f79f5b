import { log10, sinPi, spectrum } from "@tapsmith/dsp";

const LONGEST_SEGMENT = 4096;
const MOST_SEGMENTS = 128;
const FADE = 0.04;
const FLOOR_DB = -400;

const toDb = (power: number) => (power > 0 ? Math.max(FLOOR_DB, 10 * log10(power)) : FLOOR_DB);

/** Hann's window to the fourth power: its side lobes fall by 54 dB an octave, so a tone hides no rounding noise. */
function taper(size: number): Float64Array {
  return new Float64Array(size).map((_, n) => {
    const hann = sinPi((n + 0.5) / size) * sinPi((n + 0.5) / size);
    return hann * hann * hann * hann;
  });
}

/**
 * Welch's average over evenly spread segments, in dB against a sine of some amplitude, from 0 to half the sample rate.
 */
export function steadySpectrum(samples: ArrayLike<number>, fullScale: number, centre = 0): Float64Array {
  let size = Math.min(samples.length, 64);
  while (size < LONGEST_SEGMENT && 8 * size <= samples.length) size *= 2;
  const window = taper(size);
  const spare = samples.length - size;
  const segments = Math.min(MOST_SEGMENTS, 1 + Math.ceil((8 * spare) / size));
  const powers = new Float64Array(Math.max(size, 512) / 2 + 1);
  for (let segment = 0; segment < segments; segment++) {
    const first = Math.round(segments === 1 ? 0 : (segment * spare) / (segments - 1));
    const tapered = window.map((weight, n) => weight * (samples[first + n] - centre));
    const magnitudes = spectrum(tapered, powers.length);
    for (let bin = 0; bin < powers.length; bin++) powers[bin] += magnitudes[bin] * magnitudes[bin];
  }
  const reference = (fullScale * window.reduce((sum, weight) => sum + weight, 0)) / 2;
  return powers.map((power) => toDb(power / segments / (reference * reference)));
}

/** Of a signal that dies away, which a window would spoil, in dB against an impulse of some height. */
export function transientSpectrum(samples: ArrayLike<number>, fullScale: number): Float64Array {
  return spectrum(samples, 1025).map((magnitude) => toDb((magnitude / fullScale) * (magnitude / fullScale)));
}

/**
 * Of a whole sweep, in dB against one of some amplitude that covers every frequency. A window would dim the frequencies
 * at its ends, so those are only faded.
 */
export function sweepSpectrum(samples: ArrayLike<number>, fullScale: number, centre = 0): Float64Array {
  const { length } = samples;
  const faded = Float64Array.from(samples, (sample, n) => {
    const rise = sinPi(Math.min(0.5, Math.min(n + 0.5, length - n - 0.5) / (2 * FADE * length)));
    return rise * rise * (sample - centre);
  });
  return transientSpectrum(faded, fullScale * Math.sqrt(length / 2));
}

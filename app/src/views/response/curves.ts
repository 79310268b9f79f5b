import { type Mask, magnitudeResponse, phaseResponse, spectrum, symmetryOf } from "@tapsmith/dsp";
import { givenGain, isDesigned, type SolvedFir } from "@tapsmith/engine";

export interface MagnitudeCurves {
  /** Rising, in cycles per sample. */
  readonly frequencies: Float64Array;
  /** Of the integer taps, and then of the real ones. */
  readonly decibels: readonly Float64Array[];
}

export interface PhaseCurves {
  /** Evenly spaced, in cycles per sample. */
  readonly frequencies: Float64Array;
  /** Of the integer taps, and then of the real ones if they are as many and so have the same delay. */
  readonly degrees: readonly Float64Array[];
  readonly delays: readonly Float64Array[];
  /** The least and the greatest delay where the filter passes. */
  readonly passedDelays: readonly [number, number];
}

const POINTS_PER_TAP = 8;
const DETAIL_POINTS = 120;
const FLOOR = 1e-15;

/** The integer and the real taps, both at the gain of the specification. */
export function tapsAtUnitGain({ design, mask, real, coefficients }: SolvedFir): number[][] {
  const ideal = { taps: real.taps, gain: isDesigned(design.filter) ? 1 : givenGain(mask, real.taps) };
  return [coefficients, ideal].map(({ taps, gain }) => taps.map((tap) => tap / gain));
}

const pointsFor = (filters: readonly number[][]) =>
  Math.max(1024, ...filters.map(({ length }) => POINTS_PER_TAP * length));

/** Where a logarithmic axis starts, in cycles per sample: three decades down, or a decade below the lowest edge. */
export function lowestFrequency({ bands, sampleRate }: Mask): number {
  const edges = bands.flatMap(({ from, to }) => [from, to]).filter((edge) => edge > 0);
  return Math.min(0.5 / 1000, ...edges.map((edge) => edge / sampleRate / 10));
}

/** What an even grid would miss: the low end of a logarithmic axis, band edges, and the inside of a narrow band. */
function detailFrequencies(mask: Mask, step: number): number[] {
  const along = (place: (share: number) => number) =>
    Array.from({ length: DETAIL_POINTS }, (_, k) => place(k / DETAIL_POINTS));
  const lowest = lowestFrequency(mask);
  const inBands = mask.bands.flatMap((band) => {
    const [from, to] = [band.from / mask.sampleRate, band.to / mask.sampleRate];
    return [from, to, ...(to - from < 40 * step ? along((share) => from + share * (to - from)) : [])];
  });
  return [...along((share) => lowest * ((40 * step) / lowest) ** share), ...inBands];
}

/** The magnitude responses of the integer and of the real taps, on one grid that is fine enough for both. */
export function magnitudeCurves(solved: SolvedFir): MagnitudeCurves {
  const filters = tapsAtUnitGain(solved);
  const spectra = filters.map((taps) => spectrum(taps, pointsFor(filters)));
  const step = 0.5 / (spectra[0].length - 1);
  const details = detailFrequencies(solved.mask, step);
  const all = [...spectra[0].map((_, bin) => bin * step), ...details];
  const order = Array.from(all.keys()).sort((a, b) => all[a] - all[b]);
  const decibels = filters.map((taps, index) => {
    const magnitudes = [...spectra[index], ...magnitudeResponse(taps, details)];
    return Float64Array.from(order, (k) => 20 * Math.log10(Math.max(magnitudes[k], FLOOR)));
  });
  return { frequencies: Float64Array.from(order, (k) => all[k]), decibels };
}

export function phaseCurves(solved: SolvedFir): PhaseCurves {
  const filters = tapsAtUnitGain(solved).filter(({ length }) => length === solved.coefficients.taps.length);
  const points = pointsFor(filters);
  const responses = filters.map((taps) => phaseResponse(taps, points));
  const magnitudes = spectrum(filters[0], points);
  const peak = magnitudes.reduce((most, magnitude) => Math.max(most, magnitude));
  // Without linear phase the delay leaps about beside every zero of a stop band, where it means nothing.
  const isLinear = symmetryOf(filters[0]) !== "none";
  const isShown = (bin: number) => isLinear || magnitudes[bin] > peak / 30;
  const passed = responses[0].groupDelay.filter((_, bin) => magnitudes[bin] > peak / 4).sort();
  return {
    frequencies: magnitudes.map((_, bin) => bin / (2 * (magnitudes.length - 1))),
    degrees: responses.map(({ phase }) => phase.map((angle) => (angle * 180) / Math.PI)),
    delays: responses.map(({ groupDelay }) => groupDelay.map((delay, bin) => (isShown(bin) ? delay : Number.NaN))),
    passedDelays: [passed[0], passed[passed.length - 1]],
  };
}

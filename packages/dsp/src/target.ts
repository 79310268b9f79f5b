import { pow, sinPi } from "./plain-math.ts";
import type { Band, Cic, Mask } from "./spec.ts";

/**
 * A band in cycles per sample. Its error at f is `unit(f) * A(f) - level(f)` for a response A, and that is what its
 * deviation limits and its weight multiplies.
 */
export interface Target {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  readonly gain: number;
  readonly slope: number;
  /** A differentiator's pass band wants gain * f, and its error is divided by f to make it relative. */
  readonly relative: boolean;
  /** A compensator's pass band is judged with this filter's droop. */
  readonly cic?: Cic;
}

/** Stands in for 0 where a response is divided by frequency; the quotient is flat to the last bit down here. */
const NEARLY_ZERO = 1e-14;

export function wantsGain(band: Band): boolean {
  return band.gain !== 0 || (band.gainTo ?? 0) !== 0;
}

/** The largest gain that the band asks for, ignoring sign. */
export function topGain(band: Band): number {
  return Math.max(Math.abs(band.gain), Math.abs(band.gainTo ?? 0));
}

export function hasLimit(band: Band): band is Band & { deviation: number } {
  return band.deviation !== undefined;
}

export function targetsOf({ bands, sampleRate, type, cic }: Mask): Target[] {
  return bands.map((band) => {
    const relative = type === "differentiator" && wantsGain(band);
    const lowest = relative ? NEARLY_ZERO : 0;
    const from = Math.max(band.from / sampleRate, lowest);
    const to = Math.max(band.to / sampleRate, lowest);
    const slope = to > from ? ((band.gainTo ?? band.gain) - band.gain) / (to - from) : 0;
    const weight = band.weight ?? 1 / (band.deviation ?? 1);
    return { from, to, weight, gain: band.gain, slope, relative, cic: wantsGain(band) ? cic : undefined };
  });
}

export function levelAt(target: Target, frequency: number): number {
  return target.gain + target.slope * (frequency - target.from);
}

/** The magnitude, 1 at frequency 0, for a frequency in cycles per sample of the low rate. */
function cicGain({ stages, rateChange, differentialDelay }: Cic, frequency: number): number {
  if (frequency === 0) return 1;
  const comb = sinPi(differentialDelay * frequency) / differentialDelay;
  return pow(Math.abs(comb / (rateChange * sinPi(frequency / rateChange))), stages);
}

/** What the response is multiplied by before it is compared with the band's level. */
export function unitAt(target: Target, frequency: number): number {
  if (target.cic) return cicGain(target.cic, frequency);
  return target.relative ? 1 / frequency : 1;
}

/** The mask with each limited band weighted by its limit alone, so that a weighted error of 1 just meets it. */
export function weightedByLimits<M extends Mask>(mask: M): M {
  return { ...mask, bands: mask.bands.map((band) => (hasLimit(band) ? { ...band, weight: undefined } : band)) };
}

/** Frequencies that no band covers, in the unit of the sample rate. */
export interface Gap {
  readonly from: number;
  readonly to: number;
  /** The index of the band above: 0 for a gap below them all, and the number of bands for one above them all. */
  readonly above: number;
}

export function gapsOf({ bands, sampleRate }: Mask): Gap[] {
  return [...bands.map((band) => band.from), sampleRate / 2]
    .map((to, above) => ({ from: bands[above - 1]?.to ?? 0, to, above }))
    .filter(({ from, to }) => to > from);
}

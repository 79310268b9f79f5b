import { type Mask, targetsOf, unitAt } from "@tapsmith/dsp";
import { asWrittenLimit, type BandSettings, bandDeviation, bandGain } from "@tapsmith/engine";
import { roundStep, tidy } from "../../kit/quantity.ts";

export const toDb = (gain: number) => 20 * Math.log10(Math.max(gain, 1e-15));
const fromDb = (decibels: number) => 10 ** (decibels / 20);

/** What a pass band's response is multiplied by before it meets its limits, by frequency in cycles per sample. */
export function passBandUnit(mask: Mask): (frequency: number) => number {
  const [target] = targetsOf({ ...mask, bands: [{ from: 0, to: mask.sampleRate / 2, gain: 1 }] });
  return (frequency) => unitAt(target, frequency);
}

export type Side = "upper" | "lower";

/** Points along a band's limit, as [frequency, dB]. There are none where the band sets no limit on that side. */
export function limitLine(
  band: BandSettings,
  side: Side,
  frequencies: readonly number[],
  scaleAt: (frequency: number) => number,
): [number, number][] {
  const deviation = bandDeviation(band);
  const gain = bandGain(band);
  const gainTo = band.gainTo ?? gain;
  if (deviation === undefined || (side === "lower" && Math.max(Math.abs(gain), Math.abs(gainTo)) <= deviation))
    return [];
  const stops = gain === 0 && gainTo === 0;
  return frequencies.map((frequency) => {
    const along = (frequency - band.from) / (band.to - band.from || 1);
    const level = Math.abs(gain + (gainTo - gain) * along) + (side === "upper" ? deviation : -deviation);
    return [frequency, toDb(level * (stops ? 1 : scaleAt(frequency)))];
  });
}

/** The key and the value that put a flat band's limit at a level, rounded unless it is to move freely. */
export function limitAt(band: BandSettings, decibels: number, free: boolean): { key: string; value: number } {
  const gain = Math.abs(bandGain(band));
  const deviation = Math.min(Math.max(Math.abs(fromDb(decibels) - gain), 1e-9), (gain || 1) * 0.9);
  const { key, value } = asWrittenLimit(band, deviation);
  if (free) return { key, value: tidy(value, 4) };
  return { key, value: key === "attenuationDb" ? Math.round(value) : tidy(value, 2) };
}

/** A frequency rounded to the coarsest round step that spans no more than `pull`. */
export function snapped(frequency: number, pull: number): number {
  const step = roundStep(pull);
  return tidy(Math.round(frequency / step) * step);
}

/** How far an edge may move before it comes within `gap` of its neighbours. */
export function edgeRoom(
  bands: readonly BandSettings[],
  index: number,
  edge: "from" | "to",
  nyquist: number,
  gap: number,
): [number, number] {
  const { from, to } = bands[index];
  const [below, above] = [bands[index - 1], bands[index + 1]];
  if (edge === "from") return [below ? tidy(below.to + gap) : 0, tidy(to - gap)];
  return [tidy(from + gap), above ? tidy(above.from - gap) : nyquist];
}

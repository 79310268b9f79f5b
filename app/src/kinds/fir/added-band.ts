import { spectrum } from "@tapsmith/dsp";
import { type BandSettings, bandGain, FILTER_METHODS, methodOf, type SolvedFir } from "@tapsmith/engine";
import { tidy } from "../../kit/quantity.ts";
import { bandLike, isPassBand, reshaped } from "./shapes.ts";
import type { useFilter } from "./use-filter.ts";

/** A pass band and a stop band that low-pass taps meet, or the usual pair for taps of any other shape. */
function bandsAround({ real: { taps } }: SolvedFir, sampleRate: number): BandSettings[] {
  const magnitudes = spectrum(taps, Math.max(512, 8 * taps.length));
  const levels = Array.from(magnitudes, (magnitude) => 20 * Math.log10(magnitude / magnitudes[0]));
  const [passEnd, fallen] = [
    levels.findIndex((level) => Math.abs(level) > 0.2),
    levels.findIndex((level) => level < -40),
  ];
  const leak = levels.slice(fallen).reduce((most, level) => Math.max(most, level), -40);
  if (passEnd < 2 || fallen < 0 || !(leak < -10)) return reshaped([], "lowpass", sampleRate);
  const frequency = (bin: number) => tidy((bin * sampleRate) / (2 * (levels.length - 1)), 3);
  return [
    { from: 0, to: frequency(passEnd - 1), gain: 1, rippleDb: 0.5 },
    { from: frequency(fallen), to: sampleRate / 2, gain: 0, attenuationDb: Math.floor(-leak) - 1 },
  ];
}

/** One band more, made of the top of the last one. With none so far, two that describe the result on screen. */
export function withBandAdded(filter: ReturnType<typeof useFilter>, shown: SolvedFir | undefined): BandSettings[] {
  const { bands, sampleRate } = filter;
  const last = bands.at(-1);
  const role = FILTER_METHODS[methodOf(filter)].bands;
  if (!last) return shown && role === "check" ? bandsAround(shown, sampleRate) : reshaped([], "lowpass", sampleRate);
  const part = (fraction: number) => tidy(last.from + fraction * (sampleRate / 2 - last.from), 3);
  if (role === "free") {
    const added = bandLike(bands, !isPassBand(last), part(2 / 3), sampleRate / 2);
    return [...bands.slice(0, -1), { ...last, to: part(1 / 3) }, added];
  }
  // The shape is not the bands' to change, so the last one is cut in two, for a limit on each part.
  const middle = tidy((last.from + last.to) / 2, 6);
  const slope = last.gainTo === undefined ? undefined : (bandGain(last) + last.gainTo) / 2;
  const lower = { ...last, to: middle, ...(slope !== undefined && { gainTo: slope }) };
  return [...bands.slice(0, -1), lower, { ...last, from: middle, ...(slope !== undefined && { gain: slope }) }];
}

// The bands that a method or a type can work with, made from the present ones with the least change.
import type { FilterType } from "@tapsmith/dsp";
import { type BandSettings, bandDeviation, bandGain, FILTER_METHODS, type MethodId } from "@tapsmith/engine";
import { tidy } from "../../kit/quantity.ts";
import { bandLike, isPassBand, reshaped, shapeOf } from "./shapes.ts";

type Bands = readonly BandSettings[];

export interface Goal {
  readonly method: MethodId;
  readonly type: FilterType;
  readonly sampleRate: number;
  readonly zeroSpacing?: number;
}

export function allHaveLimits(bands: Bands): boolean {
  return bands.length > 0 && bands.every((band) => bandDeviation(band) !== undefined);
}

/** With the limits of the present bands, where they have any. */
function usualLowPass(like: Bands, sampleRate: number): BandSettings[] {
  const limited = allHaveLimits(like) ? like : [];
  return reshaped([], "lowpass", sampleRate).map((band) => bandLike(limited, isPassBand(band), band.from, band.to));
}

export function usualBands(like: Bands, { type, sampleRate }: Goal): BandSettings[] {
  const at = (share: number) => tidy(share * sampleRate);
  if (type === "multiband") return usualLowPass(like, sampleRate);
  if (type === "hilbert") return [{ from: at(0.05), to: at(0.45), gain: 1, rippleDb: 0.1 }];
  return [
    { from: 0, to: at(0.2), gain: 1, rippleDb: 0.1 },
    { from: at(0.3), to: at(0.5), gain: 0, attenuationDb: 60 },
  ];
}

/** Opens a transition wherever the gain jumps between bands that touch. */
function parted(bands: Bands): Bands {
  const jumps = (lower?: BandSettings, upper?: BandSettings) =>
    lower && upper && lower.to === upper.from && (lower.gainTo ?? bandGain(lower)) !== bandGain(upper);
  if (!bands.some((band, index) => jumps(band, bands[index + 1]))) return bands;
  const inset = tidy(Math.min(...bands.map(({ from, to }) => to - from || Infinity)) / 10, 1);
  return bands.map((band, index) => ({
    ...band,
    from: jumps(bands[index - 1], band) ? tidy(band.from + inset) : band.from,
    to: jumps(band, bands[index + 1]) ? tidy(band.to - inset) : band.to,
  }));
}

/** Two bands, with their transition moved to lie about a cutoff unless it spans that already. */
function about(bands: Bands, cutoff: number, sampleRate: number): Bands {
  const [lower, upper] = bands;
  if (lower.to < cutoff && cutoff < upper.from) return bands;
  const half = Math.min(upper.from - lower.to, cutoff) / 2;
  return [
    { ...lower, from: 0, to: tidy(cutoff - half, 6) },
    { ...upper, from: tidy(cutoff + half, 6), to: sampleRate / 2 },
  ];
}

function lowPassBands(bands: Bands, goal: Goal): Bands {
  const { method, sampleRate, zeroSpacing } = goal;
  const shape = bands.some(({ gainTo }) => gainTo !== undefined) ? undefined : shapeOf(bands);
  const fits = shape === "lowpass" || (shape === "highpass" && method === "half-band");
  const pair = fits ? parted(bands) : usualBands(bands, goal);
  if (method === "cic-compensation") return pair;
  if (method === "half-band") return about(pair, sampleRate / 4, sampleRate);
  const nearest = Math.max(2, Math.round(sampleRate / (pair[0].to + pair[1].from)));
  const moved = (spacing: number) => about(pair, sampleRate / (2 * spacing), sampleRate);
  // Where the bands must move anyway, they do not move to a half-band filter, which has a method of its own.
  return moved(zeroSpacing ?? (moved(nearest) === pair ? nearest : Math.max(nearest, 3)));
}

/** The very same array where the bands suit as they are. They must be of the goal's type. */
export function suitableBands(bands: Bands, goal: Goal): Bands {
  const { method } = goal;
  if (method === "given") return bands.length === 0 || bands.some(isPassBand) ? bands : [];
  const role = FILTER_METHODS[method].bands;
  if (role === "check") return bands.length > 0 ? [] : bands;
  if (role === "low-pass") return lowPassBands(bands, goal);
  if (!bands.some(isPassBand)) return usualBands(bands, goal);
  return method === "equiripple" ? parted(bands) : bands;
}

/** The nearest length, upwards, that the method and the bands can use in full. */
export function suitableLength(length: number, bands: Bands, { method, type, sampleRate }: Goal): number {
  if (method === "half-band") return length + 3 - (length % 4);
  const last = bands.at(-1);
  if (method !== "nyquist") {
    const wantsTop = last?.to === sampleRate / 2 && (last.gainTo ?? bandGain(last)) !== 0;
    return wantsTop && (length % 2 === 1) !== (type === "multiband") ? length + 1 : length;
  }
  return length | 1;
}

import { extreme, rippleGrid, trace } from "../peaks.ts";
import { cosPi, sinPi } from "../plain-math.ts";
import { responseOf, symmetryOf } from "../response.ts";
import type { Mask } from "../spec.ts";
import { gapsOf, levelAt, type Target, targetsOf, topGain, unitAt, wantsGain } from "../target.ts";

/** Peaks are interpolated between grid points, which at this density misses by a few parts in a thousand. */
const BAND_DENSITY = 8;
const GAP_DENSITY = 5;
/** How far a gap may rise above the bands, or above the real filter if that peaks there: a quarter of a decibel. */
const GAP_HEADROOM = 1.03;
/** The search aims this much below a gap's ceiling, since its grid is coarse there. */
const GAP_CLEARANCE = 1.02;

/** A stretch of frequencies, in cycles per sample, over which the weighted error must stay within 1. */
interface Zone extends Target {
  readonly isGap: boolean;
}

/** The limits on one half of a linear-phase filter, sampled. Tap 0 is the outermost. */
export interface Grid {
  readonly length: number;
  readonly antisymmetric: boolean;
  /** For each tap of the half, what a unit of it adds to the weighted error at each point. */
  readonly columns: readonly Float64Array[];
  /** The same numbers, point by point. */
  readonly rows: Float64Array;
  /** The weighted response that is wanted. */
  readonly wanted: Float64Array;
  /** No tap can be larger at unit gain, since the response is nowhere as large. */
  readonly largestTap: number;
  readonly spans: readonly { readonly first: number; readonly last: number; readonly isGap: boolean }[];
}

function peakOf(taps: readonly number[], from: number, to: number): number {
  const response = responseOf(taps);
  const magnitude = (frequency: number) => Math.abs(response(frequency));
  return extreme(trace(magnitude, rippleGrid(from, to, taps.length)), 1).value;
}

function gapZones(mask: Mask, real: readonly number[]): Zone[] {
  const { bands, sampleRate, type } = mask;
  return gapsOf(mask).map((gap) => {
    const [from, to] = [gap.from / sampleRate, gap.to / sampleRate];
    const levels = bands.map((band) => {
      const ramp = type === "differentiator" && wantsGain(band) ? Math.max(band.to / sampleRate, to) : 1;
      return ramp * (topGain(band) + (band.deviation ?? 0));
    });
    const ceiling = GAP_HEADROOM * Math.max(...levels, peakOf(real, from, to));
    return { from, to, weight: GAP_CLEARANCE / ceiling, gain: 0, slope: 0, relative: false, isGap: true };
  });
}

/** A mask whose every band has a limit, with each band's sign and each gap's ceiling settled by a real filter. */
export class Limits {
  readonly antisymmetric: boolean;
  private readonly zones: readonly Zone[];

  constructor(mask: Mask, real: readonly number[]) {
    this.antisymmetric = symmetryOf(real) === "antisymmetric";
    const response = responseOf(real);
    const bands = targetsOf(mask).map((target): Zone => {
      const frequencies = rippleGrid(target.from, target.to, 1);
      const agreement = frequencies.reduce((sum, f) => sum + response(f) * levelAt(target, f), 0);
      const sign = agreement < 0 ? -1 : 1;
      return { ...target, gain: sign * target.gain, slope: sign * target.slope, isGap: false };
    });
    this.zones = [...bands, ...gapZones(mask, real)];
  }

  /** Whether `taps / gain` stays under the ceiling of every gap, on the continuous curve. */
  keepsGapsDown(taps: readonly number[], gain: number): boolean {
    return this.zones.every(
      ({ isGap, from, to, weight }) => !isGap || weight * peakOf(taps, from, to) <= GAP_CLEARANCE * gain,
    );
  }

  grid(length: number): Grid {
    const { antisymmetric } = this;
    const points: { zone: Zone; frequency: number }[] = [];
    const spans = this.zones.map((zone) => {
      const first = points.length;
      const frequencies = rippleGrid(zone.from, zone.to, length, zone.isGap ? GAP_DENSITY : BAND_DENSITY);
      for (const frequency of frequencies) points.push({ zone, frequency });
      return { first, last: points.length - 1, isGap: zone.isGap };
    });
    const wave = antisymmetric ? sinPi : cosPi;
    const count = antisymmetric ? length >> 1 : (length + 1) >> 1;
    const rows = new Float64Array(points.length * count);
    const columns = Array.from({ length: count }, (_, tap) => {
      const distance = length - 1 - 2 * tap;
      const copies = distance === 0 ? 1 : 2;
      return Float64Array.from(points, ({ zone, frequency }, point) => {
        rows[point * count + tap] = copies * zone.weight * unitAt(zone, frequency) * wave(frequency * distance);
        return rows[point * count + tap];
      });
    });
    const wanted = Float64Array.from(points, ({ zone, frequency }) => zone.weight * levelAt(zone, frequency));
    const largestTap =
      2 *
      points.reduce(
        (most, { zone, frequency }, point) =>
          Math.max(most, (Math.abs(wanted[point]) + 1) / zone.weight / unitAt(zone, frequency)),
        0,
      );
    return { length, antisymmetric, columns, rows, wanted, largestTap, spans };
  }
}

/** The whole filter from the grid's half of it. */
export function mirrored({ length, antisymmetric }: Grid, half: ArrayLike<number>): number[] {
  return Array.from({ length }, (_, n) => {
    if (n < half.length) return half[n] + 0;
    const image = half[length - 1 - n] ?? 0;
    return antisymmetric ? 0 - image : image + 0;
  });
}

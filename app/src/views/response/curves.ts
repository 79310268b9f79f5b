import { spectrum } from "@tapsmith/dsp";
import { givenGain, isDesigned, type SolvedFir } from "@tapsmith/engine";

export interface MagnitudeCurves {
  /** In cycles per sample. */
  readonly frequencies: Float64Array;
  /** Of the integer taps, and then of the real ones. */
  readonly decibels: readonly Float64Array[];
}

const POINTS_PER_TAP = 8;
const FLOOR = 1e-15;

/** The magnitude responses of the integer and of the real taps, on one grid that is fine enough for both. */
export function magnitudeCurves({ design, mask, real, coefficients }: SolvedFir): MagnitudeCurves {
  const filters = [coefficients, { taps: real.taps, gain: isDesigned(design.filter) ? 1 : givenGain(mask, real.taps) }];
  const points = Math.max(1024, ...filters.map(({ taps }) => POINTS_PER_TAP * taps.length));
  const decibels = filters.map(({ taps, gain }) =>
    spectrum(taps, points).map((magnitude) => 20 * Math.log10(Math.max(magnitude / gain, FLOOR))),
  );
  return { frequencies: decibels[0].map((_, bin, { length }) => bin / (2 * (length - 1))), decibels };
}

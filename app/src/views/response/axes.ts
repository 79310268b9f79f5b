import type { Mask } from "@tapsmith/dsp";
import type { SolvedFir } from "@tapsmith/engine";
import { isPassBand } from "../../kinds/fir/shapes.ts";
import { unitOfRate } from "../../kinds/fir/use-filter.ts";
import type { Axis, Series, Span } from "../../kit/plot/layout.ts";
import { frequencyUnit } from "../../kit/quantity.ts";
import { lowestFrequency, type MagnitudeCurves } from "./curves.ts";
import { limitLine, toDb } from "./mask-geometry.ts";

export interface FrequencyAxis extends Axis {
  /** One unit of the axis, in the unit of the specification. */
  readonly size: number;
}

export function frequencyAxis(mask: Mask, { span, log }: { span?: Span; log?: boolean }): FrequencyAxis {
  const { sampleRate } = mask;
  const [from, to] = span ?? [log ? lowestFrequency(mask) * sampleRate : 0, sampleRate / 2];
  const { unit, size } = unitOfRate(sampleRate)
    ? frequencyUnit(sampleRate / 2)
    : { unit: `sample rate = ${sampleRate}`, size: 1 };
  return { title: `Frequency (${unit})`, range: [from / size, to / size], log, size };
}

/** The integer taps' line and, if there is one, the real taps' behind it. */
export function pairOf([quantised, ideal]: readonly Pick<Series, "x" | "y">[]): Series[] {
  const result: Series = { name: "Quantised", ...quantised };
  return ideal ? [{ name: "Ideal", role: "reference", ...ideal }, result] : [result];
}

const greatest = (values: ArrayLike<number>) =>
  Array.from(values).reduce((most, value) => Math.max(most, value), -Infinity);

/** From above the peak to well below the deepest stop band, in steps coarse enough to stay put during an edit. */
export function magnitudeRange({ coefficients }: SolvedFir, { decibels: [built] }: MagnitudeCurves): Span {
  const top = 10 * Math.ceil(greatest(built) / 10 + 0.4);
  const errors = coefficients.verdict.bands.map(({ allowed, deviation }) => toDb(allowed ?? deviation));
  const deepest = errors.length > 0 ? Math.min(top - 30, ...errors) : top - 80;
  return [Math.max(top - 240, 20 * Math.round(deepest / 20) - 40), top];
}

/** The frequencies and levels of the pass bands, with room around their limits. With no bands, the top 3 dB. */
export function passBandWindow(
  { design }: SolvedFir,
  { frequencies, decibels: [built] }: MagnitudeCurves,
): { x: Span; y: Span } {
  const { bands, sampleRate } = design.filter;
  const passBands = bands.filter(isPassBand);
  const peak = greatest(built);
  const inside = (bin: number) =>
    passBands.length > 0
      ? passBands.some(({ from, to }) => frequencies[bin] >= from / sampleRate && frequencies[bin] <= to / sampleRate)
      : built[bin] >= peak - 3;
  const bins = Array.from(built.keys()).filter(inside);
  if (bins.length === 0) return { x: [0, sampleRate / 2], y: [peak - 3, peak + 1] };

  const limits = passBands.flatMap((band) =>
    (["upper", "lower"] as const).flatMap((side) => limitLine(band, side, [band.from, band.to], () => 1)),
  );
  const levels = [...bins.map((bin) => built[bin]), ...limits.map(([, level]) => level)];
  const [high, low] = [greatest(levels), Math.max(-greatest(levels.map((level) => -level)), peak - 40)];
  const room = Math.max(0.4 * (high - low), 1e-6);
  const [from, to] = [frequencies[bins[0]] * sampleRate, frequencies[bins[bins.length - 1]] * sampleRate];
  const margin = Math.max(0.08 * (to - from), sampleRate / 2000);
  return { x: [Math.max(0, from - margin), Math.min(sampleRate / 2, to + margin)], y: [low - room, high + room] };
}

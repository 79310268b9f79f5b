import { extreme, rippleGrid, trace } from "../peaks.ts";
import { type Curve, responseOf } from "../response.ts";
import type { Finding, Mask, Mend } from "../spec.ts";
import { type Gap, gapsOf, targetsOf, topGain, unitAt, wantsGain } from "../target.ts";
import { toDb } from "../units.ts";
import type { Verdict } from "../verdict.ts";
import { bandName, decibels, moveEdge, tidy } from "../wording.ts";
import type { Candidate } from "./candidate.ts";
import { suitsLength } from "./forced-zeros.ts";

/** About 1 dB: less overshoot than this costs no word any width. */
const HARMLESS_OVERSHOOT = 1.12;

/** The gap between two bands in which the gain changes most steeply, and which therefore sets the length. */
export function steepestGap(mask: Mask): Gap | undefined {
  const { bands } = mask;
  const steepness = ({ from, to, above }: Gap): number =>
    Math.abs(bands[above].gain - (bands[above - 1].gainTo ?? bands[above - 1].gain)) / (to - from);
  return gapsOf(mask)
    .filter((gap) => gap.above > 0 && gap.above < bands.length && steepness(gap) > 0)
    .sort((a, b) => steepness(b) - steepness(a))[0];
}

/** Moves one edge so that the gap has this width: a stop band's if there is one, so that what is passed stays. */
export function resizeGap({ bands }: Mask, { from, to, above }: Gap, width: number): Mend[] {
  const upper = from + width <= bands[above].to ? [moveEdge(above, "from", from + width)] : [];
  const lower = to - width >= bands[above - 1].from ? [moveEdge(above - 1, "to", to - width)] : [];
  return wantsGain(bands[above]) ? [...lower, ...upper] : [...upper, ...lower];
}

/** Ways to leave the response less room to swing. */
function narrowings(mask: Mask, gap: Gap, length: number): Mend[] {
  const { bands, sampleRate } = mask;
  if (gap.above === 0) return mask.type === "hilbert" && wantsGain(bands[0]) ? [] : [moveEdge(0, "from", 0)];
  if (gap.above === bands.length) {
    const extended = { ...mask, bands: [{ ...bands[gap.above - 1], to: sampleRate / 2 }] };
    return suitsLength(extended, length) ? [{ ...moveEdge(gap.above - 1, "to", gap.to), value: gap.to }] : [];
  }
  const steepest = steepestGap(mask) ?? gap;
  return resizeGap(mask, gap, Math.min(steepest.to - steepest.from, (gap.to - gap.from) / 2));
}

function placeOf({ above }: Gap, bandCount: number): string {
  if (above === 0) return `below ${bandName(0)}`;
  return above === bandCount
    ? `above ${bandName(above - 1)}`
    : `in the transition between bands ${above} and ${above + 1}`;
}

/** The highest gain that the bands reach, with a differentiator's or a compensator's rise carried on into the gap. */
function bandCeiling(mask: Mask, verdict: Verdict, gap: Gap): number {
  const reach = (mask.cic ? (gap.from + gap.to) / 2 : gap.to) / mask.sampleRate;
  const levels = targetsOf(mask).map((target, index) => {
    const rise = 1 / unitAt(target, Math.max(target.to, reach));
    return rise * (topGain(mask.bands[index]) + verdict.bands[index].deviation);
  });
  return Math.max(...levels);
}

/** Warns of the gap in which the response rises highest, if that is well above every band. */
export function gapPeakWarnings(mask: Mask, { taps, verdict }: Candidate): Finding[] {
  const { bands, sampleRate } = mask;
  const response = responseOf(taps);
  const magnitude: Curve = (f) => Math.abs(response(f));
  const [worst] = gapsOf(mask)
    .map((gap) => {
      const grid = rippleGrid(gap.from / sampleRate, gap.to / sampleRate, taps.length);
      return { gap, ...extreme(trace(magnitude, grid), 1) };
    })
    .filter(({ gap, value }) => value > HARMLESS_OVERSHOOT * bandCeiling(mask, verdict, gap))
    .sort((a, b) => b.value - a.value);
  if (!worst) return [];

  const { gap, frequency, value } = worst;
  const mends = narrowings(mask, gap, taps.length);
  const edge = gap.above < bands.length ? ["bands", gap.above, "from"] : ["bands", gap.above - 1, "to"];
  const message =
    `The gain peaks at ${tidy(value, 4)} (${decibels(toDb(value))}) near ${tidy(frequency * sampleRate, 4)}, ` +
    `${placeOf(gap, bands.length)}. That amplifies whatever lies there and widens every word. ` +
    "Narrow the gap, or cover it with a band.";
  return [{ path: mends[0]?.path ?? edge, message, mends }];
}

import { extreme, rippleGrid, trace } from "../peaks.ts";
import { responseOf } from "../response.ts";
import type { Finding, Mask, Mend } from "../spec.ts";
import { type Gap, gapsOf, topGain, wantsGain } from "../target.ts";
import { toDb } from "../units.ts";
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

/** Warns of each gap in which the response rises well above every band. */
export function gapPeakWarnings(mask: Mask, { taps, verdict }: Candidate): Finding[] {
  const { bands, sampleRate } = mask;
  const response = responseOf(taps);
  return gapsOf(mask).flatMap((gap) => {
    const grid = rippleGrid(gap.from / sampleRate, gap.to / sampleRate, taps.length);
    const peak = extreme(
      trace((f) => Math.abs(response(f)), grid),
      1,
    );
    const levels = bands.map((band, index) => {
      const ramp = mask.type === "differentiator" && wantsGain(band) ? Math.max(band.to, gap.to) / sampleRate : 1;
      return ramp * (topGain(band) + verdict.bands[index].deviation);
    });
    const highest = Math.max(...levels);
    if (peak.value <= HARMLESS_OVERSHOOT * highest) return [];
    const mends = narrowings(mask, gap, taps.length);
    const edge = gap.above < bands.length ? ["bands", gap.above, "from"] : ["bands", gap.above - 1, "to"];
    const message =
      `The gain peaks at ${tidy(peak.value, 4)} (${decibels(toDb(peak.value))}) near ${tidy(peak.frequency * sampleRate, 4)}, ` +
      `${placeOf(gap, bands.length)}. That amplifies whatever lies there and widens every word. ` +
      "Narrow the gap, or cover it with a band.";
    return { path: mends[0]?.path ?? edge, message, mends };
  });
}

import { log10 } from "../plain-math.ts";
import { type Finding, type Mask, type Mend, SpecError } from "../spec.ts";
import { hasLimit, targetsOf, topGain, weightedByLimits } from "../target.ts";
import { attenuationDbToDeviation, toDb } from "../units.ts";
import type { Verdict } from "../verdict.ts";
import { bandName, countOf, decibels, setLength, tidy } from "../wording.ts";
import type { Candidate } from "./candidate.ts";
import { leastLength } from "./forced-zeros.ts";
import { resizeGap, steepestGap } from "./gaps.ts";
import { MAX_TAPS } from "./method.ts";
import { allowsLength, type FilterSpec, methodOf } from "./methods.ts";
import { shortestFilter } from "./shortest.ts";

/** The smallest limit, this far below the highest gain, that a design in double precision is sure to reach. */
const DEEPEST_DB = 220;

export function checkLength(spec: FilterSpec, length: number): void {
  const least = leastLength(spec);
  if (Number.isInteger(length) && length >= least && length <= MAX_TAPS) {
    if (length % 2 === 1 || methodOf(spec).centreTap !== "needed") return;
    const others = [length + 1, length - 1].filter((other) => other <= MAX_TAPS);
    const advice = `Use ${others.map((other) => countOf(other, "tap")).join(" or ")}.`;
    const message = `The length, ${length}, is even, but this filter's zeros are counted from a centre tap. ${advice}`;
    throw new SpecError({ path: ["length"], message, mends: others.map(setLength) });
  }
  const nearest = Math.min(Math.max(Math.round(length) || least, least), MAX_TAPS);
  const suitable = allowsLength(spec, nearest) ? nearest : nearest + (nearest === MAX_TAPS ? -1 : 1);
  const message = `The length must be a whole number of taps from ${least} to ${MAX_TAPS}, not ${length}.`;
  throw new SpecError({ path: ["length"], message, mends: [setLength(suitable)] });
}

/** Kaiser's rule of thumb for length times transition width, in cycles per sample. For advice only. */
function lengthTimesWidth(mask: Mask): number {
  const top = Math.max(...mask.bands.map(topGain));
  const [tightest, next = tightest] = mask.bands.map((band) => (band.deviation ?? top) / top).sort((a, b) => a - b);
  return Math.max((-10 * log10(tightest * next) - 13) / 14.6, 0.5);
}

/** The least error of N taps at a corner of slope 1 is this over N: Bernstein's constant for |x|, divided by pi. */
const CORNER_ERROR = 0.2802 / Math.PI;

/** The response mirrors about 0 and half the sample rate, so a slope that reaches either makes a corner there. */
function hopelessCorner(mask: Mask): Finding | undefined {
  const index = targetsOf(mask).findIndex(({ from, to, slope }, k) => {
    const { gain, gainTo, deviation = Infinity } = mask.bands[k];
    const cornered = (mask.bands[k].from === 0 && gain !== 0) || (to === 0.5 && gainTo !== 0);
    return cornered && (to - from) * MAX_TAPS > 2 && (CORNER_ERROR * Math.abs(slope)) / deviation > 2 * MAX_TAPS;
  });
  if (index < 0) return undefined;
  const path = ["bands", index, "deviation"];
  const value = tidy((CORNER_ERROR * Math.abs(targetsOf(mask)[index].slope)) / ADVICE_REACH, 1);
  const message =
    `No filter of up to ${MAX_TAPS} taps meets the limit of ${bandName(index)}. Every response levels off at 0 and at ` +
    "half the sample rate, and the band slopes right up to one of them. Loosen the limit, or stop the band short.";
  return { path, message, mends: [{ label: `Allow a deviation of ${value}`, path, value }] };
}

/** Why the limits cannot be searched for, if that can be told without designing. */
function unsearchable(mask: Mask): Finding | undefined {
  const { bands } = mask;
  const unlimited = bands.findIndex((band) => !hasLimit(band));
  if (unlimited >= 0) {
    const message = `Band ${unlimited + 1} has no limit, so there is no shortest filter to look for. Give it a ripple, an attenuation or a deviation, or else set the length.`;
    return { path: ["bands", unlimited, "deviation"], message };
  }
  const deepest = attenuationDbToDeviation(DEEPEST_DB) * Math.max(...bands.map(topGain));
  const tooDeep = bands.findIndex((band) => hasLimit(band) && band.deviation < 0.999 * deepest);
  if (tooDeep < 0) return hopelessCorner(mask);
  const path = ["bands", tooDeep, "deviation"];
  const message = `No length meets the limit of ${bandName(tooDeep)}: an error more than ${DEEPEST_DB} dB below the highest gain is lost in double precision. Loosen the limit.`;
  return { path, message, mends: [{ label: `Loosen it to ${DEEPEST_DB} dB down`, path, value: deepest }] };
}

function outOfReach(mask: Mask): Finding {
  const opening = `No filter of up to ${MAX_TAPS} taps meets these limits`;
  const gap = steepestGap(mask);
  const product = lengthTimesWidth(mask) * mask.sampleRate;
  const estimate = gap ? product / (gap.to - gap.from) : 0;
  if (gap && estimate > MAX_TAPS / 2) {
    const mends = resizeGap(mask, gap, tidy(Math.max(product / (MAX_TAPS / 2), 2 * (gap.to - gap.from)), 2));
    const need = estimate > MAX_TAPS ? `would take about ${tidy(estimate, 2)} taps` : "is too narrow for them";
    const message = `${opening}: the transition between bands ${gap.above} and ${gap.above + 1}, ${tidy(gap.to - gap.from, 6)} wide, ${need}. Widen it, or loosen the limits.`;
    return { path: mends[0]?.path ?? ["bands", gap.above, "from"], message, mends };
  }
  const limits = mask.bands.map((band) => band.deviation ?? Infinity);
  const tightest = limits.indexOf(Math.min(...limits));
  const message = `${opening}. Loosen them, ${bandName(tightest)}'s first, or move the band edges: a sharp corner or a band close to a forced zero needs many taps, and a wide stretch with no band lets the gain run away.`;
  return { path: ["bands", tightest, "deviation"], message };
}

/** The shortest filter that meets the limits; a SpecError where there is none. */
export function designShortest(spec: FilterSpec): Candidate {
  const obstacle = unsearchable(spec);
  const shortest = obstacle ? undefined : shortestFilter(weightedByLimits(spec), MAX_TAPS);
  if (!shortest) throw new SpecError(obstacle ?? methodOf(spec).outOfReach?.(spec) ?? outOfReach(spec));
  return shortest;
}

/** As in "band 2 by 3.1 dB", for the band that is furthest over its limit. */
export function worstMiss({ bands }: Verdict): string {
  const excesses = bands.map(({ deviation, allowed = Infinity }) => deviation / allowed);
  const worst = Math.max(...excesses);
  return `the limit of ${bandName(excesses.indexOf(worst))} by ${decibels(toDb(worst))}`;
}

/** Advice must not hold up a short design, so it looks no further than this, or than twice the present length. */
const ADVICE_REACH = 512;

/** The length to recommend, with the weights as they are. Only a guide where some band has no limit. */
function neededLength(spec: FilterSpec, longest: number): number | undefined {
  const bands = spec.bands.map((band) =>
    hasLimit(band) ? band : { ...band, weight: band.weight ?? 1, deviation: 1 / (band.weight ?? 1) },
  );
  // Scaled so that a weighted error above 1 is over every band's limit, whatever the weights.
  const weights = targetsOf(spec).map((target) => target.weight);
  const scale = Math.max(...bands.map((band, index) => weights[index] * (band.deviation ?? 1)));
  const rescaled = bands.map((band, index) => ({ ...band, weight: weights[index] / scale }));
  const limited = { ...spec, bands: methodOf(spec).errorBound ? rescaled : bands };
  return unsearchable(limited) ? undefined : shortestFilter(limited, longest)?.taps.length;
}

function lengthWarning(message: string, mends: Mend[]): Finding[] {
  return [{ path: ["length"], message, mends }];
}

function missWarning(spec: FilterSpec, length: number, verdict: Verdict): Finding[] {
  const miss = `With ${countOf(length, "tap")} the filter misses ${worstMiss(verdict)}.`;
  const longest = Math.min(Math.max(ADVICE_REACH, 2 * length), MAX_TAPS);
  const needed = neededLength(spec, longest);
  if (needed)
    return lengthWarning(`${miss} It takes ${countOf(needed, "tap")} to meet every limit.`, [setLength(needed)]);
  const search = { label: "Find the shortest length", path: ["length"], value: undefined };
  const advice = `No length up to ${longest} meets every limit; looser limits or wider transitions need fewer taps.`;
  return lengthWarning(`${miss} ${advice}`, longest < MAX_TAPS && !unsearchable(spec) ? [search] : []);
}

/** Warns of a chosen length that is too short for the limits, or far longer than they or double precision need. */
export function lengthWarnings(spec: FilterSpec, { taps, verdict, usefulLength, keepsShape }: Candidate): Finding[] {
  if (!verdict.meetsSpec) return missWarning(spec, taps.length, verdict);
  const roomy = (verdict.marginDb ?? 0) > 6 && spec.bands.every(hasLimit) && !keepsShape;
  const needed = roomy ? neededLength(spec, Math.floor((taps.length - 6) / 1.5)) : undefined;
  const fewer = needed ?? usefulLength;
  if (fewer === undefined) return [];
  const reason = needed
    ? `the limits are met with ${needed}`
    : `double precision gains nothing beyond ${fewer}, so the taps at both ends are zeros`;
  return lengthWarning(`${taps.length} taps are far more than these bands need, and fewer would do: ${reason}.`, [
    setLength(fewer),
  ]);
}

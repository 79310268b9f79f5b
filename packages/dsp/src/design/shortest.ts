import { log } from "../plain-math.ts";
import { topGain } from "../target.ts";
import { attenuationDbToDeviation } from "../units.ts";
import { type Candidate, designAt } from "./candidate.ts";
import { leastLength } from "./forced-zeros.ts";
import { allowsLength, type FilterSpec, methodOf } from "./methods.ts";

/**
 * Two more taps never hurt, since they could be zeros, but one more can: 34 taps may miss where 33 meet. So odd and
 * even lengths are searched apart, each as a ladder with rungs two taps apart.
 */
interface Ladder {
  readonly first: number;
  readonly last: number;
}

/** How many times over its limit the worst band is, at a length: 1 or less meets. */
type Excess = (length: number) => number;

/**
 * The lowest rung that meets, or undefined. The logarithm of the error falls about linearly with length, from
 * `untouched` at no taps at all, so each try aims where the line through the last two crosses 1.
 */
function lowestRung({ first, last }: Ladder, guess: number, untouched: number, excessAt: Excess): number | undefined {
  let misses = first - 2;
  let meets = last + 2;
  let previous = { length: 0, height: log(untouched) };
  let aim = guess;
  for (let tries = 1; meets - misses > 2; tries++) {
    const length = Math.min(Math.max(first + 2 * Math.ceil((aim - first) / 2), misses + 2), meets - 2);
    const excess = excessAt(length);
    if (excess <= 1) meets = length;
    else misses = length;
    const height = log(excess);
    const slope = (height - previous.height) / (length - previous.length);
    previous = { length, height };
    // The line can mislead, so an aim never more than quadruples the length, and every fourth try bisects.
    const bracketed = misses >= first && meets <= last;
    const trusted = slope < 0 && Number.isFinite(slope) && !(bracketed && tries % 4 === 0);
    if (trusted) aim = Math.min(length - height / slope, 4 * length + 8);
    else if (bracketed) aim = (misses + meets) / 2;
    else aim = length + (excess <= 1 ? -1 : 1) * Math.max(2, (length * tries * tries) / 64);
  }
  return meets <= last ? meets : undefined;
}

/** How many rungs in a row must miss before an erratic method is taken to have no shorter filter. */
const PATIENCE = 6;
const LONG_FILTER = 512;

/** Steps down from a rung that meets, in case the error dips below the limit again. */
function lowestNearby(first: number, meeting: number, excessAt: Excess): number {
  const reach = 2 * (meeting < LONG_FILTER ? PATIENCE : 2);
  let lowest = meeting;
  for (let length = meeting - 4; length >= Math.max(first, lowest - reach); length -= 2) {
    if (excessAt(length) <= 1) lowest = length;
  }
  return lowest;
}

/** The shortest filter of up to `longest` taps that meets the limits, if any. A weighted error above 1 must miss. */
export function shortestFilter(spec: FilterSpec, longest: number): Candidate | undefined {
  const method = methodOf(spec);
  const untouched = Math.max(...spec.bands.map((band) => topGain(band) / (band.deviation ?? Infinity)));
  const bounded: Excess = (length) => method.errorBound?.(spec, length, 1) ?? 0;
  const designs = new Map<number, Candidate>();
  const designed: Excess = (length) => {
    const design = designAt(spec, length);
    designs.set(length, design);
    const { meetsSpec, marginDb } = design.verdict;
    const excess = attenuationDbToDeviation(marginDb ?? 0);
    if (meetsSpec) return Math.min(excess, 1);
    // Past the reach of double precision longer filters are no better, so the search must turn back.
    return design.usefulLength === undefined ? Math.max(excess, 1 + Number.EPSILON) : 0;
  };

  let shortest: Candidate | undefined;
  let guess = 32;
  for (const first of [leastLength(spec), leastLength(spec) + 1].filter((length) => allowsLength(spec, length))) {
    const ceiling = shortest ? shortest.taps.length - 1 : longest;
    const last = ceiling - (Math.abs(ceiling - first) % 2);
    // The bound rules out every rung below `possible`, and as a rule that one then meets.
    const possible = lowestRung({ first, last }, guess, untouched, bounded);
    const length =
      possible && lowestRung({ first: possible, last }, method.errorBound ? possible : guess, untouched, designed);
    const found = length ? designs.get(method.erratic ? lowestNearby(first, length, designed) : length) : undefined;
    if (found?.verdict.meetsSpec) shortest = found;
    guess = longest;
  }
  return shortest;
}

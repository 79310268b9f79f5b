import { type Mask, SpecError } from "../../spec.ts";
import { gapsOf, topGain } from "../../target.ts";
import { padded, withUsualSign } from "../linear-phase.ts";
import type { Draft, Method, Request } from "../method.ts";
import { type Attempt, attemptOrShorter } from "./attempt.ts";
import { exchange } from "./exchange.ts";
import { problemOf } from "./problem.ts";
import { startFor } from "./start.ts";

/** The least weighted peak error for the length (Parks and McClellan, 1972), found on the continuous bands. */
export interface EquirippleSpec extends Request {
  readonly method: "equiripple";
}

const MAX_FENCINGS = 4;

/** Huge taps spend on themselves the precision that a small error needs, so the two are weighed together. */
function better(a: Attempt | undefined, b: Attempt | undefined): Attempt | undefined {
  const flaw = ({ taps, error }: Attempt): number =>
    error * taps.reduce((most, tap) => Math.max(most, Math.abs(tap)), 1);
  return a && b ? (flaw(b) < flaw(a) ? b : a) : (a ?? b);
}

/** The mask with a light stop band in each wide gap, which lets the gain there reach twice the bands' at this error. */
function fenced(mask: Mask, length: number, error: number): Mask {
  const weight = error / (2 * Math.max(...mask.bands.map(topGain)));
  const inset = mask.sampleRate / length / 2;
  const fences = gapsOf(mask)
    .map(({ from, to, above }) => ({
      from: above > 0 ? from + inset : from,
      to: above < mask.bands.length ? to - inset : to,
      gain: 0,
      weight,
    }))
    .filter(({ from, to }) => to - from > inset);
  return { ...mask, bands: [...mask.bands, ...fences].sort((a, b) => a.from - b.from) };
}

/**
 * In a gap much wider than the others the optimum's gain can run to 1e15, and no taps in double precision follow it.
 * Holding it down costs a little error. The right weight for that depends on the error, so it takes a few tries.
 */
function reinedIn(mask: Mask, length: number, firstGuess: number): Attempt | undefined {
  let best: Attempt | undefined;
  for (let tries = 0, guess = firstGuess; tries < MAX_FENCINGS; tries++) {
    const tried = attemptOrShorter(fenced(mask, length, guess), length);
    best = better(best, tried);
    if (!tried || (tried.optimal && tried.error < 2 * guess)) break;
    guess = tried.bound;
  }
  return best && { ...best, optimal: false };
}

function bestAttempt(mask: Mask, length: number): Attempt | undefined {
  const first = attemptOrShorter(mask, length);
  if (!first || first.atNoiseFloor || (first.optimal && first.taps.length === length)) return first;
  return better(first, reinedIn(mask, length, first.bound));
}

function design(mask: Mask, length: number): Draft {
  const best = bestAttempt(mask, length);
  if (!best) {
    const message = "The bands are too narrow, or too close together, to tell apart in double precision. Widen them.";
    throw new SpecError({ path: ["bands"], message });
  }
  const taps = padded(withUsualSign(mask, best.taps), length);
  const whole = best.taps.length === length;
  const draft = { taps, converged: best.optimal && whole, iterations: best.iterations };
  return whole ? draft : { ...draft, usefulLength: best.taps.length };
}

function check({ bands }: Mask): void {
  if (bands.some(({ from, to }) => to > from)) return;
  const message = "Every band is a single frequency, which leaves nothing to ripple over. Give one band some width.";
  throw new SpecError({ path: ["bands", 0, "to"], message });
}

function errorBound(mask: Mask, length: number, threshold: number): number {
  const problem = problemOf(mask, length);
  return exchange(problem, startFor(problem), threshold).bound;
}

export const equiripple = { check, design, errorBound } satisfies Method<EquirippleSpec>;

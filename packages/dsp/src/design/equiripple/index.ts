import { type Mask, SpecError } from "../../spec.ts";
import { leastLength } from "../forced-zeros.ts";
import type { Draft, Method } from "../method.ts";
import { exchange } from "./exchange.ts";
import { problemOf } from "./problem.ts";
import { startFor } from "./start.ts";
import { realise } from "./taps.ts";

/** The least weighted peak error for the length (Parks and McClellan, 1972), found on the continuous bands. */
export interface EquirippleSpec extends Mask {
  readonly method: "equiripple";
  /** Left out: the shortest that meets the bands' limits. */
  readonly length?: number;
}

interface Attempt {
  readonly taps: Float64Array;
  readonly iterations: number;
  readonly error: number;
  /** The error is as near the optimum's as makes no difference. */
  readonly optimal: boolean;
}

/** An optimum must stand this far above the noise for the exchange to find it. */
const HEADROOM = 100;
const NEAR_ENOUGH = 1e-3;

/** Undefined where the optimum is too small for double precision, unless no shorter filter could stand in. */
function attempt(mask: Mask, length: number): Attempt | undefined {
  const problem = problemOf(mask, length);
  const start = startFor(problem);
  if (start.bound < HEADROOM * problem.noise && length >= leastLength(mask) + 2) return undefined;
  const { reference, bound, peak, iterations } = exchange(problem, start.reference);
  const { taps, residual } = realise(problem, reference);
  const error = peak + residual;
  return { taps, iterations, error, optimal: error <= bound * (1 + NEAR_ENOUGH) + 4 * problem.noise };
}

/** The best of the shorter filters of the same parity, by bisection on whether double precision can still find them. */
function bestShorter(mask: Mask, length: number): Attempt | undefined {
  let best: Attempt | undefined;
  let low = leastLength(mask) + ((length - leastLength(mask)) % 2);
  for (let high = length - 2; low <= high; ) {
    const middle = low + 2 * Math.floor((high - low) / 4);
    const tried = attempt(mask, middle);
    if (tried && tried.error < (best?.error ?? Infinity)) best = tried;
    if (tried?.optimal) low = middle + 2;
    else high = middle - 2;
  }
  return best;
}

function draftOf(mask: Mask, { taps, iterations, optimal }: Attempt, length: number): Draft {
  // The textbook Hilbert transformer lags by 90 degrees, and a positive amplitude leads.
  const signed = mask.type === "hilbert" ? taps.map((tap) => 0 - tap) : taps;
  if (taps.length === length) return { taps: Array.from(signed), converged: optimal, iterations };
  const padded = new Float64Array(length);
  padded.set(signed, (length - taps.length) / 2);
  return { taps: Array.from(padded), converged: false, iterations, usefulLength: taps.length };
}

function design(mask: Mask, length: number): Draft {
  if (mask.bands.every(({ from, to }) => from === to)) {
    const message = "Every band is a single frequency, which leaves nothing to ripple over. Give one band some width.";
    throw new SpecError({ path: ["bands", 0, "to"], message });
  }
  const full = attempt(mask, length);
  if (full?.optimal) return draftOf(mask, full, length);
  const shorter = bestShorter(mask, length);
  const best = full && full.error < (shorter?.error ?? Infinity) ? full : shorter;
  if (best) return draftOf(mask, best, length);
  const message = "The bands are too narrow, or too close together, to tell apart in double precision. Widen them.";
  throw new SpecError({ path: ["bands"], message });
}

export const equiripple: Method<EquirippleSpec> = {
  design,
  errorBound: (mask, length) => startFor(problemOf(mask, length)).bound,
};

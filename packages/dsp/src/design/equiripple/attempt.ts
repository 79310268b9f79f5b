import type { Mask } from "../../spec.ts";
import { leastLength } from "../forced-zeros.ts";
import { exchange } from "./exchange.ts";
import { problemOf } from "./problem.ts";
import { startFor } from "./start.ts";
import { realise } from "./taps.ts";

/** Taps from one run of the exchange. The optimum's weighted error lies between `bound` and their `error`. */
export interface Attempt {
  readonly taps: Float64Array;
  readonly iterations: number;
  readonly bound: number;
  readonly error: number;
  /** The error is as near the bound as makes no difference. */
  readonly optimal: boolean;
  /** The error is so small that double precision could hardly show a better one. */
  readonly atNoiseFloor: boolean;
}

/** An optimum must stand this far above the noise for the exchange to find it. */
const HEADROOM = 100;
const NEAR_ENOUGH = 1e-3;

/** Undefined where the optimum is too small for double precision, unless no shorter filter could stand in. */
function attempt(mask: Mask, length: number): Attempt | undefined {
  const problem = problemOf(mask, length);
  const { noise } = problem;
  const { reference, bound, peak, iterations } = exchange(problem, startFor(problem));
  if (bound < HEADROOM * noise && length >= leastLength(mask) + 2) return undefined;
  const { taps, residual } = realise(problem, reference);
  const error = peak + residual;
  const optimal = error <= bound * (1 + NEAR_ENOUGH) + 10 * noise;
  return { taps, iterations, bound, error, optimal, atNoiseFloor: error < HEADROOM * HEADROOM * noise };
}

/** An attempt at this length or, if its optimum is lost in the noise, the best of the shorter ones of its parity. */
export function attemptOrShorter(mask: Mask, length: number): Attempt | undefined {
  const full = attempt(mask, length);
  if (full) return full;
  let best: Attempt | undefined;
  let low = leastLength(mask) + ((length - leastLength(mask)) % 2);
  for (let high = length - 2; low <= high; ) {
    // Long attempts cost the most, so the bisection leans towards short ones.
    const middle = low + 2 * Math.floor((high - low) / 6);
    const tried = attempt(mask, middle);
    if (tried && tried.error < (best?.error ?? Infinity)) best = tried;
    if (tried?.optimal) low = middle + 2;
    else high = middle - 2;
  }
  return best;
}

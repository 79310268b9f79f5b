import type { RealFilter } from "../design/index.ts";
import type { FilterSpec } from "../design/methods.ts";
import type { IntegerFilter, QuantiseOptions } from "../quantise/quantise.ts";
import type { ScaledTaps } from "../quantise/rounding.ts";
import { symmetryOf } from "../response.ts";
import { hasLimit } from "../target.ts";
import type { TapCost } from "./cost.ts";
import { Finds } from "./finds.ts";
import { Search } from "./search.ts";
import { Space } from "./space.ts";

export type { Tally, TapCost } from "./cost.ts";

const MOST_TAPS = 1024;
/** A unit of effort is about a second for every ten taps, but neither tiny nor endless. */
const STEPS_PER_TAP = 1e8;
const LEAST_STEPS = 2e9;
const MOST_STEPS = 15e9;
/** Some tens of milliseconds. */
const STEPS_PER_UPDATE = 2e7;

export interface AreaOptions extends QuantiseOptions {
  readonly cost: TapCost;
  /** Counts steps, not seconds. More effort goes on where less stops, so it never gives a worse result. */
  readonly effort: number;
  readonly seed: number;
}

export interface AreaUpdate {
  /** The cheapest taps so far that meet the limits: the same object until better ones are found. */
  readonly best: ScaledTaps | undefined;
  /** The share of the effort that is spent. */
  readonly progress: number;
}

/** Why this filter's taps can only be rounded, if that is so, as a clause. */
export function whyOnlyRounded(spec: FilterSpec, real: RealFilter): string | undefined {
  if (!spec.bands.some(hasLimit)) return "no band sets a limit to search within";
  if (real.keepsShape) return "this method's taps have a shape to keep";
  if (symmetryOf(real.taps) === "none") return "the taps have no linear phase";
  if (real.taps.length > MOST_TAPS) return `the search takes at most ${MOST_TAPS} taps`;
  return real.verdict.meetsSpec ? undefined : "even the real taps miss the limits";
}

/**
 * Searches gain, length and integer taps for the least cost within the limits. It yields often, and may be left at
 * any time. The same arguments give the same updates on every machine.
 * @param rounded the answer to beat, if it meets the limits
 */
export function* searchArea(
  spec: FilterSpec,
  real: RealFilter,
  rounded: IntegerFilter,
  options: AreaOptions,
): Generator<AreaUpdate> {
  const budget = options.effort * Math.min(Math.max(STEPS_PER_TAP * real.taps.length, LEAST_STEPS), MOST_STEPS);
  if (budget === 0) return;
  const space = new Space(spec, real, options);
  const finds = new Finds(space, options.cost, rounded.verdict.meetsSpec ? rounded : undefined);
  let due = 0;
  for (const _ of new Search(space, finds, options.cost, options.seed).run(rounded.gain)) {
    const { steps } = space.meter;
    if (steps >= budget) break;
    if (steps < due) continue;
    due = steps + STEPS_PER_UPDATE;
    yield { best: finds.best, progress: steps / budget };
  }
  yield { best: finds.best, progress: 1 };
}

import { designAt } from "../design/candidate.ts";
import { suitsLength } from "../design/forced-zeros.ts";
import type { RealFilter } from "../design/index.ts";
import { worstMiss } from "../design/length.ts";
import { MAX_TAPS } from "../design/method.ts";
import type { FilterSpec } from "../design/methods.ts";
import type { Finding, Mask } from "../spec.ts";
import { hasLimit, topGain, weightedByLimits } from "../target.ts";
import { measure, type Verdict } from "../verdict.ts";
import { tidy } from "../wording.ts";
import { transposedCost } from "./cost.ts";
import type { GainRule } from "./gain.ts";
import { holdsLocks, type Locks, refuseLocks, roundAround } from "./locks.ts";
import {
  checkBits,
  checkGain,
  checkNotAllZero,
  MAX_BITS,
  type ScaledTaps,
  signedBits,
  withoutZeroEnds,
} from "./rounding.ts";
import { leastError, type Rounding, ScaleSearch } from "./scale-search.ts";

export interface QuantiseOptions {
  /** Signed bits of a tap. Left out: the fewest that meet the limits. */
  readonly bits?: number;
  readonly gain: GainRule;
  readonly locks?: Locks;
}

/** The response of `taps / gain` is what the verdict judges. */
export interface IntegerFilter extends ScaledTaps {
  /** The two's-complement width of the widest tap. */
  readonly bits: number;
  readonly verdict: Verdict;
  /** What rounding adds to the real filter's warnings. Their paths start with the option to blame. */
  readonly warnings: Finding[];
}

/** For taps that have no limits to meet, or that miss them before any rounding. */
const DEFAULT_BITS = 16;
const MAX_EXTRA_TAPS = 6;
/** From this length on a redesign takes long and a tap adds little margin, so only the longest are tried. */
const LONG_FILTER = 400;

/**
 * The mask that roundings are judged by. Beside bands with limits, one without may lose 6 dB to rounding and no more;
 * otherwise the fewest bits would be found by ruining it.
 */
export function yardstick(mask: Mask, { verdict }: RealFilter): Mask {
  if (!mask.bands.some(hasLimit)) return mask;
  const floor = 1e-6 * Math.max(...mask.bands.map(topGain));
  const bands = mask.bands.map((band, index) => ({
    ...band,
    deviation: band.deviation ?? Math.max(2 * verdict.bands[index].deviation, floor),
  }));
  return weightedByLimits({ ...mask, bands });
}

export function keepsLength(spec: FilterSpec, real: RealFilter): boolean {
  return spec.length !== undefined || real.fixedTaps !== undefined || real.keepsShape === true;
}

/** A Nyquist filter's centre tap, which must stay an exact share of the gain. */
export function exactCentreOf({ taps, fixedTaps }: RealFilter): number | undefined {
  return fixedTaps?.map((index) => taps[index]).find((tap) => tap !== 0);
}

/** The real taps and then, where the length is ours to choose, longer designs, whose margin rounding can spend. */
function* designsToRound(spec: FilterSpec, real: RealFilter): Generator<number[]> {
  yield real.taps;
  if (keepsLength(spec, real)) return;
  const shortest = real.taps.length;
  const longest = Math.min(shortest + MAX_EXTRA_TAPS, MAX_TAPS);
  for (
    let length = shortest < LONG_FILTER ? shortest + 1 : Math.max(longest - 1, shortest + 1);
    length <= longest;
    length++
  ) {
    if (!suitsLength(spec, length)) continue;
    const { taps, verdict } = designAt(weightedByLimits(spec), length);
    if (verdict.meetsSpec) yield taps;
  }
}

/** Of each design's narrowest rounding, the one with the least hardware. */
function cheapest(searches: Iterable<ScaleSearch>): Rounding | undefined {
  let best: Rounding | undefined;
  const cost = ({ taps }: Rounding): number => transposedCost(withoutZeroEnds(taps));
  for (const search of searches) {
    // A longer filter with wider taps cannot be cheaper.
    const rounding = search.narrowest(best && signedBits(best.taps));
    if (rounding && (!best || cost(rounding) < cost(best))) best = rounding;
  }
  return best;
}

/** The closest rounding in `bits` of the shortest design that meets the limits in them, or else the nearest miss. */
function closest(searches: Iterable<ScaleSearch>, bits: number): Rounding {
  const misses: Rounding[] = [];
  for (const search of searches) {
    const nearest = search.closest(bits);
    if (!nearest) continue;
    const meeting = nearest.error < 1 ? nearest : search.narrowest(bits);
    if (meeting) return meeting;
    misses.push(nearest);
  }
  return leastError(misses);
}

function gainWarning(verdict: Verdict, gain: number): Finding {
  const path = ["gain"];
  const message = `At a gain of ${tidy(gain)}, the integer taps miss ${worstMiss(verdict)}. A higher gain gives finer taps.`;
  return { path, message, mends: [{ label: "Let the gain be chosen", path, value: undefined }] };
}

function locksWarning(verdict: Verdict): Finding {
  const path = ["locked"];
  const message = `No taps were found around the locked ones that meet the limits. These miss ${worstMiss(verdict)}.`;
  return { path, message, mends: [{ label: "Unlock them", path, value: undefined }] };
}

function widthWarning(verdict: Verdict, bits: number, meeting: Rounding | undefined): Finding {
  const path = ["bits"];
  const miss = `Rounded to ${bits} bits, the taps miss ${worstMiss(verdict)}.`;
  if (!meeting)
    return { path, message: `${miss} No width up to ${MAX_BITS} bits meets it: add taps, or loosen the limit.` };
  const enough = signedBits(meeting.taps);
  const mends = [
    { label: `Use ${enough} bits`, path, value: enough },
    { label: "Use as few bits as will do", path, value: undefined },
  ];
  return { path, message: `${miss} ${enough} bits meet every limit.`, mends };
}

/** The plain rounding if it holds the locked taps, or else one at the length and gain that they suggest. */
function withLocks(
  spec: FilterSpec,
  real: RealFilter,
  plain: ScaledTaps,
  locks: Locks,
  options: QuantiseOptions,
): ScaledTaps {
  if (holdsLocks(plain.taps, locks)) return plain;
  const shortest = real.taps.length;
  const length = keepsLength(spec, real)
    ? shortest
    : Math.max(locks.length, shortest + ((shortest + locks.length) % 2));
  if (length !== shortest && !suitsLength(spec, length))
    refuseLocks(
      `These bands cannot be met with ${length} taps, or any length of that parity, which the locked taps ask for.`,
    );
  const { taps } = length === shortest ? real : designAt(weightedByLimits(spec), length);
  return roundAround({ ...real, taps }, locks, options, plain.gain);
}

/** Integer taps for a designed filter, by rounding at the best scale. The verdict is measured on the integers. */
export function quantise(spec: FilterSpec, real: RealFilter, options: QuantiseOptions): IntegerFilter {
  const { bits, gain: rule, locks } = options;
  if (bits !== undefined) checkBits(bits);
  checkNotAllZero(real.taps, ["length"]);
  checkGain(real.taps, bits ?? MAX_BITS, rule);
  const mask = yardstick(spec, real);
  function* searches(): Generator<ScaleSearch> {
    for (const taps of designsToRound(spec, real)) yield new ScaleSearch(mask, taps, rule, exactCentreOf(real));
  }
  const meetable = spec.bands.some(hasLimit) && real.verdict.meetsSpec;
  const width = bits ?? (meetable || typeof rule !== "string" ? MAX_BITS : DEFAULT_BITS);
  const rounding = (bits === undefined && meetable ? cheapest(searches()) : undefined) ?? closest(searches(), width);
  const rounded = { ...rounding, taps: keepsLength(spec, real) ? rounding.taps : withoutZeroEnds(rounding.taps) };
  const { taps, gain } = locks ? withLocks(spec, real, rounded, locks, options) : rounded;

  const verdict = measure(spec, taps, gain);
  const blame = (): Finding => {
    if (locks && rounding.error < 1) return locksWarning(verdict);
    const meeting = cheapest(searches());
    return meeting || typeof rule === "string" ? widthWarning(verdict, width, meeting) : gainWarning(verdict, gain);
  };
  return { taps, gain, bits: signedBits(taps), verdict, warnings: meetable && !verdict.meetsSpec ? [blame()] : [] };
}

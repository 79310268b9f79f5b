// Trades a filter's spare margin for taps with cheaper bit patterns, after Mehendale and Sherlekar (2001).
import { Random } from "../area/random.ts";
import type { RealFilter } from "../design/index.ts";
import { pow } from "../plain-math.ts";
import { symmetryOf } from "../response.ts";
import type { Mask } from "../spec.ts";
import { hasLimit, wantsGain } from "../target.ts";
import { bestGain, measure } from "../verdict.ts";
import { clampGain, type GainRange, type GainRule, gainsNear } from "./gain.ts";
import { centred, type Locks } from "./locks.ts";
import { Margins } from "./margins.ts";
import { exactCentreOf } from "./quantise.ts";
import type { ScaledTaps } from "./rounding.ts";

const SCALING = { mostDb: 3, stepDb: 0.01 };
const FARTHEST_MOVE = 256;
const RANDOM_RUNS = 10;
/** About a second. */
const STEPS_PER_EFFORT = 200_000_000;
const STEPS_PER_UPDATE = 4_000_000;

export interface NearbyOptions {
  /** The cost of taps that lie near these, with the same length and the same zeros. */
  costNear(taps: readonly number[]): (taps: readonly number[]) => number;
  readonly bits: number;
  readonly gain: GainRule;
  readonly locks?: Locks;
  /** Left out, both are tried, and one after the other. */
  readonly only?: "scaling" | "moves";
  readonly effort: number;
  readonly seed: number;
}

type Priced = ScaledTaps & { readonly cost: number };

class NearbySearch {
  best: Priced;
  steps = 0;
  private readonly gains: GainRange;

  constructor(
    private readonly mask: Mask,
    private readonly real: RealFilter,
    private readonly start: ScaledTaps,
    private readonly options: NearbyOptions,
  ) {
    const isFree = exactCentreOf(real) === undefined && mask.bands.filter(hasLimit).some(wantsGain);
    const { gain } = start;
    this.gains = isFree ? gainsNear(gain, pow(10, SCALING.mostDb / 20), options.gain) : { from: gain, to: gain };
    this.best = this.priced(start);
  }

  /** Scaling can use up the margin that moves need, so moves also start from the taps as they are. */
  *run(): Generator<void> {
    const { only, locks, seed } = this.options;
    const unscaled = this.best;
    if (only !== "moves" && !locks) yield* this.scale();
    if (only === "scaling") return;
    const starts = [...new Set([this.best, unscaled])];
    for (const start of starts) yield* this.descend(start);
    const random = new Random(seed);
    for (let run = 0; run < RANDOM_RUNS; run++) for (const start of starts) yield* this.descend(start, random);
  }

  private priced({ taps, gain }: ScaledTaps): Priced {
    this.steps += 200 * taps.length + 2 * taps.length * taps.length;
    return { taps, gain, cost: this.options.costNear(taps)(taps) };
  }

  private fits(tap: number): boolean {
    return Math.abs(tap + 0.5) < 2 ** (this.options.bits - 1);
  }

  /** The taps with their best gain, if they meet the bands between the points of any grid too. */
  private measured(taps: number[]): ScaledTaps | undefined {
    this.steps += 20_000 + 100 * taps.length * taps.length;
    const gain = clampGain(bestGain(this.mask, taps), this.gains);
    return measure(this.mask, taps, gain).meetsSpec ? { taps, gain } : undefined;
  }

  /** A tap that is no longer zero would take a clock of its own. */
  private *scale(): Generator<void> {
    const products = (taps: readonly number[]) => taps.filter((tap) => tap !== 0).length;
    const stride = pow(10, SCALING.stepDb / 20);
    for (let gain = this.gains.from; gain < this.gains.to; gain *= stride) {
      const taps = this.real.taps.map((tap) => Math.sign(tap) * Math.round(Math.abs(tap) * gain) + 0);
      if (!taps.every((tap) => this.fits(tap)) || products(taps) > products(this.start.taps)) continue;
      const { cost } = this.priced({ taps, gain });
      const met = cost < this.best.cost ? this.measured(taps) : undefined;
      if (met) this.best = { ...met, cost };
      yield;
    }
  }

  /** Makes moves until none is left: the steepest each time, or with `random` the first that gains. */
  private *descend(from: Priced, random?: Random): Generator<void> {
    const { length } = from.taps;
    const sign = symmetryOf(from.taps) === "symmetric" ? 1 : -1;
    const cost = this.options.costNear(from.taps);
    const margins = new Margins(this.mask, from.taps, this.gains);
    this.steps += 20 * length * margins.points;
    const locked = centred(this.options.locks ?? [], length, null);
    const isHeld = (tap: number) => from.taps[tap] === 0 || locked[tap] !== null || this.real.fixedTaps?.includes(tap);
    const ways = [...Array(Math.ceil(length / 2)).keys()]
      .filter((tap) => !isHeld(tap) && !isHeld(length - 1 - tap))
      .flatMap((tap) => [1, -1].map((direction) => ({ tap, direction })));

    /** The nearest value in one direction that costs less, if the bands may allow it. */
    const moveOf = (now: Priced, { tap, direction }: (typeof ways)[number]) => {
      const taps = [...now.taps];
      for (let by = direction; Math.abs(by) <= FARTHEST_MOVE; by += direction) {
        const value = now.taps[tap] + by;
        if (!this.fits(value) || !this.fits(sign * value)) break;
        [taps[length - 1 - tap], taps[tap]] = [sign * value + 0, value];
        const saved = now.cost - cost(taps);
        this.steps += 6 * length + margins.points;
        // The values that keep to the bands lie together, so there are none beyond one that does not.
        const margin = margins.after(tap, by);
        if (margin === 0) break;
        if (saved > 0) return [{ tap, by, taps, saved, merit: margin * saved }];
      }
      return [];
    };

    for (let now: Priced | undefined = from; now; ) {
      const before: Priced = now;
      const moves = [];
      const order = ways.map((way) => ({ way, rank: random?.fraction() ?? 0 })).sort((a, b) => a.rank - b.rank);
      now = undefined;
      for (const [index, { way }] of order.entries()) {
        moves.push(...moveOf(before, way));
        yield;
        if (!random && index < order.length - 1) continue;
        for (const { tap, by, taps, saved } of moves.splice(0).sort((a, b) => b.merit - a.merit)) {
          const met = this.measured(taps);
          if (!met) continue;
          margins.move(tap, by);
          now = { ...met, cost: before.cost - saved };
          break;
        }
        if (now) break;
      }
      const judged = now && now.cost < this.best.cost ? this.priced(now) : undefined;
      if (judged && judged.cost < this.best.cost) this.best = judged;
    }
  }
}

/**
 * Scales the real taps by up to 3 dB and moves single pairs of integer ones, for the least cost within the bands. It
 * yields often, and may be left at any time. The same arguments give the same updates on every machine.
 * @param real at the gain that the bands ask for
 * @param start linear-phase taps that meet the bands
 */
export function* searchNearby(
  mask: Mask,
  real: RealFilter,
  start: ScaledTaps,
  options: NearbyOptions,
): Generator<{ best: ScaledTaps; progress: number }> {
  if (symmetryOf(start.taps) === "none" || !measure(mask, start.taps, start.gain).meetsSpec) {
    throw new RangeError("A search near some taps needs them to have linear phase and to meet the bands.");
  }
  const search = new NearbySearch(mask, real, start, options);
  const budget = options.effort * STEPS_PER_EFFORT;
  let due = STEPS_PER_UPDATE;
  for (const _ of search.run()) {
    if (search.steps >= budget) break;
    if (search.steps < due) continue;
    due = search.steps + STEPS_PER_UPDATE;
    yield { best: search.best, progress: search.steps / budget };
  }
  yield { best: search.best, progress: 1 };
}

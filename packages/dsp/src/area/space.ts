import { suitsLength } from "../design/forced-zeros.ts";
import type { RealFilter } from "../design/index.ts";
import type { FilterSpec } from "../design/methods.ts";
import { pow } from "../plain-math.ts";
import {
  clampGain,
  type GainRange,
  type GainRule,
  gainOfCentre,
  gainsNear,
  nearestGain,
  powerOfTwoBelow,
} from "../quantise/gain.ts";
import { centred, type Locks, mirroredLocks } from "../quantise/locks.ts";
import { exactCentreOf, keepsLength, type QuantiseOptions, yardstick } from "../quantise/quantise.ts";
import { largestScale, MAX_BITS, type ScaledTaps, withoutZeroEnds } from "../quantise/rounding.ts";
import type { Mask } from "../spec.ts";
import { bestGain, measure } from "../verdict.ts";
import { Cuts, type Meter } from "./cuts.ts";
import { Limits, mirrored } from "./limits.ts";
import { Relaxation } from "./relaxation.ts";

/** Integers for one half of a grid's taps, NaN where a tap is still open, and the gain that they are meant for. */
export interface Draft {
  readonly cuts: Cuts;
  readonly values: Float64Array;
  readonly gain: number;
}

/** Extra taps buy margin, which buys zeros and round values. The longest tried has this many more than the shortest. */
const extraTaps = (shortest: number) => Math.min(4 + Math.ceil(shortest / 4), 24);

/** The filters among which the search may choose: their lengths, their gains, and the taps that are not its to change. */
export class Space {
  readonly meter: Meter = { steps: 0 };
  /** Taps run from `-tapLimit` to `tapLimit - 1`. */
  readonly tapLimit: number;
  /** Whether a locked tap ties the gain down. */
  readonly anchored: boolean;
  /** The longest filter of each parity, none of whose taps is chosen. Shorter ones have zeros at their ends. */
  readonly blanks: readonly Omit<Draft, "gain">[];
  readonly finestLimit: number;
  /** The highest gain that the width of the taps and the rule allow. */
  readonly mostGain: number;
  private readonly mask: Mask;
  private readonly limits: Limits;
  private readonly rule: GainRule;
  private readonly keepsLength: boolean;
  /** A Nyquist filter's centre tap, which is an exact share of the gain. */
  private readonly exactCentre: number | undefined;

  constructor(spec: FilterSpec, real: RealFilter, { bits = MAX_BITS, gain, locks }: QuantiseOptions) {
    this.mask = yardstick(spec, real);
    this.limits = new Limits(this.mask, real.taps);
    this.rule = gain;
    this.finestLimit = Math.min(...this.mask.bands.map(({ deviation = Infinity }) => deviation));
    this.tapLimit = pow(2, bits - 1);
    const largest = largestScale(real.taps, bits);
    this.mostGain = gain === "power-of-two" ? powerOfTwoBelow(largest) : nearestGain(largest, gain);
    this.anchored = locks?.some(Boolean) ?? false;
    this.keepsLength = keepsLength(spec, real);
    this.exactCentre = exactCentreOf(real);

    const longest = Math.max(real.taps.length + extraTaps(real.taps.length), locks?.length ?? 0);
    const lengths = this.keepsLength ? [real.taps.length] : [longest, longest + 1];
    this.blanks = lengths
      .filter((length) => this.keepsLength || suitsLength(spec, length))
      .filter((length) => !locks || (length - locks.length) % 2 === 0)
      .map((length) => this.blank(length, real, locks));
  }

  /**
   * The relaxation of a draft, for gains up to a factor of `spread` from its own, or as near as is allowed.
   * Nothing if no real taps can complete the draft.
   */
  relax({ cuts, values, gain }: Draft, spread: number): Generator<void, Relaxation | undefined> {
    const { exactCentre, rule } = this;
    const gains = gainsNear(Math.min(gain, this.mostGain), spread, rule);
    if (exactCentre === undefined) return Relaxation.of(cuts, values, gains);
    const last = values.length - 1;
    const centre = values[last] || roundestBetween(gains.from * exactCentre, gains.to * exactCentre);
    const exact = nearestGain(gainOfCentre(centre, exactCentre), rule);
    return Relaxation.of(cuts, values.with(last, centre), { from: exact, to: exact });
  }

  /**
   * A gain up to about three times below `ideal`, or as near as is allowed. Each makes other values round.
   * @param depth how far below, from 0 to 1
   */
  gainBelow(ideal: number, depth: number): number {
    const { rule, mostGain } = this;
    const least = typeof rule === "string" ? 0 : rule.from;
    const high = Math.min(Math.max(ideal, 2 * least), mostGain);
    const low = Math.max(Math.min(ideal / 3, high / 1.3), least);
    return high * pow(low / high, depth);
  }

  /** An exact centre tap follows from the gain, so a pattern that is to serve other gains must forget its own. */
  withOpenCentre<Shape extends Draft>(draft: Shape): Shape {
    if (this.exactCentre === undefined) return draft;
    return { ...draft, values: draft.values.with(-1, this.blanks[0].values.at(-1) ?? Number.NaN) };
  }

  /** The draft with some of its taps open again, unless they may not change. */
  reopen(draft: Draft, picks: (tap: number) => boolean): Draft {
    const blank = this.blanks.find(({ cuts }) => cuts === draft.cuts) ?? draft;
    const centre = this.exactCentre === undefined ? -1 : draft.values.length - 1;
    return {
      ...draft,
      values: draft.values.map((value, tap) => (picks(tap) && tap !== centre ? blank.values[tap] : value)),
    };
  }

  /** A finished filter as a draft, if it is among those that may be chosen. */
  draftOf({ taps, gain }: ScaledTaps): Draft | undefined {
    const fits = ({ cuts }: Omit<Draft, "gain">) =>
      cuts.grid.length >= taps.length && (cuts.grid.length - taps.length) % 2 === 0;
    const blank = this.blanks.find(fits);
    if (!blank) return undefined;
    const padded = centred(taps, blank.cuts.grid.length, 0);
    return { cuts: blank.cuts, values: blank.values.map((_, tap) => padded[tap]), gain };
  }

  /** The taps of a finished draft, as they would be built but for a common factor. */
  tapsOf({ cuts, values }: Pick<Draft, "cuts" | "values">): number[] {
    const taps = mirrored(cuts.grid, values);
    return this.keepsLength ? taps : withoutZeroEnds(taps);
  }

  /** The filter at its best gain, if it meets every limit on the continuous bands. The grid alone is never trusted. */
  verified(taps: number[], gains: GainRange): ScaledTaps | undefined {
    const { mask, limits } = this;
    this.meter.steps += 60_000 + 60 * taps.length * taps.length;
    const gain = gains.from === gains.to ? gains.from : this.allowedGain(bestGain(mask, taps));
    if (!measure(mask, taps, gain).meetsSpec || !limits.keepsGapsDown(taps, gain)) return undefined;
    return { taps, gain };
  }

  /** The same filter without the factors of two that all its taps share, as far as the gain may fall. */
  reduced({ taps, gain }: ScaledTaps): ScaledTaps {
    const allowed = typeof this.rule === "string" || gain / 2 >= this.rule.from;
    if (!allowed || this.anchored || taps.some((tap) => tap % 2 !== 0)) return { taps, gain };
    return this.reduced({ taps: taps.map((tap) => tap / 2), gain: gain / 2 });
  }

  private allowedGain(gain: number): number {
    return typeof this.rule === "string" ? gain : clampGain(gain, this.rule);
  }

  private blank(length: number, real: RealFilter, locks: Locks = []): Omit<Draft, "gain"> {
    const cuts = new Cuts(this.limits.grid(length), this.meter);
    this.meter.steps += 40 * cuts.grid.rows.length;
    const locked = centred(mirroredLocks(locks, real.taps), length, null);
    const values = Float64Array.from(cuts.grid.columns, (_, tap) => locked[tap] ?? Number.NaN);
    for (const tap of real.fixedTaps ?? []) if (tap < values.length && real.taps[tap] === 0) values[tap] = 0;
    return { cuts, values };
  }
}

/** The integer with the most trailing zeros in a range, or the nearest to a range that holds none. */
function roundestBetween(from: number, to: number): number {
  let roundest = Math.max(Math.round(from), 1);
  for (let stride = 1; Math.ceil(from / stride) * stride <= to; stride *= 2)
    roundest = Math.ceil(from / stride) * stride;
  return roundest;
}

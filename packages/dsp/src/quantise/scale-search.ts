import type { Mask } from "../spec.ts";
import { topGain, wantsGain } from "../target.ts";
import { bestGain, measure, weightedError } from "../verdict.ts";
import { transposedCost } from "./cost.ts";
import { clampGain, type GainRange, type GainRule, gainOfCentre, powerOfTwoBelow } from "./gain.ts";
import { largestScale, MAX_BITS, MIN_BITS, roundScaled, type ScaledTaps } from "./rounding.ts";
import { Screen } from "./screen.ts";

export interface Rounding extends ScaledTaps {
  /** The weighted error on the continuous bands; with limits, 1 or less meets them. */
  readonly error: number;
}

/** The scales to try for one width, and the gains that the rule allows with them. */
interface Sweep {
  readonly from: number;
  readonly to: number;
  readonly gains: GainRange;
}

/** A rounding that is still to be measured, and the gains that it may have. */
interface Hopeful {
  readonly taps: number[];
  readonly gains: GainRange;
}

export function leastError(roundings: readonly Rounding[]): Rounding {
  return roundings.reduce((best, rounding) => (rounding.error < best.error ? rounding : best));
}

/** Scales tried for each width. Long filters get fewer: each costs more, and luck averages out over their taps. */
function scaleCount(length: number): number {
  return Math.ceil(Math.min(600, 40_000 / length));
}

/** Every scale rounds the same real taps differently, and some land far better than others. This finds those. */
export class ScaleSearch {
  private readonly screen: Screen;

  /** @param exactCentre a Nyquist filter's centre tap, which must stay exactly this share of the gain */
  constructor(
    private readonly mask: Mask,
    private readonly real: readonly number[],
    private readonly rule: GainRule,
    private readonly exactCentre?: number,
  ) {
    this.screen = new Screen(mask, real);
  }

  /** The cheapest rounding that meets the limits in the fewest bits that can, up to `mostBits`. */
  narrowest(mostBits = MAX_BITS): Rounding | undefined {
    for (let bits = MIN_BITS; bits <= mostBits; bits++) {
      const sweep = this.sweep(bits);
      if (!sweep) continue;
      const hopefuls = [...this.sift(sweep, () => 1)].map((each) => ({ ...each, cost: transposedCost(each.taps) }));
      for (const hopeful of hopefuls.sort((a, b) => a.cost - b.cost)) {
        const rounding = this.judge(hopeful);
        if (rounding.error < 1) return rounding;
      }
    }
    return undefined;
  }

  /**
   * The rounding with the least error in `bits`, if the gain allows any. A lucky scale can make up for a bit, so the
   * two widest sweeps are tried.
   */
  closest(bits: number): Rounding | undefined {
    const widths = Array.from({ length: bits - MIN_BITS + 1 }, (_, fewer) => bits - fewer);
    const sweeps = widths.flatMap((width) => this.sweep(width) ?? []).slice(0, 2);
    return sweeps.length > 0 ? leastError(sweeps.flatMap((sweep) => this.finalists(sweep))) : undefined;
  }

  /** The roundings of a sweep that look best on the screen, measured. */
  private finalists(sweep: Sweep): Rounding[] {
    const plain = new Float64Array(this.real.length);
    const plainGains = this.round(clampGain(sweep.to, sweep.gains), sweep, plain);
    const records: Hopeful[] = [{ taps: Array.from(plain), gains: plainGains }];
    let record = this.screen.error(plain, plainGains);
    // Improvements too small to matter are not worth a look at every probe.
    for (const hopeful of this.sift(sweep, () => 0.999 * record)) {
      record = Math.min(record, this.screen.error(hopeful.taps, hopeful.gains));
      records.push(hopeful);
    }
    return records.slice(-3).map((hopeful) => this.judge(hopeful));
  }

  /** Nothing if no gain that the rule allows gives taps of this width. */
  private sweep(bits: number): Sweep | undefined {
    const { real, rule } = this;
    const largest = largestScale(real, bits);
    const least = bits > MIN_BITS ? largestScale(real, bits - 1) : largest / 2;
    if (rule === "free") return { from: least, to: largest, gains: { from: least / 2, to: 2 * largest } };
    // Where the gain is bound, the scale may still stray from it by part of what the pass bands allow.
    const play =
      Math.min(0.1, ...this.mask.bands.filter(wantsGain).map((band) => (band.deviation ?? 0) / topGain(band))) / 2;
    const power = powerOfTwoBelow(largest);
    const gains = rule === "power-of-two" ? { from: power, to: power } : rule;
    if (gains.from > largest || (gains.to < least && bits > MIN_BITS && gains === rule)) return undefined;
    return {
      from: Math.max(gains.from, Math.min(least, gains.to)) * (1 - play),
      to: Math.min(gains.to * (1 + play), largest),
      gains,
    };
  }

  /** Rounds at one scale, and gives the gains that the result may have. */
  private round(scale: number, { gains }: Sweep, into: Float64Array): GainRange {
    const { real, exactCentre } = this;
    for (let n = 0; n < real.length; n++) into[n] = roundScaled(real[n], scale);
    if (exactCentre === undefined) return gains;
    const centre = roundScaled(exactCentre, clampGain(scale, gains)) || 1;
    const gain = clampGain(gainOfCentre(centre, exactCentre), gains);
    into[real.length >> 1] = centre;
    return { from: gain, to: gain };
  }

  /** Each distinct rounding of the sweep that the screen passes. */
  private *sift(sweep: Sweep, ceiling: () => number): Generator<Hopeful> {
    const { real } = this;
    const { from, to } = sweep;
    let [rounded, previous] = [new Float64Array(real.length), new Float64Array(real.length)];
    const largestTap = real.reduce((most, tap) => Math.max(most, Math.abs(tap)), 0);
    const steps = Math.min(scaleCount(real.length), Math.ceil(8 * (to - from) * largestTap) + 1);
    for (let step = 0; step <= steps; step++) {
      [rounded, previous] = [previous, rounded];
      const gains = this.round(to - ((to - from) * step) / steps, sweep, rounded);
      if (rounded.every((tap, n) => tap === previous[n])) continue;
      if (this.screen.passes(rounded, ceiling(), gains)) yield { taps: Array.from(rounded), gains };
    }
  }

  private judge({ taps, gains }: Hopeful): Rounding {
    const gain = gains.from === gains.to ? gains.from : clampGain(bestGain(this.mask, taps), gains);
    return { taps, gain, error: weightedError(this.mask, measure(this.mask, taps, gain)) };
  }
}

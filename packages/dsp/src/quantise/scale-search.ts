import type { Mask } from "../spec.ts";
import { topGain, wantsGain } from "../target.ts";
import { bestGain, measure, weightedError } from "../verdict.ts";
import { transposedCost } from "./cost.ts";
import {
  type GainRule,
  largestScale,
  MAX_BITS,
  MIN_BITS,
  powerOfTwoBelow,
  roundScaled,
  type ScaledTaps,
} from "./rounding.ts";
import { Screen } from "./screen.ts";

export interface Rounding extends ScaledTaps {
  /** The weighted error on the continuous bands; with limits, 1 or less meets them. */
  readonly error: number;
}

/** The scales to try for one width, and the gain that goes with them if the rule fixes it. */
interface Sweep {
  readonly from: number;
  readonly to: number;
  readonly gain?: number;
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

  constructor(
    private readonly mask: Mask,
    private readonly real: readonly number[],
    private readonly rule: GainRule,
  ) {
    this.screen = new Screen(mask, Float64Array.from(real));
  }

  /** The cheapest rounding that meets the limits in the fewest bits that can, up to `mostBits`. */
  narrowest(mostBits = MAX_BITS): Rounding | undefined {
    for (let bits = MIN_BITS; bits <= mostBits; bits++) {
      const sweep = this.sweep(bits);
      const hopefuls: { taps: number[]; cost: number }[] = [];
      this.sift(
        sweep,
        () => 1,
        (rounded) => {
          const taps = Array.from(rounded);
          hopefuls.push({ taps, cost: transposedCost(taps) });
        },
      );
      for (const { taps } of hopefuls.sort((a, b) => a.cost - b.cost)) {
        const rounding = this.judge(taps, sweep);
        if (rounding.error < 1) return rounding;
      }
    }
    return undefined;
  }

  /** The rounding with the least error in `bits`. A lucky scale can make up for a bit, so one fewer is tried too. */
  closest(bits: number): Rounding {
    const widths = bits > MIN_BITS ? [bits, bits - 1] : [bits];
    return leastError(widths.flatMap((width) => this.finalists(this.sweep(width))));
  }

  /** The roundings of a sweep that look best on the screen, measured. */
  private finalists(sweep: Sweep): Rounding[] {
    const records = [this.real.map((tap) => roundScaled(tap, sweep.gain ?? sweep.to))];
    let record = this.screen.error(Float64Array.from(records[0]), sweep.gain);
    // Improvements too small to matter are not worth a look at every probe.
    this.sift(
      sweep,
      () => 0.999 * record,
      (rounded) => {
        record = Math.min(record, this.screen.error(rounded, sweep.gain));
        records.push(Array.from(rounded));
      },
    );
    return records.slice(-3).map((taps) => this.judge(taps, sweep));
  }

  private sweep(bits: number): Sweep {
    const largest = largestScale(this.real, bits);
    if (this.rule === "free")
      return { from: bits > MIN_BITS ? largestScale(this.real, bits - 1) : largest / 2, to: largest };
    // With the gain fixed, the scale may still stray from it by part of what the pass bands allow.
    const gain = powerOfTwoBelow(largest);
    const play =
      Math.min(0.1, ...this.mask.bands.filter(wantsGain).map((band) => (band.deviation ?? 0) / topGain(band))) / 2;
    return { from: gain * (1 - play), to: Math.min(gain * (1 + play), largest), gain };
  }

  /** Shows `keep` each distinct rounding of the sweep that the screen passes. The array is reused. */
  private sift({ from, to, gain }: Sweep, ceiling: () => number, keep: (rounded: Float64Array) => void): void {
    const { real } = this;
    const rounded = new Float64Array(real.length);
    const largestTap = real.reduce((most, tap) => Math.max(most, Math.abs(tap)), 0);
    const steps = Math.min(scaleCount(real.length), Math.ceil(8 * (to - from) * largestTap) + 1);
    for (let step = 0; step <= steps; step++) {
      const scale = to - ((to - from) * step) / steps;
      let changed = false;
      for (let n = 0; n < real.length; n++) {
        const tap = roundScaled(real[n], scale);
        changed ||= tap !== rounded[n];
        rounded[n] = tap;
      }
      if (changed && this.screen.passes(rounded, ceiling(), gain ?? scale / 2, gain ?? scale * 2)) keep(rounded);
    }
  }

  private judge(taps: number[], sweep: Sweep): Rounding {
    const gain = sweep.gain ?? bestGain(this.mask, taps);
    return { taps, gain, error: weightedError(this.mask, measure(this.mask, taps, gain)) };
  }
}

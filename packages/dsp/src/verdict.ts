import { extreme, rippleGrid, trace } from "./peaks.ts";
import { type Curve, responseOf, symmetryOf } from "./response.ts";
import type { Mask } from "./spec.ts";
import { hasLimit, levelAt, type Target, targetsOf, unitAt, wantsGain, weightedByLimits } from "./target.ts";
import { toDb } from "./units.ts";

export interface BandVerdict {
  /** The largest linear error reached; in a differentiator's pass band, the error divided by frequency. */
  readonly deviation: number;
  readonly allowed?: number;
  readonly meets: boolean;
}

export interface Verdict {
  readonly meetsSpec: boolean;
  /** The least, over the bands with limits, of allowed / reached in dB. Negative for a miss; null with no limits. */
  readonly marginDb: number | null;
  readonly bands: readonly BandVerdict[];
}

/** A response beside what was wanted of it at one frequency, both times the band's weight. */
export interface Reading {
  readonly reached: number;
  readonly wanted: number;
}

/** Keeps the margin of an exact response finite, since JSON has no infinity. */
const MAX_MARGIN_DB = 300;

/** The response over one band, ready to be read at any gain. */
class BandResponse {
  private readonly reached: Curve;
  private readonly wanted: Curve;
  private readonly frequencies: number[];
  private readonly samples: readonly number[];

  constructor(
    readonly target: Target,
    taps: ArrayLike<number>,
  ) {
    const response = responseOf(taps);
    const signed = symmetryOf(taps) !== "none";
    this.reached = (f) => unitAt(target, f) * response(f);
    this.frequencies = rippleGrid(target.from, target.to, taps.length);
    this.samples = trace(this.reached, this.frequencies).values;
    // Bands limit the magnitude, so a band may be inverted as a whole, but may not change sign on the way.
    const agreement = this.samples
      .map((value, k) => value * levelAt(target, this.frequencies[k]))
      .reduce((strongest, product) => (Math.abs(product) > Math.abs(strongest) ? product : strongest));
    const polarity = agreement < 0 ? -1 : 1;
    this.wanted = signed ? (f) => polarity * levelAt(target, f) : (f) => Math.abs(levelAt(target, f));
  }

  /** The two places where the response, divided by `gain`, strays furthest above and below. Unweighted. */
  extremes(gain: number): Reading[] {
    const { frequencies, reached, wanted } = this;
    const error = {
      curve: (f: number) => reached(f) / gain - wanted(f),
      frequencies,
      values: this.samples.map((value, k) => value / gain - wanted(frequencies[k])),
    };
    return [extreme(error, 1), extreme(error, -1)].map(({ frequency }) => ({
      reached: reached(frequency),
      wanted: wanted(frequency),
    }));
  }
}

/** The largest error among the readings when the response is divided by `gain`. */
export function worstError(readings: readonly Reading[], gain: number): number {
  return readings.reduce((worst, { reached, wanted }) => Math.max(worst, Math.abs(reached / gain - wanted)), 0);
}

/** Judges `taps / gain`, symmetric or not, on the continuous bands. */
export function measure(mask: Mask, taps: ArrayLike<number>, gain = 1): Verdict {
  const bands = targetsOf(mask).map((target, index): BandVerdict => {
    const deviation = worstError(new BandResponse(target, taps).extremes(gain), gain);
    const allowed = mask.bands[index].deviation;
    return allowed === undefined ? { deviation, meets: true } : { deviation, allowed, meets: deviation <= allowed };
  });
  const margins = bands.flatMap(({ deviation, allowed }) => (allowed === undefined ? [] : toDb(allowed / deviation)));
  return {
    meetsSpec: bands.every((band) => band.meets),
    marginDb: margins.length > 0 ? Math.min(MAX_MARGIN_DB, ...margins) : null,
    bands,
  };
}

/** The largest deviation times its band's weight. */
export function weightedError(mask: Mask, verdict: Verdict): number {
  return Math.max(0, ...targetsOf(mask).map(({ weight }, index) => weight * verdict.bands[index].deviation));
}

/** The gain with the least `worstError`: where the worst overshoot, which falls as it rises, equals the shortfall. */
export function balancedGain(readings: readonly Reading[]): number {
  const overshoots = (gain: number): boolean => {
    let over = -Infinity;
    let under = -Infinity;
    for (const { reached, wanted } of readings) {
      const excess = Math.abs(reached) / gain - (reached < 0 ? -wanted : wanted);
      over = Math.max(over, excess);
      under = Math.max(under, -excess);
    }
    return over > under;
  };
  const guess =
    Math.max(...readings.map((r) => Math.abs(r.reached))) / Math.max(...readings.map((r) => Math.abs(r.wanted)));
  if (!(guess > 0 && guess < Infinity)) return 1;
  let low = guess / 1e6;
  let high = guess * 1e6;
  while (high > low * (1 + 1e-15)) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (!(middle > low && middle < high)) break;
    if (overshoots(middle)) low = middle;
    else high = middle;
  }
  return high;
}

/** The bands with a say in the gain. Limits on stop bands alone have none: a large enough divisor meets them all. */
function bandsThatSetGain(mask: Mask): Mask {
  const limited = mask.bands.filter(hasLimit);
  if (limited.length === 0) return mask;
  return weightedByLimits({ ...mask, bands: limited.some(wantsGain) ? limited : mask.bands.filter(wantsGain) });
}

/** The divisor of the taps that gives the widest margin or, with no limits, the least weighted error. */
export function bestGain(mask: Mask, taps: ArrayLike<number>): number {
  const responses = targetsOf(bandsThatSetGain(mask)).map((target) => new BandResponse(target, taps));
  // A flat band has its extremes at the same frequencies whatever the gain. Those of a slope move, and are chased.
  const rounds = responses.some(({ target }) => target.slope !== 0) ? 8 : 1;
  const readings: Reading[] = [];
  let gain = 1;
  for (let round = 0; round < rounds; round++) {
    for (const response of responses) {
      const { weight } = response.target;
      for (const { reached, wanted } of response.extremes(gain)) {
        readings.push({ reached: weight * reached, wanted: weight * wanted });
      }
    }
    gain = balancedGain(readings);
  }
  return gain;
}

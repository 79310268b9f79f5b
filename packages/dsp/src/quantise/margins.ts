import { rippleGrid } from "../peaks.ts";
import { cosPi, sinPi } from "../plain-math.ts";
import { symmetryOf } from "../response.ts";
import type { Mask } from "../spec.ts";
import { hasLimit, levelAt, targetsOf, unitAt, weightedByLimits } from "../target.ts";
import type { GainRange } from "./gain.ts";

const POINTS_PER_RIPPLE = 16;

/** The response of linear-phase taps on a grid, in units of the error allowed, as one pair of taps after another moves. */
export class Margins {
  readonly points: number;
  /** What a unit of each tap of the first half, with its mirror image, adds at each point. */
  private readonly shapes: Float64Array[];
  private readonly wanted: Float64Array;
  private readonly bandEnds: number[] = [];
  private readonly response: Float64Array;

  constructor(
    mask: Mask,
    taps: readonly number[],
    private readonly gains: GainRange,
  ) {
    const targets = targetsOf(weightedByLimits({ ...mask, bands: mask.bands.filter(hasLimit) }));
    const grid = targets.flatMap((target) => {
      const frequencies = rippleGrid(target.from, target.to, taps.length, POINTS_PER_RIPPLE);
      this.bandEnds.push((this.bandEnds.at(-1) ?? 0) + frequencies.length);
      return frequencies.map((frequency) => ({ target, frequency, weight: target.weight * unitAt(target, frequency) }));
    });
    const wave = symmetryOf(taps) === "symmetric" ? cosPi : sinPi;
    this.points = grid.length;
    this.shapes = taps.slice(0, Math.ceil(taps.length / 2)).map((_, tap) => {
      const apart = taps.length - 1 - 2 * tap;
      return Float64Array.from(grid, ({ frequency, weight }) => (apart > 0 ? 2 : 1) * weight * wave(frequency * apart));
    });
    this.response = new Float64Array(grid.length);
    for (const tap of this.shapes.keys()) this.move(tap, taps[tap]);
    this.wanted = Float64Array.from(
      grid,
      ({ target, frequency }, at) =>
        (this.response[at] < 0 ? -1 : 1) * target.weight * Math.abs(levelAt(target, frequency)),
    );
  }

  move(tap: number, by: number): void {
    for (let at = 0; at < this.points; at++) this.response[at] += by * this.shapes[tap][at];
  }

  /** The share of each band's limit that a move would leave unused, summed. It is 0 if no gain would keep to them. */
  after(tap: number, by: number): number {
    const { response, wanted, gains } = this;
    const shape = this.shapes[tap];
    let [least, most] = [1 / gains.to, 1 / gains.from];
    for (let at = 0; at < this.points; at++) {
      const reached = response[at] + by * shape[at];
      const level = reached < 0 ? -wanted[at] : wanted[at];
      least = Math.max(least, (level - 1) / Math.abs(reached));
      most = Math.min(most, (level + 1) / Math.abs(reached));
      if (least > most) return 0;
    }
    const scale = (least + most) / 2;
    let [margin, at] = [0, 0];
    for (const end of this.bandEnds) {
      let worst = 0;
      for (; at < end; at++) worst = Math.max(worst, Math.abs(scale * (response[at] + by * shape[at]) - wanted[at]));
      margin += 1 - worst;
    }
    return margin;
  }
}

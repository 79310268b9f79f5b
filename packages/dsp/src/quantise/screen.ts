import { rippleGrid } from "../peaks.ts";
import { responseOf } from "../response.ts";
import type { Mask } from "../spec.ts";
import { levelAt, targetsOf, unitAt } from "../target.ts";
import { balancedGain, type Reading, worstError } from "../verdict.ts";
import { clampGain, type GainRange } from "./gain.ts";

interface Probe {
  readonly frequency: number;
  /** Turns an amplitude into the weighted terms of `wanted`. */
  readonly weight: number;
  readonly wanted: number;
}

/**
 * A quick look at taps on a coarse grid, for sifting thousands of roundings of one filter. What it
 * rejects is certain to miss; what it passes must still be measured.
 */
export class Screen {
  private readonly probes: Probe[];

  constructor(mask: Mask, real: readonly number[]) {
    const response = responseOf(real);
    const probes = targetsOf(mask).flatMap((target) =>
      rippleGrid(target.from, target.to, real.length, 6).map((frequency) => {
        const weight = target.weight * unitAt(target, frequency);
        const reached = weight * response(frequency);
        const level = target.weight * Math.abs(levelAt(target, frequency));
        const wanted = reached < 0 ? -level : level;
        return { frequency, weight, wanted, error: Math.abs(reached - wanted) };
      }),
    );
    // Rounding is likeliest to break a limit where the real taps already come closest to it.
    this.probes = probes.sort((a, b) => b.error - a.error);
  }

  /** Whether one of these gains keeps the weighted error within `ceiling` at every probe. */
  passes(taps: ArrayLike<number>, ceiling: number, gains: GainRange): boolean {
    const { probes } = this;
    const response = responseOf(taps);
    let leastScale = 1 / gains.to;
    let mostScale = 1 / gains.from;
    for (let index = 0; index < probes.length; index++) {
      const probe = probes[index];
      const reached = probe.weight * response(probe.frequency);
      const wanted = reached < 0 ? -probe.wanted : probe.wanted;
      leastScale = Math.max(leastScale, (wanted - ceiling) / Math.abs(reached));
      mostScale = Math.min(mostScale, (wanted + ceiling) / Math.abs(reached));
      if (leastScale > mostScale) {
        // A probe that caught one rounding tends to catch the next, so it moves up the queue.
        probes[index] = probes[index >> 1];
        probes[index >> 1] = probe;
        return false;
      }
    }
    return true;
  }

  /** The weighted error at the probes, at the best of these gains. */
  error(taps: ArrayLike<number>, gains: GainRange): number {
    const response = responseOf(taps);
    const readings = this.probes.map(
      ({ frequency, weight, wanted }): Reading => ({
        reached: weight * response(frequency),
        wanted,
      }),
    );
    return worstError(readings, gains.from === gains.to ? gains.from : clampGain(balancedGain(readings), gains));
  }
}

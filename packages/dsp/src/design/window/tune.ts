import { extreme, rippleGrid, trace } from "../../peaks.ts";
import { amplitudeAt } from "../../response.ts";
import type { Mask } from "../../spec.ts";
import { levelAt, targetsOf, unitAt } from "../../target.ts";
import { tidy } from "../../wording.ts";
import { isAntisymmetric } from "../forced-zeros.ts";
import type { Adjustment } from "./shapes.ts";

/** A windowed filter's ripples die away from its cutoffs, so only this many at each band edge can be the worst. */
const EDGE_RIPPLES = 4;
const COARSE_STEPS = 14;
const FINE_STEPS = 16;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The weighted peak error near the band edges. */
function edgeError(mask: Mask, taps: readonly number[]): number {
  const values = Float64Array.from(taps);
  const reach = EDGE_RIPPLES / taps.length;
  const antisymmetric = isAntisymmetric(mask);
  const errors = targetsOf(mask).flatMap((target) => {
    const { from, to, weight } = target;
    const error = (f: number): number =>
      weight * Math.abs(unitAt(target, f) * amplitudeAt(values, antisymmetric, f) - levelAt(target, f));
    return [
      rippleGrid(from, Math.min(from + reach, to), taps.length, 4),
      rippleGrid(Math.max(to - reach, from), to, taps.length, 4),
    ].map((grid) => extreme(trace(error, grid), 1).value);
  });
  return Math.max(...errors);
}

/** The setting of a window that measures best: a coarse sweep, and then golden sections. */
export function bestSetting(mask: Mask, { least, most }: Adjustment, tapsAt: (setting: number) => number[]): number {
  let best = { setting: least, error: Infinity };
  const errorAt = (exact: number): number => {
    // Few digits, so that the setting that is reported gives the very same taps when it is typed in.
    const setting = tidy(exact, 4);
    const error = edgeError(mask, tapsAt(setting));
    if (error < best.error) best = { setting, error };
    return error;
  };
  const step = (most - least) / COARSE_STEPS;
  for (let k = 0; k <= COARSE_STEPS; k++) errorAt(least + k * step);

  // The probe lies 62 % of the way from `near` to `far`, and each step tries its mirror image.
  let near = Math.max(best.setting - step, least);
  let far = Math.min(best.setting + step, most);
  let probe = near + GOLDEN * (far - near);
  let error = errorAt(probe);
  for (let k = 0; k < FINE_STEPS; k++) {
    const mirror = near + far - probe;
    const mirrorError = errorAt(mirror);
    if (mirrorError < error) [far, probe, error] = [probe, mirror, mirrorError];
    else [near, far] = [far, mirror];
  }
  return best.setting;
}

import { amplitudeAt } from "../../response.ts";
import { tapsOf } from "../linear-phase.ts";
import { errorOf, type Problem } from "./problem.ts";
import type { Reference } from "./reference.ts";

export interface Realisation {
  readonly taps: Float64Array;
  /** How far the taps' weighted error strays from the levelled one on the reference. */
  readonly residual: number;
}

const MAX_PASSES = 8;

/**
 * The taps whose error is level on the reference. The DFT also samples the gaps, where interpolation magnifies
 * rounding by about 1 / ripple and would spoil a deep stop band, so what the taps still lack is fitted and added.
 */
export function realise(problem: Problem, reference: Reference): Realisation {
  const { ripple } = reference.fit();
  let best: Realisation = { taps: new Float64Array(problem.length), residual: Infinity };
  for (let pass = 0; pass < MAX_PASSES && best.residual > 1e-7 * Math.abs(ripple); pass++) {
    const base = best.taps;
    const lacking = reference.fit(pass === 0 ? undefined : (f) => amplitudeAt(base, problem.antisymmetric, f));
    const taps = tapsOf(lacking.amplitude, problem.length, problem.antisymmetric).map((tap, n) => tap + base[n]);
    const residual = reference.nodes.reduce((worst, { frequency, target }, k) => {
      const error = errorOf(target, frequency, amplitudeAt(taps, problem.antisymmetric, frequency));
      return Math.max(worst, Math.abs(error - (k % 2 === 0 ? ripple : -ripple)));
    }, 0);
    if (!(residual < best.residual)) break;
    best = { taps, residual };
  }
  return best;
}

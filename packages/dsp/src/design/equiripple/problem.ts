import type { Curve } from "../../response.ts";
import type { Mask } from "../../spec.ts";
import { levelAt, type Target, targetsOf, topGain, unitAt } from "../../target.ts";
import { isAntisymmetric } from "../forced-zeros.ts";
import { factorOf } from "../linear-phase.ts";

/**
 * The amplitude of every linear-phase filter is `factor(f) * P(cos 2 pi f)` for a polynomial P, so all four types are
 * one problem: the P with the least weighted peak error.
 */
export interface Problem {
  readonly targets: readonly Target[];
  readonly length: number;
  readonly antisymmetric: boolean;
  readonly factor: Curve;
  /** The optimum's error alternates at this many frequencies: one more than P has coefficients. */
  readonly alternations: number;
  /** Weighted errors this small are lost in rounding. */
  readonly noise: number;
}

/** A frequency of the reference, the set on which the error is made to alternate. */
export interface Node {
  readonly frequency: number;
  readonly target: Target;
}

export function problemOf(mask: Mask, length: number): Problem {
  const targets = targetsOf(mask);
  const antisymmetric = isAntisymmetric(mask);
  const coefficients = antisymmetric ? Math.floor(length / 2) : Math.ceil(length / 2);
  const scale = Math.max(...targets.map((target) => target.weight)) * Math.max(...mask.bands.map(topGain));
  return {
    targets,
    length,
    antisymmetric,
    factor: factorOf(antisymmetric, length),
    alternations: coefficients + 1,
    noise: 16 * Number.EPSILON * scale,
  };
}

/** The weighted error, wanted less reached, of an amplitude. */
export function errorOf(target: Target, frequency: number, amplitude: number): number {
  return target.weight * (levelAt(target, frequency) - unitAt(target, frequency) * amplitude);
}

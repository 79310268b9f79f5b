import type { Mask } from "../../spec.ts";
import { gapsOf, levelAt, targetsOf, topGain, unitAt } from "../../target.ts";
import { dot, largestMagnitude } from "../../vectors.ts";
import { isAntisymmetric } from "../forced-zeros.ts";
import { padded, withUsualSign } from "../linear-phase.ts";
import type { Draft, Method, Request } from "../method.ts";
import { type Equation, type Fit, fitTaps } from "./fit.ts";
import { quadrature } from "./quadrature.ts";

/** The least sum, over the bands, of weight times the integral of the squared error. */
export interface LeastSquaresSpec extends Request {
  readonly method: "least-squares";
}

/** Taps this far above the bands' gain are serving a gap, not the bands. */
const RUNAWAY = 1e3;
const MAX_FENCINGS = 8;

function bandEquations(mask: Mask, length: number): Equation[] {
  return targetsOf(mask).flatMap((target, index, targets) => {
    const { weight, deviation = 1 } = mask.bands[index];
    const rootWeight = weight === undefined ? 1 / deviation : Math.sqrt(weight);
    // A band may hold the ripples that the gaps beside it do not. A single frequency counts as one ripple wide.
    const reach = (targets[index + 1]?.from ?? 0.5) - (targets[index - 1]?.to ?? 0);
    const { from, to } = target;
    const nodes = to > from ? quadrature(from, to, reach * length) : [{ frequency: from, width: 1 / length }];
    return nodes.map(({ frequency, width }) => {
      const scale = rootWeight * Math.sqrt(width);
      return { frequency, scale: scale * unitAt(target, frequency), wanted: scale * levelAt(target, frequency) };
    });
  });
}

/** Light stop bands over the gaps. */
function fenceEquations(mask: Mask, length: number, rootWeight: number): Equation[] {
  return gapsOf(mask)
    .map(({ from, to }) => [from / mask.sampleRate, to / mask.sampleRate])
    .flatMap(([from, to]) => quadrature(from, to, (to - from) * length))
    .map(({ frequency, width }) => ({ frequency, scale: rootWeight * Math.sqrt(width), wanted: 0 }));
}

function design(mask: Mask, length: number): Draft {
  const equations = bandEquations(mask, length);
  const top = Math.max(...mask.bands.map(topGain));
  const errorOf = ({ residuals }: Fit): number => Math.sqrt(dot(residuals, residuals, equations.length));
  let fit = fitTaps(equations, length, isAntisymmetric(mask));
  const runsAway = fit.taps.length < length && largestMagnitude(fit.taps) > RUNAWAY * top;
  // The gaps are then held down just enough to cost about as much as the bands' own error.
  let iterations = 1;
  for (let before = Infinity; runsAway && iterations <= MAX_FENCINGS && errorOf(fit) < before / 2; iterations++) {
    before = errorOf(fit);
    fit = fitTaps([...equations, ...fenceEquations(mask, length, before / top)], length, isAntisymmetric(mask));
  }
  const whole = fit.taps.length === length;
  const draft = { taps: padded(withUsualSign(mask, fit.taps), length), converged: whole && !runsAway, iterations };
  return whole ? draft : { ...draft, usefulLength: fit.taps.length };
}

export const leastSquares: Method<LeastSquaresSpec> = { design, allowsJumps: true, erratic: true };

import { hasLimit, wantsGain } from "../target.ts";
import { type EquirippleSpec, equiripple } from "./equiripple/index.ts";
import { suitsLength } from "./forced-zeros.ts";
import { type LeastSquaresSpec, leastSquares } from "./least-squares/index.ts";
import type { Method } from "./method.ts";
import { type HalfBandSpec, halfBand } from "./nyquist/half-band.ts";
import { type NyquistSpec, nyquist } from "./nyquist/index.ts";
import { type GaussianSpec, gaussian, type RaisedCosineSpec, raisedCosine, rootRaisedCosine } from "./pulses.ts";
import { type WindowSpec, windowed } from "./window/index.ts";

/** A CIC compensator is an equiripple filter whose mask has a `cic`. */
export type FilterSpec =
  EquirippleSpec | LeastSquaresSpec | WindowSpec | HalfBandSpec | NyquistSpec | RaisedCosineSpec | GaussianSpec;

type MethodTable = { readonly [Spec in FilterSpec as Spec["method"]]: Method<Spec> };

const METHODS: MethodTable = {
  equiripple,
  "least-squares": leastSquares,
  window: windowed,
  "half-band": halfBand,
  nyquist,
  "raised-cosine": raisedCosine,
  "root-raised-cosine": rootRaisedCosine,
  gaussian,
};

export function methodOf(spec: FilterSpec): Method<FilterSpec> {
  return METHODS[spec.method];
}

/**
 * Whether taps should be rounded to suit the bands, and not merely to the nearest. Stop bands alone would be met by
 * shrinking the gain, and with no limits the peak error is a fair judge only of a method that aimed at it.
 */
export function bandsGuideRounding(spec: FilterSpec): boolean {
  return spec.bands.some(wantsGain) && (spec.bands.some(hasLimit) || !methodOf(spec).erratic);
}

/** Whether both the method and the bands are content with this length's parity. */
export function allowsLength(spec: FilterSpec, length: number): boolean {
  return suitsLength(spec, length) && (length % 2 === 1 || !methodOf(spec).centreTap);
}

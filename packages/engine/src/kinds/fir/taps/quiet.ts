import { type NearbyOptions, type RealFilter, type ScaledTaps, searchNearby, symmetryOf } from "@tapsmith/dsp";
import { maskOf } from "../filter/mask.ts";
import type { FirDesign } from "../schema.ts";
import { architectureOf } from "../structure.ts";
import { atUnitGain, signedBits } from "./round.ts";
import { gainRuleOf, locksOf } from "./settings.ts";

/**
 * Taps near some that meet the bands, which toggle less on their way to a shared multiplier. There is no such search
 * where the architecture has no bus for its taps, or where an edit has taken their symmetry.
 */
export function quieterTaps(
  design: FirDesign,
  real: RealFilter,
  start: ScaledTaps,
  options: Pick<NearbyOptions, "effort" | "only">,
): ReturnType<typeof searchNearby> | undefined {
  const { hardware, input, rate, coefficients, optimiser } = design;
  const { tapToggles, reloadsTaps } = architectureOf(hardware);
  if (!tapToggles || symmetryOf(start.taps) === "none") return undefined;
  const bits = coefficients.bits ?? signedBits(start.taps);
  const reloadBits = reloadsTaps?.(hardware) ? bits : undefined;
  return searchNearby(maskOf(design.filter), atUnitGain(design, real), start, {
    ...{ ...options, bits, gain: gainRuleOf(design), locks: locksOf(design), seed: optimiser.seed },
    costNear: (taps) => tapToggles({ taps, input, rate, reloadBits }, hardware),
  });
}

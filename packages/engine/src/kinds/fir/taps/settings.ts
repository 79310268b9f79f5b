// What the design file's coefficients section means, once everything that it leaves out is settled.
import { totalAdders } from "@tapsmith/cores";
import { type GainRule, type Locks, type RealFilter, type TapCost, whyOnlyRounded } from "@tapsmith/dsp";
import { fingerprint } from "../../../stages/fingerprint.ts";
import { isDesigned, specOf } from "../filter/real-filter.ts";
import { keepsFullScale } from "../output-format.ts";
import type { FirDesign, FirFile } from "../schema.ts";
import { architectureOf } from "../structure.ts";

/** Locks are left out: locking a tap where it stands is no reason to search again. */
export function basisOf({ filter, coefficients = {} }: FirFile, design: FirDesign): string {
  return fingerprint([filter, { ...coefficients, locked: undefined }, keepsFullScale(design)]);
}

/** Whether the user gave the very integers that are built. */
export function hasGivenIntegers({ filter }: FirDesign): boolean {
  return !isDesigned(filter) && !filter.minimumPhase && (filter.taps?.every(Number.isInteger) ?? false);
}

export function gainRuleOf(design: FirDesign): GainRule {
  const usual = keepsFullScale(design) || design.filter.bands.length === 0 ? "power-of-two" : "free";
  return design.coefficients.gain ?? usual;
}

export function locksOf(design: FirDesign): Locks | undefined {
  const { locked } = design.coefficients;
  return locked?.some((value) => value !== null) && !hasGivenIntegers(design) ? locked : undefined;
}

/** Why this design's taps cannot be chosen for area, if that is so, as a clause. */
export function obstacleToSearch(design: FirDesign, real: RealFilter): string | undefined {
  return hasGivenIntegers(design) ? "integer taps are used as they are" : whyOnlyRounded(specOf(design.filter), real);
}

/** The cost that taps are chosen by, and the parts of the design that it depends on. */
export function tapCostOf({ coefficients, hardware, input, optimiser }: FirDesign): { cost: TapCost; inputs: unknown } {
  const { maxDepth, adderInputs } = optimiser;
  const limits = { maxDepth, adderInputs };
  if (coefficients.cost === "adders") return { cost: totalAdders(limits), inputs: limits };
  const request = { input, pipelined: optimiser.objective === "registers", limits };
  return {
    cost: architectureOf(hardware).tapCost(request, hardware),
    inputs: [request, { ...hardware, language: undefined, clock: undefined }],
  };
}

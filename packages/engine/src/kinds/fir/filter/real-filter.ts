import {
  bestGain,
  checkMask,
  designFilter,
  givenZeroWarnings,
  type Mask,
  measure,
  type RealFilter,
  toMinimumPhase,
} from "@tapsmith/dsp";
import { refuse } from "../../../design/problems.ts";
import { blamingFilter, maskOf } from "./mask.ts";
import { isDesigned } from "./methods.ts";
import type { Filter } from "./schema.ts";
import { checkMethod, specOf, unusedKeyWarnings } from "./spec.ts";

export { isDesigned, specOf };

/** What the user's own taps must be divided by to meet their bands: real taps that already meet them are left alone. */
export function givenGain(mask: Mask, taps: readonly number[]): number {
  const asTheyAre = mask.bands.length === 0 || (!taps.every(Number.isInteger) && measure(mask, taps).meetsSpec);
  return asTheyAre ? 1 : bestGain(mask, taps);
}

function givenFilter(filter: Filter): RealFilter {
  const { taps, length } = filter;
  if (!taps) refuse(["filter", "taps"], 'The method "given" needs the taps, as a list of numbers.');
  if (taps.every((tap) => tap === 0)) refuse(["filter", "taps"], "Every tap is 0, so the filter would pass nothing.");
  if (length !== undefined && length !== taps.length) {
    const path = ["filter", "length"];
    refuse(path, `The length is ${length}, but ${taps.length} taps are given.`, {
      label: "Remove it",
      path,
      value: undefined,
    });
  }
  const mask = maskOf(filter);
  if (mask.bands.length > 0) checkMask(mask, { allowsJumps: true });
  const real = filter.minimumPhase ? { ...toMinimumPhase(mask, taps), keepsShape: true } : { taps, warnings: [] };
  return {
    ...real,
    converged: true,
    iterations: 0,
    weightedError: 0,
    verdict: measure(mask, real.taps, givenGain(mask, real.taps)),
    warnings: [...givenZeroWarnings(mask, taps), ...real.warnings],
  };
}

/** Other tools write a differentiator's ramp as a band from one gain to another. Here that makes a parabola. */
function doubleSlopeWarnings({ type, bands }: Filter): RealFilter["warnings"] {
  const message =
    "A differentiator's response is gain x frequency, so a sloped gain bends it. For a straight line, give one gain.";
  return bands.flatMap(({ gainTo }, index) =>
    type === "differentiator" && gainTo !== undefined ? [{ path: ["bands", index, "gainTo"], message }] : [],
  );
}

/** The real-valued taps, designed or given, and their evidence. */
export function realFilter(filter: Filter): RealFilter {
  checkMethod(filter);
  const real = blamingFilter(filter, () => (isDesigned(filter) ? designFilter(specOf(filter)) : givenFilter(filter)));
  return { ...real, warnings: [...unusedKeyWarnings(filter), ...doubleSlopeWarnings(filter), ...real.warnings] };
}

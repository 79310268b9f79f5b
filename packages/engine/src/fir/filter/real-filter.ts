import { bestGain, checkMask, designFilter, type FilterSpec, type Mask, measure, type RealFilter } from "@tapsmith/dsp";
import { refuse } from "../../design/problems.ts";
import type { FirDesign } from "../schema.ts";
import { blamingFilter, maskOf } from "./mask.ts";

type Filter = FirDesign["filter"];

export function isDesigned({ method, taps }: Pick<Filter, "method" | "taps">): boolean {
  return method === undefined ? taps === undefined : method !== "given";
}

export function specOf(filter: Filter): FilterSpec {
  return { ...maskOf(filter), method: "equiripple", length: filter.length ?? filter.taps?.length };
}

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
  if (mask.bands.length > 0) checkMask(mask);
  return {
    taps,
    converged: true,
    iterations: 0,
    weightedError: 0,
    verdict: measure(mask, taps, givenGain(mask, taps)),
    warnings: [],
  };
}

/** The real-valued taps, designed or given, and their evidence. */
export function realFilter(filter: Filter): RealFilter {
  if (!isDesigned(filter)) return blamingFilter(filter, () => givenFilter(filter));
  if (filter.taps) {
    refuse(
      ["filter", "taps"],
      `The method "${filter.method}" designs its own taps, so these would not be used.`,
      { label: "Use these taps", path: ["filter", "method"], value: "given" },
      { label: "Design new taps", path: ["filter", "taps"], value: undefined },
    );
  }
  return blamingFilter(filter, () => designFilter(specOf(filter)));
}

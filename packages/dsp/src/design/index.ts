import { checkMask } from "../check-mask.ts";
import type { Finding } from "../spec.ts";
import { hasLimit } from "../target.ts";
import { measure, weightedError } from "../verdict.ts";
import { countOf, refuse, setLength } from "../wording.ts";
import { type Candidate, designAt } from "./candidate.ts";
import { checkForcedZeros, forcedZeroWarnings } from "./forced-zeros.ts";
import { gapPeakWarnings } from "./gaps.ts";
import { checkLength, designShortest, lengthWarnings } from "./length.ts";
import { type FilterSpec, methodOf } from "./methods.ts";
import { toMinimumPhase } from "./minimum-phase.ts";

export interface RealFilter extends Candidate {
  readonly warnings: Finding[];
}

function convergenceWarnings({ converged, usefulLength }: Candidate): Finding[] {
  if (converged || usefulLength !== undefined) return [];
  const message =
    "The design did not converge: the best filter of this length is beyond double precision, most often because its " +
    "gain runs away in a wide gap. These taps are the nearest that were found, and the figures are measured on them. " +
    "Fewer taps, or narrower gaps between the bands, usually settle it.";
  return [{ path: ["length"], message }];
}

/** The length that the designer or the method sets; undefined where it must be searched for. */
function setLengthOf(spec: FilterSpec): number | undefined {
  const searchable = spec.bands.length > 0 && spec.bands.every(hasLimit);
  return spec.length ?? (searchable ? undefined : methodOf(spec).usualLength?.(spec));
}

function withMinimumPhase(spec: FilterSpec, { fixedTaps: _, ...filter }: RealFilter): RealFilter {
  const { taps, warnings } = toMinimumPhase(spec, filter.taps);
  const verdict = measure(spec, taps);
  return {
    ...filter,
    taps,
    verdict,
    weightedError: weightedError(spec, verdict),
    keepsShape: true,
    warnings: [...filter.warnings, ...warnings],
  };
}

/**
 * Real taps for a specification: of its length, or else the shortest that meet its limits. Throws a SpecError for
 * what cannot be designed; a length that misses the limits is only a warning.
 */
export function designFilter(spec: FilterSpec): RealFilter {
  const method = methodOf(spec);
  checkMask(spec, method);
  const length = setLengthOf(spec);
  if (length !== undefined) checkLength(spec, length);
  checkForcedZeros(spec, length);
  method.check?.(spec);

  const filter = length === undefined ? designShortest(spec) : designAt(spec, length);
  if (length !== undefined && filter.taps.every((tap) => tap === 0)) {
    const message = `With ${countOf(length, "tap")}, every tap is 0, so the filter would pass nothing. Use more taps.`;
    refuse(["length"], message, [setLength(length + 2)]);
  }
  const warnings = [
    ...(length === undefined ? [] : [...forcedZeroWarnings(spec, length), ...lengthWarnings(spec, filter)]),
    ...(method.warnings?.(spec, filter) ?? []),
    ...(method.onlyJudged ? [] : gapPeakWarnings(spec, filter)),
    ...convergenceWarnings(filter),
  ];
  return spec.minimumPhase ? withMinimumPhase(spec, { ...filter, warnings }) : { ...filter, warnings };
}

import { checkMask } from "../check-mask.ts";
import type { Finding } from "../spec.ts";
import { type Candidate, designAt } from "./candidate.ts";
import { checkForcedZeros, forcedZeroWarnings } from "./forced-zeros.ts";
import { gapPeakWarnings } from "./gaps.ts";
import { checkLength, designShortest, lengthWarnings } from "./length.ts";
import { type FilterSpec, methodOf } from "./methods.ts";

export interface RealFilter extends Candidate {
  readonly warnings: Finding[];
  /**
   * Indices of the taps that must stay exactly `gain * taps[index]` as integers: the zeros of a half-band or Nyquist
   * filter, and its centre tap of 1 / L. Such a filter keeps its length too.
   */
  readonly fixedTaps?: readonly number[];
  /** The taps' shape is the point, or they have no linear phase, so they are only rounded and keep their length. */
  readonly keepsShape?: boolean;
}

function convergenceWarnings({ converged, usefulLength }: Candidate): Finding[] {
  if (converged || usefulLength !== undefined) return [];
  const message =
    "The design did not converge: the best filter of this length is beyond double precision, most often because its " +
    "gain runs away in a wide gap. These taps are the nearest that were found, and the figures are measured on them. " +
    "Fewer taps, or narrower gaps between the bands, usually settle it.";
  return [{ path: ["length"], message }];
}

/**
 * Real taps for a specification: of its length, or else the shortest that meet its limits. Throws a SpecError for
 * what cannot be designed; a length that misses the limits is only a warning.
 */
export function designFilter(spec: FilterSpec): RealFilter {
  const { length } = spec;
  checkMask(spec);
  if (length !== undefined) checkLength(spec, length);
  checkForcedZeros(spec, length);
  methodOf(spec).check?.(spec);

  const filter = length === undefined ? designShortest(spec) : designAt(spec, length);
  const warnings = [
    ...(length === undefined ? [] : [...forcedZeroWarnings(spec, length), ...lengthWarnings(spec, filter)]),
    ...gapPeakWarnings(spec, filter),
    ...convergenceWarnings(filter),
  ];
  return { ...filter, warnings };
}

import { measure, type Verdict, weightedError } from "../verdict.ts";
import type { Draft } from "./method.ts";
import { type FilterSpec, methodOf } from "./methods.ts";

/** A method's draft, measured. */
export interface Candidate extends Draft {
  readonly verdict: Verdict;
  /** The largest deviation times its band's weight. */
  readonly weightedError: number;
}

export function designAt(spec: FilterSpec, length: number): Candidate {
  const draft = methodOf(spec).design(spec, length);
  const verdict = measure(spec, draft.taps);
  return { ...draft, verdict, weightedError: weightedError(spec, verdict) };
}

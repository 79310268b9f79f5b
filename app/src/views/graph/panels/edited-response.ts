import { measure } from "@tapsmith/dsp";
import type { SolvedFir } from "@tapsmith/engine";
import { type MagnitudeCurves, magnitudeCurves } from "../../response/curves.ts";

export interface EditedResponse {
  readonly chosen: MagnitudeCurves;
  readonly edited: MagnitudeCurves;
  /** Null where the bands set no limit. */
  readonly marginDb: number | null;
  readonly meetsSpec: boolean;
}

/** The responses of a filter's own taps and of others, at the same gain. */
export function editedResponse(solved: SolvedFir, taps: number[]): EditedResponse {
  const { mask, coefficients } = solved;
  const { marginDb, meetsSpec } = measure(mask, taps, coefficients.gain);
  const edited = magnitudeCurves({ ...solved, coefficients: { ...coefficients, taps } });
  return { chosen: magnitudeCurves(solved), edited, marginDb, meetsSpec };
}

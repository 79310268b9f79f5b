import { centred, symmetryOf } from "@tapsmith/dsp";
import type { FirFile } from "../schema.ts";
import type { SolvedFir } from "../solve.ts";
import { basisOf, hasGivenIntegers, locksOf } from "./settings.ts";

/** For each of the chosen taps, whether it is locked. */
export function lockedTaps({ design, coefficients: { taps } }: SolvedFir): boolean[] {
  const locked = centred(locksOf(design) ?? [], taps.length, null).map((value) => value !== null);
  return symmetryOf(taps) === "none" ? locked : locked.map((own, index) => own || locked[taps.length - 1 - index]);
}

/**
 * The design file with these integer taps as its chosen ones, at the present gain. It holds no adder graph, so one is
 * searched for unless the caller adds its own.
 * @param locked which taps are locked, at their new values; left out, those that are now
 */
export function withTaps(solved: SolvedFir, taps: readonly number[], locked = lockedTaps(solved)): FirFile {
  const { file, design } = solved;
  const { locked: _, ...settings } = file.coefficients ?? {};
  const locks = locked.includes(true) && { locked: taps.map((tap, index) => (locked[index] ? tap : null)) };
  const { coefficients: __, ...rest } = file;
  const edited: FirFile = {
    ...(locks || Object.keys(settings).length > 0 ? { ...file, coefficients: { ...settings, ...locks } } : rest),
    filter: hasGivenIntegers(design) ? { ...file.filter, taps: [...taps] } : file.filter,
  };
  const chosen = { basis: basisOf(edited, design), taps: [...taps], gain: solved.coefficients.gain };
  return { ...edited, chosen: { coefficients: chosen } };
}

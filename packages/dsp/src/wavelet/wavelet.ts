import { SpecError } from "../spec.ts";
import { bankFromTaps, type GivenTaps } from "./bank.ts";
import { namedStructure, WAVELET_NAMES } from "./families.ts";
import { bankFromZeros, type ZeroSplit } from "./half-band.ts";
import { latticeFromAngles } from "./lattice.ts";
import { type LiftingStep, liftingOf } from "./lifting.ts";
import type { Structure } from "./structure.ts";

/** A bank of the user's own, in exactly one of four ways. */
export interface CustomWavelet {
  readonly taps?: GivenTaps;
  readonly lifting?: { readonly steps: readonly LiftingStep[]; readonly lowGain?: number; readonly highGain?: number };
  /** Of a lattice, in degrees. */
  readonly angles?: readonly number[];
  readonly halfBand?: ZeroSplit;
}

/** One of `WAVELET_NAMES`, or a custom bank. */
export type WaveletSpec = string | CustomWavelet;

function under<Result>(key: string, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const { path, message, mends } = error.finding;
    const moved = mends?.map((mend) => ({ ...mend, path: [key, ...mend.path] }));
    throw new SpecError({ path: [key, ...path], message, mends: moved });
  }
}

/** A wavelet in the form in which it is defined. Throws a `SpecError`, with a path inside `spec`, if it is none. */
export function defineWavelet(spec: WaveletSpec): Structure {
  if (typeof spec === "string") {
    if (WAVELET_NAMES.includes(spec)) return namedStructure(spec);
    throw new SpecError({ path: [], message: `There is no wavelet ${JSON.stringify(spec)}.` });
  }
  const { taps, lifting, angles, halfBand } = spec;
  if ([taps, lifting, angles, halfBand].filter(Boolean).length === 1) {
    if (taps) return { form: "taps", ...under("taps", () => bankFromTaps(taps)) };
    if (angles) return under("angles", () => latticeFromAngles(angles));
    if (halfBand) return { form: "taps", ...under("halfBand", () => bankFromZeros(halfBand)) };
  }
  if (!lifting || taps || angles || halfBand) {
    throw new SpecError({ path: [], message: "A custom bank has exactly one of taps, lifting, angles and halfBand." });
  }
  const lost = (["lowGain", "highGain"] as const).find((gain) => lifting[gain] === 0);
  if (lost) {
    const mends = [{ label: "Leave the band unscaled", path: ["lifting", lost], value: 1 }];
    throw new SpecError({ path: ["lifting", lost], message: "A gain of 0 loses the band for good.", mends });
  }
  return liftingOf(lifting.steps, lifting.lowGain, lifting.highGain);
}

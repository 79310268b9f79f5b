// The unquantised wavelet of a design.
import {
  bankOf,
  codingGainDb,
  dcLeakage,
  defineWavelet,
  type Form,
  inForm,
  isOrthogonal,
  reconstructionError,
  SpecError,
  type Structure,
  vanishingMoments,
  WAVELET_FAMILIES,
  WAVELET_NAMES,
  type WaveletSpec,
} from "@tapsmith/dsp";
import { nearestWord } from "../../design/nearest.ts";
import { describeProblem, type Problem, refuse, showValue } from "../../design/problems.ts";
import type { FilterDesign } from "../../library/api.d.ts";
import type { DwtDesign } from "./schema.ts";

function blamingWavelet<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const { path, message, mends = [] } = error.finding;
    refuse(["wavelet", ...path], message, ...mends.map((mend) => ({ ...mend, path: ["wavelet", ...mend.path] })));
  }
}

/** In the form in which it is defined. */
export function realWavelet(spec: WaveletSpec): Structure {
  if (typeof spec === "string" && !WAVELET_NAMES.includes(spec)) {
    const meant = nearestWord(spec, WAVELET_NAMES);
    const known = WAVELET_FAMILIES.map(({ names }) => (names.length > 3 ? `${names[0]} to ${names.at(-1)}` : names));
    refuse(
      ["wavelet"],
      `${showValue(spec)} is not a known wavelet. Choose one of ${known.flat().join(", ")}, or give a custom bank.`,
      ...(meant ? [{ label: `Use ${meant}`, path: ["wavelet"], value: meant }] : []),
    );
  }
  return blamingWavelet(() => defineWavelet(spec));
}

/** What is to be quantised. */
export function idealStructure(wavelet: Structure, form: Form, { coefficients }: DwtDesign): Structure {
  const structure = blamingWavelet(() => inForm(wavelet, form));
  if (!coefficients.lossless) return structure;
  if (structure.form === "lifting") return { ...structure, gains: [1, 1], inverseGains: [1, 1] };
  const path = ["coefficients", "lossless"];
  refuse(path, "Only lifting steps can undo their own rounding.", { label: "Allow loss", path, value: undefined });
}

export function waveletWarnings(wavelet: Structure): Problem[] {
  const error = wavelet.form === "taps" ? reconstructionError(bankOf(wavelet)) : 0;
  if (error < 1e-9) return [];
  const miss = `These taps reconstruct only to ${error.toPrecision(2)} of the signal's peak`;
  return [
    { path: ["wavelet"], message: `${miss}. Lifting steps and lattices are those of the nearest bank that is exact.` },
  ];
}

export function waveletLabel(spec: WaveletSpec): string {
  return typeof spec === "string" ? spec : "custom";
}

/** What `tapsmith design` tells of a wavelet. Its limits are for the quantised constants, so it cannot miss them. */
export function waveletDesign(design: DwtDesign): FilterDesign {
  const wavelet = realWavelet(design.wavelet);
  const bank = bankOf(wavelet);
  return {
    taps: [...bank.decLo],
    ...{ meetsSpec: true, marginDb: null, converged: true, settled: {}, bands: [] },
    warnings: waveletWarnings(wavelet).map(describeProblem),
    wavelet: {
      ...bank,
      orthogonal: isOrthogonal(bank),
      vanishingMoments: vanishingMoments(bank),
      codingGainDb: codingGainDb(bank, design.levels),
      reconstructionError: reconstructionError(bank),
      dcLeakage: dcLeakage(bank),
    },
  };
}

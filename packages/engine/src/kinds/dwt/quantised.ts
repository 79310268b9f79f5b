import { csdWeight, oddPart } from "@tapsmith/adder-graph";
import {
  asIntegers,
  BANK_ERRORS,
  type Bank,
  type BankErrors,
  bankErrors,
  bankOf,
  constantsOf,
  FILTER_NAMES,
  limitsUsed,
  pow,
  quantiseBank,
  roundedBank,
  type Structure,
} from "@tapsmith/dsp";
import { type Problem, refuse } from "../../design/problems.ts";
import type { StageCache } from "../../stages/context.ts";
import { fingerprint, stillHolds } from "../../stages/fingerprint.ts";
import { type DwtDesign, type DwtFile, MAX_CONSTANT_FRACTION_BITS } from "./schema.ts";

/** The bank that is built, with its evidence. */
export interface QuantisedBank {
  readonly structure: Structure;
  /** The filters that the structure amounts to. */
  readonly bank: Bank;
  readonly errors: BankErrors;
  readonly limits: BankErrors;
  readonly meetsLimits: boolean;
  readonly basis: string;
  readonly warnings: readonly Problem[];
}

export const ERROR_LABELS = {
  reconstructionError: "Reconstruction error",
  dcLeakage: "DC leakage",
  bandError: "Band error",
};

/** An image is filtered twice a level, and its mean goes through every pass, so the misses add up. */
const IMAGE_SPARE_BITS = 4;
const STORED = ["chosen", "bank"];
const CHOOSE_AGAIN = { label: "Choose again", path: STORED, value: undefined };

/** Adders for one constant, where each either joins the input or multiplies by 2^k plus or minus 1. */
function chainCosts(): (constant: number) => number {
  const known = new Map<number, number>();
  return function adders(constant): number {
    const odd = oddPart(constant);
    const digits = csdWeight(odd);
    if (digits <= 3) return Math.max(0, digits - 1);
    let least = known.get(odd);
    if (least !== undefined) return least;
    least = 1 + Math.min(adders(odd - 1), adders(odd + 1));
    for (let power = 4; power < odd; power *= 2) {
      for (const factor of [power - 1, power + 1])
        if (odd % factor === 0) least = Math.min(least, 1 + adders(odd / factor));
    }
    known.set(odd, least);
    return least;
  };
}

function checkStored(structure: Structure): void {
  const fault = (message: string) => refuse([...STORED, "structure"], message, CHOOSE_AGAIN);
  const fine = constantsOf(structure).find((constant) => asIntegers([constant]).shift > MAX_CONSTANT_FRACTION_BITS);
  if (fine !== undefined)
    fault(`${fine} is not a whole number over a power of two up to 2^${MAX_CONSTANT_FRACTION_BITS}.`);
  if (structure.form !== "taps") return;
  const { length } = structure.decLo;
  if (length % 2 === 1 || FILTER_NAMES.some((name) => structure[name].length !== length)) {
    fault("The four filters must have one even length.");
  }
}

function missesOf(errors: BankErrors, limits: BankErrors, mends: Problem["mends"]): Problem[] {
  return BANK_ERRORS.filter((key) => limitsUsed({ ...limits, [key]: errors[key] }, limits) > 1).map((key) => ({
    path: ["coefficients", key],
    message: `${ERROR_LABELS[key]} is ${errors[key].toPrecision(2)}, above the limit of ${Number(limits[key].toPrecision(2))}.`,
    mends,
  }));
}

/** Plain rounding to an architecture's own precision, which is held only to the limits that the file states. */
export function roundBank({ wavelet, coefficients = {} }: DwtFile, ideal: Structure, bits: number): QuantisedBank {
  const { reconstructionError = Infinity, dcLeakage = Infinity, bandError = Infinity } = coefficients;
  const limits = { reconstructionError, dcLeakage, bandError };
  const structure = roundedBank(ideal, bits);
  const bank = bankOf(structure);
  const errors = bankErrors(bank, bankOf(ideal));
  const warnings = missesOf(errors, limits, []);
  const basis = fingerprint([wavelet, ideal.form, bits]);
  return { structure, bank, errors, limits, meetsLimits: warnings.length === 0, basis, warnings };
}

/** The stored constants if they still hold, or else the cheapest found within the design's limits. */
export async function chooseBank(
  file: DwtFile,
  design: DwtDesign,
  ideal: Structure,
  cache: StageCache,
): Promise<QuantisedBank> {
  const { dcLeakage, bandError, maxFractionBits: bits } = design.coefficients;
  const spareBits = design.size.length === 2 ? [IMAGE_SPARE_BITS] : [];
  const { reconstructionError = Math.max(pow(2, -design.input.bits - (spareBits.at(0) ?? 0)), 1e-6) } =
    design.coefficients;
  const limits = { reconstructionError, dcLeakage, bandError };
  const basis = fingerprint([design.wavelet, ideal.form, file.coefficients ?? {}, design.input.bits, ...spareBits]);
  const chosen = design.chosen?.bank;
  const stored = chosen && stillHolds(chosen, basis) && chosen.structure.form === ideal.form && chosen.structure;
  if (stored) checkStored(stored);
  const structure =
    stored ||
    (await cache.remember("quantised bank", [ideal, limits, bits], () =>
      quantiseBank(ideal, { limits, bits, adders: chainCosts() }),
    ));

  const bank = bankOf(structure);
  const precision = ["coefficients", "maxFractionBits"];
  const finer =
    bits < MAX_CONSTANT_FRACTION_BITS
      ? [{ label: "Allow more bits", path: precision, value: MAX_CONSTANT_FRACTION_BITS }]
      : [];
  const [path, mends] = stored ? [STORED, [CHOOSE_AGAIN]] : [precision, finer];
  if (FILTER_NAMES.some((name) => bank[name].every((tap) => tap === 0))) {
    refuse(path, "With these constants a filter is all zeros, so its band is lost.", ...mends);
  }
  const errors = bankErrors(bank, bankOf(ideal));
  const misses = missesOf(errors, limits, mends);
  const outdated = {
    path: STORED,
    message: "The stored constants were for another bank or other limits, so new ones were chosen.",
  };
  const warnings = [...(chosen && !stored ? [outdated] : []), ...misses];
  return { structure, bank, errors, limits, meetsLimits: misses.length === 0, basis, warnings };
}

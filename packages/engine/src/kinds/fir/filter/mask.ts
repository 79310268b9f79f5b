// Between the design file's filter section, in the user's units, and the designers' linear masks.
import {
  attenuationDbToDeviation,
  type Band,
  deviationToAttenuationDb,
  deviationToRippleDb,
  type FieldPath,
  type Finding,
  type Mask,
  type Mend,
  rippleDbToDeviation,
  SpecError,
} from "@tapsmith/dsp";
import { DesignError, type Problem, refuse } from "../../../design/problems.ts";
import { keysInUse } from "./methods.ts";
import type { BandSettings, Filter } from "./schema.ts";

const LIMIT_KEYS = ["rippleDb", "attenuationDb", "deviation"] as const;

export function bandGain({ gain, attenuationDb }: BandSettings): number {
  return gain ?? (attenuationDb === undefined ? 1 : 0);
}

function peakGain(band: BandSettings): number {
  return Math.max(Math.abs(bandGain(band)), Math.abs(band.gainTo ?? 0));
}

/** A band's limit as a linear error, in whichever form it was given. */
export function bandDeviation(band: BandSettings): number | undefined {
  if (band.rippleDb !== undefined) return rippleDbToDeviation(band.rippleDb, peakGain(band));
  return band.attenuationDb === undefined ? band.deviation : attenuationDbToDeviation(band.attenuationDb);
}

/** A linear error in the form that a band gives its limit in. */
export function asWrittenLimit(
  band: BandSettings,
  deviation: number,
): { key: (typeof LIMIT_KEYS)[number]; value: number } {
  if (band.rippleDb !== undefined) return { key: "rippleDb", value: deviationToRippleDb(deviation, peakGain(band)) };
  if (band.attenuationDb !== undefined) return { key: "attenuationDb", value: deviationToAttenuationDb(deviation) };
  return { key: "deviation", value: deviation };
}

function toBand(band: BandSettings, index: number): Band {
  const at = (key: string) => ["filter", "bands", index, key];
  const [first, second] = LIMIT_KEYS.filter((key) => band[key] !== undefined);
  if (second) {
    const removals = [first, second].map((key) => ({ label: `Remove ${key}`, path: at(key), value: undefined }));
    refuse(at(second), `A band takes one limit, but this has both ${first} and ${second}.`, ...removals);
  }
  if (first === "rippleDb" && peakGain(band) === 0) {
    refuse(at(first), "Ripple is measured against the band's gain, which is 0. Give a stop band an attenuationDb.");
  }
  if (first === "attenuationDb" && peakGain(band) !== 0) {
    const message = "An attenuation is for a stop band, whose gain is 0. Give a pass band a rippleDb.";
    refuse(at(first), message, { label: "Make it a stop band", path: at("gain"), value: 0 });
  }
  const { from, to, gainTo, weight } = band;
  return { from, to, gain: bandGain(band), gainTo, deviation: bandDeviation(band), weight };
}

export function maskOf(filter: Filter): Mask {
  const { sampleRate, type, bands, cic } = filter;
  return { sampleRate, type, bands: bands.map(toBand), ...(cic && keysInUse(filter).includes("cic") && { cic }) };
}

/** A designer's finding, pointing at the keys that the user wrote. */
export function toProblem(filter: Filter, { path, message, mends = [] }: Finding): Problem {
  const limitedBand = ([section, index, key]: FieldPath) =>
    section === "bands" && key === "deviation" ? filter.bands[Number(index)] : undefined;
  const locate = (within: FieldPath): FieldPath => {
    const band = limitedBand(within);
    if (band) return ["filter", "bands", within[1], asWrittenLimit(band, 1).key];
    return within[0] === "bits" ? ["coefficients", ...within] : ["filter", ...within];
  };
  const toMend = (mend: Mend): Mend => {
    const band = limitedBand(mend.path);
    const value = band && typeof mend.value === "number" ? asWrittenLimit(band, mend.value).value : mend.value;
    return { ...mend, path: locate(mend.path), value };
  };
  return { path: locate(path), message, mends: mends.map(toMend) };
}

export function blamingFilter<T>(filter: Filter, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof SpecError ? new DesignError([toProblem(filter, error.finding)]) : error;
  }
}

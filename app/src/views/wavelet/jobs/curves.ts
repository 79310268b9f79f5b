import {
  type Bank,
  bandSplit,
  bankOf,
  codingGainDb,
  dcLeakage,
  errorResponses,
  isOrthogonal,
  reconstructionError,
  type Structure,
  spectrum,
  vanishingMoments,
  type WaveletFunctions,
  waveletFunctions,
} from "@tapsmith/dsp";

const POINTS = 513;
/** Enough for the narrowest band of a tree to have a shape. */
const POINTS_IN_A_BAND = 64;

export type Side = "analysis" | "synthesis";

/** A design's bank before and after quantising, and how often it is applied. */
export interface Tree {
  readonly ideal: Structure;
  readonly built: Bank;
  readonly levels: number;
}

/** Magnitudes run evenly from 0 to half the sample rate. */
export interface Portrait {
  readonly taps: number;
  readonly responses: Readonly<Record<Side, readonly [low: Float64Array, high: Float64Array]>>;
  readonly functions: Readonly<Record<Side, WaveletFunctions>>;
  readonly distortion: Float64Array;
  readonly alias: Float64Array;
  readonly reconstructionError: number;
  readonly aliasError: number;
  readonly dcLeakage: number;
  readonly moments: Readonly<Record<Side, number>>;
  readonly codingGainDb: number;
}

export interface BankCurves {
  readonly ideal: Portrait;
  readonly built: Portrait;
  readonly orthogonal: boolean;
  /** Of the quantised tree, in the order of `bandNames`. */
  readonly split: readonly Float64Array[];
}

function portrait(bank: Bank, levels: number): Portrait {
  const { distortion, alias } = errorResponses(bank, POINTS);
  const iterations = bank.decLo.length > 20 ? 5 : 7;
  return {
    taps: bank.decLo.length,
    responses: {
      analysis: [spectrum(bank.decLo, POINTS), spectrum(bank.decHi, POINTS)],
      synthesis: [spectrum(bank.recLo, POINTS), spectrum(bank.recHi, POINTS)],
    },
    functions: {
      analysis: waveletFunctions(bank, "analysis", iterations),
      synthesis: waveletFunctions(bank, "synthesis", iterations),
    },
    ...{ distortion, alias },
    reconstructionError: reconstructionError(bank),
    aliasError: Math.max(...alias),
    dcLeakage: dcLeakage(bank),
    moments: vanishingMoments(bank),
    codingGainDb: codingGainDb(bank, levels),
  };
}

export function bankCurves({ ideal, built, levels }: Tree): BankCurves {
  const exact = bankOf(ideal);
  return {
    ideal: portrait(exact, levels),
    built: portrait(built, levels),
    orthogonal: isOrthogonal(exact),
    split: bandSplit(built, levels, Math.max(POINTS, (POINTS_IN_A_BAND << levels) + 1)),
  };
}

import {
  type Bank,
  bankOf,
  type Complex,
  defineWavelet,
  type FilterZeros,
  filterZeros,
  halfBandZeros,
  MAX_HALF_BAND_ORDER,
  type WaveletSpec,
  type ZeroSplit,
  zeroSplitOf,
} from "@tapsmith/dsp";
import type { Side, Tree } from "./curves.ts";

/** Zeros that are closer than this are the same. */
const NEAR = 1e-5;

export type LowPassZeros = Readonly<Record<Side, FilterZeros>>;

function zerosOfBank(bank: Bank): LowPassZeros {
  return { analysis: filterZeros(bank, "decLo"), synthesis: filterZeros(bank, "recLo") };
}

export function lowPassZeros({ ideal, built }: Tree): { ideal: LowPassZeros; built: LowPassZeros } {
  return { ideal: zerosOfBank(bankOf(ideal)), built: zerosOfBank(built) };
}

/** How a bank shares the zeros of Daubechies' product, if that is what its low-pass filters multiply to. */
export function splitOf(spec: WaveletSpec): ZeroSplit | undefined {
  const known = typeof spec === "string" ? zeroSplitOf(spec) : spec.halfBand;
  if (known) return known;
  const { analysis, synthesis } = zerosOfBank(bankOf(defineWavelet(spec)));
  const order = (analysis.atNyquist + synthesis.atNyquist) / 2;
  const count = analysis.others.length + synthesis.others.length;
  if (!Number.isInteger(order) || order > MAX_HALF_BAND_ORDER || count !== 2 * order - 2) return undefined;
  const has = ({ others }: FilterZeros, zero: Complex) =>
    others.some(({ re, im }) => Math.hypot(re - zero.re, im - zero.im) < NEAR);
  const all = halfBandZeros(order);
  if (!all.every((zero) => has(analysis, zero) || has(synthesis, zero))) return undefined;
  return { order, atNyquist: analysis.atNyquist, zeros: [...all.keys()].filter((k) => has(analysis, all[k])) };
}

export interface SharedZeros {
  readonly split: ZeroSplit;
  /** What the split's indices stand for. */
  readonly zeros: readonly Complex[];
}

export function sharedZeros(spec: WaveletSpec): SharedZeros | undefined {
  const split = splitOf(spec);
  return split && { split, zeros: halfBandZeros(split.order) };
}

// What can be said of a bank, for plots and data sheets. None of it decides a result.
import { log10 } from "../plain-math.ts";
import { spectrum } from "../spectrum.ts";
import {
  type Bank,
  modulated,
  reconstructionError,
  roundTripErrors,
  scaledBy,
  total,
  withoutEndZeros,
} from "./bank.ts";
import { type Complex, preciseRoots } from "./complex.ts";
import { dot, ONE, type Precise, precise, preciseProduct, solveGram } from "./precise.ts";

/** `taps` with `spacing - 1` zeros between them, convolved with a filter. */
export function spreadOver(filter: readonly number[], taps: readonly number[], spacing: number): number[] {
  const result = Array<number>(filter.length + spacing * (taps.length - 1)).fill(0);
  for (const [k, tap] of taps.entries())
    for (let n = 0; n < filter.length; n++) result[k * spacing + n] += tap * filter[n];
  return result;
}

/** For each band of a tree, in the order of `bandNames`, the one filter at the input's rate that its path amounts to. */
export function treeFilters(low: readonly number[], high: readonly number[], levels: number): number[][] {
  const filters = [[1]];
  for (let level = 0; level < levels; level++) {
    filters.splice(0, 1, spreadOver(filters[0], low, 1 << level), spreadOver(filters[0], high, 1 << level));
  }
  return filters;
}

/** How the analysis tree shares out the spectrum: magnitudes as `spectrum` spaces them, in the order of `bandNames`. */
export function bandSplit({ decLo, decHi }: Bank, levels: number, points: number): Float64Array[] {
  const filters = treeFilters(decLo, decHi, levels);
  return filters.map((filter) => spectrum(filter, Math.max(points, filters[0].length / 2 + 1)));
}

/** Magnitudes, as `spectrum` spaces them, of what a level's round trip adds to a tone and of the tone's alias. */
export function errorResponses(bank: Bank, points: number): { distortion: Float64Array; alias: Float64Array } {
  const { distortion, alias } = roundTripErrors(bank);
  // The alias filter acts on the mirrored tone, so its response is mirrored back.
  return { distortion: spectrum(distortion, points), alias: spectrum(modulated(alias), points) };
}

export interface WaveletFunctions {
  /** Entry k of both lies at `(k + 1) * spacing`. */
  readonly spacing: number;
  readonly scaling: number[];
  readonly wavelet: number[];
}

/** By the cascade algorithm. The scaling function has an area of 1. */
export function waveletFunctions(bank: Bank, side: "analysis" | "synthesis", iterations = 7): WaveletFunctions {
  const [low, high] =
    side === "synthesis" ? [bank.recLo, bank.recHi] : [bank.decLo.toReversed(), bank.decHi.toReversed()];
  const gain = 2 / (total(low) || Math.SQRT2);
  const [scaling, wavelet] = treeFilters(scaledBy(low, gain), scaledBy(high, gain), iterations);
  return { spacing: 1 / (1 << iterations), scaling, wavelet };
}

/** How many polynomials in a row a filter is blind to. Powers would cancel too badly, so they are made orthonormal. */
function zerosAtDc(padded: readonly number[], tolerance: number): number {
  const taps = withoutEndZeros(padded);
  const inner = (a: readonly number[], b: readonly number[]) => total(a.map((value, k) => value * b[k]));
  const normalised = (values: readonly number[]) => scaledBy(values, 1 / Math.sqrt(inner(values, values)));
  const basis = [normalised(taps.map(() => 1))];
  while (basis.length < taps.length && Math.abs(inner(normalised(taps), basis[basis.length - 1])) <= tolerance) {
    const raised = basis[basis.length - 1].map((value, k) => value * (k - (taps.length - 1) / 2));
    const without = (rest: number[], known: number[]) => {
      const share = inner(rest, known);
      return rest.map((value, k) => value - share * known[k]);
    };
    basis.push(normalised(basis.reduce(without, raised)));
  }
  return basis.length - 1;
}

/** Taps from a table are as inexact in their moments as in their round trip. */
const toleranceOf = (bank: Bank) => Math.min(1e-9, Math.max(1e-13, 100 * reconstructionError(bank)));

/** The details of a polynomial of a lower degree than `analysis` are zero. */
export function vanishingMoments(bank: Bank): { analysis: number; synthesis: number } {
  return { analysis: zerosAtDc(bank.decHi, toleranceOf(bank)), synthesis: zerosAtDc(bank.recHi, toleranceOf(bank)) };
}

export interface FilterZeros {
  /** How many lie at z = 1 and at z = -1. */
  readonly atDc: number;
  readonly atNyquist: number;
  readonly others: Complex[];
}

export function filterZeros(bank: Bank, name: keyof Bank): FilterZeros {
  const taps = withoutEndZeros(bank[name]);
  const [atDc, atNyquist] = [taps, modulated(taps)].map((filter) => zerosAtDc(filter, toleranceOf(bank)));
  // Rounding would scatter a multiple zero, so those are divided out first, by least squares.
  const known = preciseProduct(
    ...Array<Precise[]>(atDc).fill([ONE, -ONE]),
    ...Array<Precise[]>(atNyquist).fill([ONE, ONE]),
  );
  const shifts = Array.from({ length: taps.length - known.length + 1 }, (_, by) =>
    taps.map((_, k) => known[k - by] ?? 0n),
  );
  const projected = shifts.map((shift) => dot(shift, taps.map(precise)));
  const others = shifts.length > 1 ? preciseRoots(solveGram(shifts, projected).reverse(), 1.1) : [];
  return { atDc, atNyquist, others };
}

/** Katto and Yasuda's gain over plain samples, in dB, for a first-order Markov signal with this correlation. */
export function codingGainDb({ decLo, decHi, recLo, recHi }: Bank, levels: number, correlation = 0.95): number {
  const variance = (filter: readonly number[]) => {
    let [sum, earlier] = [0, 0];
    for (const tap of filter) {
      sum += tap * (tap + 2 * earlier);
      earlier = correlation * (earlier + tap);
    }
    return sum;
  };
  const synthesis = treeFilters(recLo, recHi, levels);
  const losses = treeFilters(decLo, decHi, levels).map((filter, band) => {
    const share = 1 / (1 << Math.min(levels, levels + 1 - band));
    return share * log10(variance(filter) * total(synthesis[band].map((tap) => tap * tap)));
  });
  return -10 * total(losses);
}

import { type Bank, BOUNDARIES, type Boundary, bandNames, bankOf, decompose, reconstruct } from "@tapsmith/dsp";
import { FormatError, readSignal } from "@tapsmith/formats";
import type { SignalFile } from "../../simulate/jobs/rig.ts";
import type { Tree } from "./curves.ts";
import { type BuiltIn, builtInSignal } from "./signals.ts";

/** As many as the longest frame has. */
const MOST_SAMPLES = 65_536;
const MOST_COLUMNS = 1024;
/** Of the signal's peak: a smaller error is only the rounding of doubles. */
const NEGLIGIBLE = 1e-12;

/** A sequence, thinned for drawing: each column has the least and the greatest of its samples. */
export interface Trace {
  readonly name: string;
  readonly length: number;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  /** Its part of all the bands' energy. */
  readonly share?: number;
}

export interface RoundTrip {
  readonly boundary: Boundary;
  readonly coefficients: number;
  /** The most by which a sample is missed, in the signal's unit. */
  readonly idealError: number;
  readonly builtError: number;
}

interface Source {
  readonly samples?: Float64Array;
  readonly notes: readonly string[];
  readonly columns: readonly string[];
  readonly column?: string;
  readonly problem?: string;
}

export interface Decomposition extends Omit<Source, "samples"> {
  /** Left out where a file cannot be read. */
  readonly result?: {
    readonly signal: Trace;
    readonly bands: readonly Trace[];
    readonly error: Trace;
    readonly trips: readonly RoundTrip[];
  };
}

async function readFile({ content, column, name }: SignalFile): Promise<Source> {
  try {
    const read = readSignal(new Uint8Array(await content.arrayBuffer()), { column, fileName: name });
    const { samples, warnings, columns = [] } = read;
    const [shown, all] = [MOST_SAMPLES, samples.length].map((count) => count.toLocaleString("en"));
    const cut = samples.length > MOST_SAMPLES ? [`These are the first ${shown} of ${all} samples.`] : [];
    return { samples: samples.slice(0, MOST_SAMPLES), notes: [...cut, ...warnings], columns, column: read.column };
  } catch (error) {
    if (error instanceof FormatError) return { notes: [], columns: error.columns ?? [], problem: error.message };
    throw error;
  }
}

let lastRead: { key: string; source: Promise<Source> } | undefined;

async function sourceOf(signal: BuiltIn | SignalFile): Promise<Source> {
  if (!("content" in signal)) return { samples: builtInSignal(signal), notes: [], columns: [] };
  const key = `${signal.id} ${signal.column}`;
  if (lastRead?.key !== key) lastRead = { key, source: readFile(signal) };
  return lastRead.source;
}

function traceOf(name: string, values: Float64Array): Trace {
  const columns = Math.min(values.length, MOST_COLUMNS);
  const edge = (column: number) => Math.floor((column * values.length) / columns);
  const each = (pick: (...values: number[]) => number) =>
    new Float64Array(columns).map((_, column) => pick(...values.subarray(edge(column), edge(column + 1))));
  return { name, length: values.length, lows: each(Math.min), highs: each(Math.max) };
}

const peakOf = (values: Float64Array) => values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
const energyOf = (values: Float64Array) => values.reduce((sum, value) => sum + value * value, 0);

function thereAndBack(bank: Bank, samples: Float64Array, levels: number, boundary: Boundary) {
  const bands = decompose(bank, samples, levels, boundary);
  const error = reconstruct(bank, bands, samples.length, boundary).map((value, n) => value - samples[n]);
  return { bands, error: peakOf(error) > NEGLIGIBLE * peakOf(samples) ? error : error.fill(0) };
}

/** The quantised bank's bands in one boundary mode, and both banks' round trips in every mode. */
export async function decomposition(tree: Tree, signal: BuiltIn | SignalFile, shown: Boundary): Promise<Decomposition> {
  const { samples, ...source } = await sourceOf(signal);
  if (!samples) return source;
  const { built, levels } = tree;
  const ideal = bankOf(tree.ideal);
  const trips = (Object.keys(BOUNDARIES) as Boundary[]).map((boundary): RoundTrip => {
    const { bands, error } = thereAndBack(built, samples, levels, boundary);
    return {
      boundary,
      coefficients: bands.reduce((count, band) => count + band.length, 0),
      idealError: peakOf(thereAndBack(ideal, samples, levels, boundary).error),
      builtError: peakOf(error),
    };
  });
  const { bands, error } = thereAndBack(built, samples, levels, shown);
  const energy = bands.reduce((sum, band) => sum + energyOf(band), 0) || 1;
  const traces = bandNames(levels).map((name, k) => ({
    ...traceOf(name, bands[k]),
    share: energyOf(bands[k]) / energy,
  }));
  return {
    ...source,
    result: { signal: traceOf("Signal", samples), bands: traces, error: traceOf("Error", error), trips },
  };
}

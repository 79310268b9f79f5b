import { prunedErrors, refittedError } from "@tapsmith/dsp";
import { expose } from "comlink";

/** A curve needs no better than this, and it saves pivots. */
const TOLERANCE = 0.02;

const api = {
  prunedErrors,
  refittedErrors: (table: Float64Array, counts: readonly number[]) =>
    counts.map((terms) => refittedError(table, terms, TOLERANCE) ?? Number.NaN),
};

export type AccuracyApi = typeof api;
expose(api);

import { prunedErrors, refittedError } from "@tapsmith/dsp";
import { expose } from "comlink";

const api = { prunedErrors, refittedError };

export type AccuracyApi = typeof api;
expose(api);

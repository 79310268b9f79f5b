import { expose } from "comlink";
import { bankCurves } from "./jobs/curves.ts";
import { decomposition } from "./jobs/decomposition.ts";
import { redefine } from "./jobs/redefine.ts";
import { shiftStudy } from "./jobs/shifts.ts";
import { lowPassZeros, sharedZeros } from "./jobs/zeros.ts";

const api = { bankCurves, decomposition, lowPassZeros, redefine, sharedZeros, shiftStudy };

export type WaveletApi = typeof api;
expose(api);

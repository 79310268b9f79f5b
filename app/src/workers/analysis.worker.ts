import { zerosOf } from "@tapsmith/dsp";
import { expose } from "comlink";
import { magnitudeCurves, phaseCurves } from "../views/response/curves.ts";
import { carryProblems } from "./transfer.ts";

const api = { magnitudeCurves, phaseCurves, zerosOf };

export type AnalysisApi = typeof api;
carryProblems();
expose(api);

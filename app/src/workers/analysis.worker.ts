import { expose } from "comlink";
import { magnitudeCurves } from "../views/response/curves.ts";
import { carryProblems } from "./transfer.ts";

const api = { magnitudeCurves };

export type AnalysisApi = typeof api;
carryProblems();
expose(api);

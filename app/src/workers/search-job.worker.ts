import { runSearchJob } from "@tapsmith/adder-graph";
import { expose } from "comlink";
import { carryProblems } from "./transfer.ts";

const api = { runSearchJob };

export type SearchJobApi = typeof api;
carryProblems();
expose(api);

import { type Candidate, canExplore, type DesignFile, measure, type Solved, StageCache, sweep } from "@tapsmith/engine";
import { expose } from "comlink";
import { carryProblems } from "../../workers/transfer.ts";

const cache = new StageCache();

const api = {
  sweep: (solved: Solved): Candidate[] => (canExplore(solved) ? sweep(solved) : []),
  measure: (file: DesignFile, candidate: Candidate) => measure(file, candidate, cache),
};

export type ExploreApi = typeof api;
carryProblems();
expose(api);

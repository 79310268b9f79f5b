import { type Contender, compareMethods, type Solved } from "@tapsmith/engine";
import { expose } from "comlink";
import { runJobs } from "../../workers/search-pool.ts";
import { carryProblems } from "../../workers/transfer.ts";

const api = {
  async compare(solved: Solved, report: (contender: Contender) => void): Promise<void> {
    for await (const contender of compareMethods(solved, { runJobs })) await report(contender);
  },
};

export type CompareApi = typeof api;
carryProblems();
expose(api);

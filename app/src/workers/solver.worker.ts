import { type DesignFile, type Progress, type Solved, StageCache, solve } from "@tapsmith/engine";
import { expose } from "comlink";
import { readMessages } from "./read-messages.ts";
import { runJobs } from "./search-pool.ts";
import { carryProblems } from "./transfer.ts";

const cache = new StageCache();
let stopped = false;

const api = {
  /** @param report gets a result only when it differs from the one before */
  solve(file: DesignFile, report: (progress: Progress, solved?: Solved) => void): Promise<Solved> {
    stopped = false;
    let reported = "";
    return solve(file, {
      cache,
      runJobs,
      pause: readMessages,
      stop: () => stopped,
      report(solved, progress) {
        const choices = JSON.stringify(solved.file.chosen);
        report(progress, choices === reported ? undefined : solved);
        reported = choices;
      },
    });
  },
  stop(): void {
    stopped = true;
  },
};

export type SolverApi = typeof api;
carryProblems();
expose(api);

import { type DesignFile, type Progress, type Solved, StageCache, solve } from "@tapsmith/engine";
import { expose } from "comlink";
import { runJobs } from "./search-pool.ts";
import { carryProblems } from "./transfer.ts";

const cache = new StageCache();
let stopped = false;

/** Lets waiting messages in, which awaiting a promise alone does not. A timer would be throttled. */
function readMessages(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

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

import { runSearchJob, type SearchJob, type SearchJobResult } from "@tapsmith/adder-graph";
import type { SearchJobApi } from "./search-job.worker.ts";
import { WorkerClient } from "./worker-client.ts";

/** A round has no more jobs than this. */
const MOST_WORKERS = 5;

// Where there are cores to spare, one is left to the page.
const size = Math.min(Math.max(navigator.hardwareConcurrency - 1 || 0, 2), MOST_WORKERS);
const pool = Array.from(
  { length: size },
  () =>
    new WorkerClient<SearchJobApi>(
      () => new Worker(new URL("./search-job.worker.ts", import.meta.url), { type: "module" }),
    ),
);

/** Spreads a round's jobs over the pool. A result depends on its job alone, so it does not matter who runs which. */
export async function runJobs(jobs: SearchJob[]): Promise<SearchJobResult[]> {
  const results: SearchJobResult[] = [];
  const queue = jobs.entries();
  const work = async (worker: WorkerClient<SearchJobApi>) => {
    for (const [index, job] of queue) {
      // The job of a worker that has crashed is done here instead.
      results[index] = await worker
        .call<SearchJobResult>((api) => api.runSearchJob(job))
        .catch(() => runSearchJob(job));
    }
  };
  await Promise.all(pool.map(work));
  return results;
}

import { runSearchJob, type SearchJob, type SearchJobResult } from "@tapsmith/adder-graph";
import { inPool } from "@tapsmith/engine";
import type { SearchJobApi } from "./search-job.worker.ts";
import { POOL_SIZE, WorkerClient } from "./worker-client.ts";

const pool = Array.from(
  { length: POOL_SIZE },
  () =>
    new WorkerClient<SearchJobApi>(
      () => new Worker(new URL("./search-job.worker.ts", import.meta.url), { type: "module" }),
    ),
);

/** Spreads a round's jobs over the pool. A result depends on its job alone, so it does not matter who runs which. */
export function runJobs(jobs: SearchJob[]): Promise<SearchJobResult[]> {
  // The job of a worker that has crashed is done here instead.
  const runner = (worker: WorkerClient<SearchJobApi>) => (job: SearchJob) =>
    worker.call<SearchJobResult>((api) => api.runSearchJob(job)).catch(() => runSearchJob(job));
  return inPool(jobs, pool.map(runner));
}

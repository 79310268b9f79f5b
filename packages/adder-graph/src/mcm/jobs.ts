import { type ProofOutcome, type ProofState, prove } from "../search/exact.ts";
import { cheapen, flatten, shrink } from "../search/improve.ts";
import { thinPipeline } from "../search/pipelined/walk.ts";
import { anneal } from "../search/priced/anneal.ts";
import { Random } from "../search/random.ts";
import type { Walk } from "../search/walk.ts";
import type { Task } from "./problem.ts";
import { type Rated, rate } from "./rating.ts";

const WALKS = { shrink, flatten, cheapen, anneal, thinPipeline };

/** The next leg of one local search. */
export interface Errand {
  readonly kind: keyof typeof WALKS;
  readonly from: Walk;
}

export interface ErrandResult {
  readonly kind: Errand["kind"];
  readonly best: Rated;
  readonly last: Walk;
}

/** A short piece of a search, as plain data that any thread can run. */
export type SearchJob = { readonly task: Task; readonly steps: number } & (
  | (Errand & { readonly seed: number })
  | { readonly kind: "prove"; readonly from: ProofState; readonly enough: number }
);

export type SearchJobResult = ErrandResult | ({ readonly kind: "prove" } & ProofOutcome);

/** The result depends on the job alone. */
export function runSearchJob(job: SearchJob): SearchJobResult {
  const { task, steps } = job;
  if (job.kind === "prove") return { kind: job.kind, ...prove(task, job.from, job.enough, steps) };
  const { best, last } = WALKS[job.kind](task, job.from, new Random(job.seed), steps);
  return { kind: job.kind, best: rate(task, best), last };
}

import { type ProofOutcome, type ProofState, prove } from "../search/exact.ts";
import { cheapen, flatten, shrink } from "../search/improve.ts";
import { thinPipeline } from "../search/pipelined/walk.ts";
import { anneal } from "../search/priced/anneal.ts";
import { quieten, shallowest } from "../search/quieten.ts";
import { Random } from "../search/random.ts";
import type { Walk } from "../search/walk.ts";
import type { Plan } from "./plan.ts";
import type { Task } from "./problem.ts";
import { type Rated, rate } from "./rating.ts";

const WALKS = { shrink, flatten, cheapen, anneal, thinPipeline, quieten };

/** The next leg of one local search. */
export interface Errand {
  readonly kind: keyof typeof WALKS;
  readonly from: Walk;
  /** A tighter limit than the task's. */
  readonly maxDepth?: number;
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

/** A walk prices a node as if it were at its least depth, and rewiring often brings it there. */
function quieter(task: Task, plan: Plan): Rated {
  const found = rate(task, plan);
  const shallow = rate(task, shallowest(task, plan));
  return shallow.cost < found.cost && shallow.depth <= found.depth ? shallow : found;
}

/** The result depends on the job alone. */
export function runSearchJob(job: SearchJob): SearchJobResult {
  const { task, steps } = job;
  if (job.kind === "prove") return { kind: job.kind, ...prove(task, job.from, job.enough, steps) };
  const limited = { ...task, maxDepth: job.maxDepth ?? task.maxDepth };
  const { best, last } = WALKS[job.kind](limited, job.from, new Random(job.seed), steps);
  return { kind: job.kind, best: task.objective === "activity" ? quieter(task, best) : rate(task, best), last };
}

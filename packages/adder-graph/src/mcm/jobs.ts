import { type ProofOutcome, type ProofState, prove } from "../search/exact.ts";
import { improve, type Walk } from "../search/improve.ts";
import { Random } from "../search/random.ts";
import type { Plan } from "./plan.ts";
import type { Task } from "./problem.ts";

/** A short piece of a search, as plain data that any thread can run. */
export type SearchJob = { readonly task: Task; readonly steps: number } & (
  | { readonly kind: "improve"; readonly plan: Plan; readonly seed: number }
  | { readonly kind: "prove"; readonly from: ProofState; readonly enough: number }
);

export type SearchJobResult = ({ readonly kind: "improve" } & Walk) | ({ readonly kind: "prove" } & ProofOutcome);

/** The result depends on the job alone. */
export function runSearchJob(job: SearchJob): SearchJobResult {
  switch (job.kind) {
    case "improve":
      return { kind: job.kind, ...improve(job.task, job.plan, new Random(job.seed), job.steps) };
    case "prove":
      return { kind: job.kind, ...prove(job.task, job.from, job.enough, job.steps) };
  }
}

import type { Plan } from "./plan.ts";
import type { Task } from "./problem.ts";

export interface SearchJob {
  readonly task: Task;
  readonly plan: Plan;
}

export interface SearchJobResult {
  readonly plan: Plan;
}

export function runSearchJob({ plan }: SearchJob): SearchJobResult {
  return { plan };
}

import { ALGORITHMS, type AlgorithmId } from "./algorithms.ts";
import type { SearchJob, SearchJobResult } from "./jobs.ts";
import { OBJECTIVES } from "./objectives.ts";
import { graphOf } from "./plan.ts";
import { type McmProblem, type Solution, taskOf } from "./problem.ts";

export const DEFAULT_EFFORT = 1;

export interface SearchUpdate {
  readonly best: Solution;
  readonly progress: number;
}

export interface SearchOptions {
  readonly algorithm?: AlgorithmId;
  readonly seed?: number;
  readonly effort?: number;
  report?(update: SearchUpdate): void;
  stop?(): boolean;
  runJobs?(jobs: SearchJob[]): Promise<SearchJobResult[]>;
}

export function firstAnswer(problem: McmProblem, algorithm: AlgorithmId = "default"): Solution {
  const task = taskOf(problem);
  const plan = ALGORITHMS[algorithm].firstPlan(task);
  const cost = OBJECTIVES[task.objective].cost(plan, task);
  const lowerBound = OBJECTIVES[task.objective].lowerBound(task);
  return { graph: graphOf(plan, problem.constants), cost, lowerBound, optimal: cost === lowerBound };
}

export async function optimiseConstants(problem: McmProblem, options: SearchOptions = {}): Promise<Solution> {
  const best = firstAnswer(problem, options.algorithm);
  options.report?.({ best, progress: 1 });
  return best;
}

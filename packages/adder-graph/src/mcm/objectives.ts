import { adderCount } from "../cost/counts.ts";
import type { AdderGraph } from "../graph.ts";
import { adderLowerBound } from "./bounds.ts";
import type { Plan } from "./plan.ts";
import type { McmProblem, Task } from "./problem.ts";

export type Objective = "adders";

interface ObjectiveEntry {
  readonly label: string;
  readonly summary: string;
  cost(plan: Plan, task: Task): number;
  /** What can be said without searching. */
  lowerBound(task: Task): number;
}

export const OBJECTIVES: Readonly<Record<Objective, ObjectiveEntry>> = {
  adders: {
    label: "Fewest adders",
    summary: "Counts every adder and subtractor as one, whatever its width.",
    cost: (plan) => plan.length,
    lowerBound: adderLowerBound,
  },
};

/** The value of a problem's objective for any graph, found or edited. */
export function graphCost(graph: AdderGraph, _problem: McmProblem): number {
  return adderCount(graph);
}

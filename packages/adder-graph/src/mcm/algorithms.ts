import { construct } from "../search/construct.ts";
import type { Random } from "../search/random.ts";
import { csdPlan } from "./csd.ts";
import type { Plan } from "./plan.ts";
import type { Task } from "./problem.ts";

export type AlgorithmId = "default" | "csd";

interface Algorithm {
  readonly id: AlgorithmId;
  readonly label: string;
  readonly summary: string;
  /** Whether effort goes into improving the first plan and proving it optimal. */
  readonly anytime: boolean;
  firstPlan(task: Task, random: Random): Plan;
  /** Work that has to load a solver first. Its plan replaces the first. */
  refine?(task: Task, first: Plan, effort: number): Promise<Plan>;
}

export const ALGORITHMS: Readonly<Record<AlgorithmId, Algorithm>> = {
  default: {
    id: "default",
    label: "Tapsmith search",
    summary: "Answers at once, then keeps rebuilding parts of the graph, and proves small sets optimal.",
    anytime: true,
    firstPlan: construct,
  },
  csd: {
    id: "csd",
    label: "Signed digits (CSD)",
    summary: "The baseline: a balanced tree over each constant's signed digits, sharing only equal partial sums.",
    anytime: false,
    firstPlan: ({ targets, adderInputs }) => csdPlan(targets, adderInputs),
  },
};

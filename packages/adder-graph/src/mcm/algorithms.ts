import { leastDepth } from "../digits.ts";
import { GraphError } from "../graph.ts";
import type { Budget, Refined } from "../methods/budget.ts";
import { csePlan } from "../methods/cse.ts";
import { exactCseStart, refineExactCse } from "../methods/exact-cse.ts";
import { grow } from "../methods/grow.ts";
import { hcubRule } from "../methods/hcub.ts";
import { madPlan, refineMad } from "../methods/mad.ts";
import { minasPlan, rewireMinas } from "../methods/minas.ts";
import { optimalPlan } from "../methods/optimal.ts";
import { ragRule, rasgRule, rfagRule, rsagRule } from "../methods/rag.ts";
import { construct, constructQuiet } from "../search/construct.ts";
import type { Random } from "../search/random.ts";
import { csdPlan } from "./csd.ts";
import type { Plan } from "./plan.ts";
import type { Task } from "./problem.ts";

export type AlgorithmId =
  "default" | "csd" | "cse" | "exact-cse" | "rag-n" | "hcub" | "rfag-n" | "rsag-n" | "rasg-n" | "mad" | "minas-ds";

interface Algorithm {
  readonly id: AlgorithmId;
  readonly label: string;
  readonly summary: string;
  /** Whether effort goes into improving the first plan and proving it optimal. */
  readonly anytime: boolean;
  firstPlan(task: Task, random: Random): Plan;
  /** A published method's own use of effort, which may have to load a solver. Its plan replaces the first. */
  refine?(task: Task, first: Plan, budget: Budget): Refined | Promise<Refined>;
}

/** The published methods know two-input adders only, which cannot meet every depth limit that three inputs can. */
function published({ firstPlan, ...method }: Omit<Algorithm, "anytime">): Algorithm {
  return {
    ...method,
    anytime: false,
    firstPlan(task, random) {
      const least = task.targets.reduce((deepest, target) => Math.max(deepest, leastDepth(target)), 0);
      if (least <= task.maxDepth) return firstPlan(task, random);
      throw new GraphError(
        `The method ${method.id} builds two-input adders, which need a depth of ${least} here. ` +
          "Raise the depth limit, or choose default or csd.",
        "algorithm",
      );
    },
  };
}

export const ALGORITHMS: Readonly<Record<AlgorithmId, Algorithm>> = {
  default: {
    id: "default",
    label: "Tapsmith search",
    summary: "Answers at once, then keeps rebuilding parts of the graph, and proves small sets optimal.",
    anytime: true,
    firstPlan: (task, random) =>
      optimalPlan(task) ?? (task.objective === "activity" ? constructQuiet : construct)(task, random),
  },
  csd: {
    id: "csd",
    label: "Signed digits (CSD)",
    summary: "The baseline: a balanced tree over each constant's signed digits, sharing only equal partial sums.",
    anytime: false,
    firstPlan: ({ targets, adderInputs }) => csdPlan(targets, adderInputs),
  },
  cse: published({
    id: "cse",
    label: "Shared digit pairs (CSE)",
    summary: "Builds the most frequent pair of digits once, again and again, in the best of three digit forms.",
    firstPlan: csePlan,
  }),
  "exact-cse": published({
    id: "exact-cse",
    label: "Best digit sharing (exact CSE)",
    summary: "Solves for the best way to share groups of digits. Graphs in which digits cancel can be smaller.",
    firstPlan: exactCseStart,
    refine: refineExactCse,
  }),
  "rag-n": published({
    id: "rag-n",
    label: "Smallest extras (RAG-n)",
    summary: "Builds one constant at a time, by way of the smallest extra node that completes one.",
    firstPlan: (task) => grow(task, ragRule()),
  }),
  hcub: published({
    id: "hcub",
    label: "Most helpful extras (Hcub)",
    summary: "Adds the node that brings all the remaining constants nearest. Few adders, in deep graphs.",
    firstPlan: (task, random) => grow(task, hcubRule(task, random)),
  }),
  "rfag-n": published({
    id: "rfag-n",
    label: "Narrow adders (RFAG-n)",
    summary: "Builds next the constant that takes the fewest full adders.",
    firstPlan: (task) => grow(task, rfagRule(task)),
  }),
  "rsag-n": published({
    id: "rsag-n",
    label: "Shifts first (RSAG-n)",
    summary:
      "Builds next the constant that takes the fewest serial shifts, and spends adders on even ones to save more.",
    firstPlan: (task) => grow(task, rsagRule(task)),
  }),
  "rasg-n": published({
    id: "rasg-n",
    label: "Adders, then shifts (RASG-n)",
    summary: "Builds next the constant that takes the fewest serial shifts, with about as few adders as RAG-n.",
    firstPlan: (task) => grow(task, rasgRule(task)),
  }),
  mad: published({
    id: "mad",
    label: "Least depth (MAD)",
    summary: "Puts every node at the least depth that its digits allow, for less glitching, with few adders.",
    firstPlan: madPlan,
    refine: refineMad,
  }),
  "minas-ds": published({
    id: "minas-ds",
    label: "Serial area (MINAS-DS)",
    summary: "Chooses nodes by their digit-serial area, then solves for the wiring that shares most shifts.",
    firstPlan: minasPlan,
    refine: rewireMinas,
  }),
};

import { csdDigits, levelsFor } from "../digits.ts";
import { type AdderGraph, GraphError } from "../graph.ts";
import type { Budget } from "../methods/budget.ts";
import { binaryDigits, type DigitForm } from "../methods/digit-forms.ts";
import type { Random } from "../search/random.ts";
import { exactCse } from "./exact-cse.ts";
import { h2mc, hcmvm } from "./hcmvm.ts";
import { leastMatrixDepth, type MatrixTask } from "./problem.ts";
import { firstSums } from "./starts.ts";
import { digitTerms, unsharedSums } from "./sums.ts";
import { graphOfSums } from "./trees.ts";

export type MatrixAlgorithmId =
  "default" | "csd" | "h2mc" | "hcmvm" | "hcmvm-dc" | "exact-cse" | "exact-cse-csd" | "exact-cse-binary";

interface MatrixAlgorithm {
  readonly id: MatrixAlgorithmId;
  readonly label: string;
  readonly summary: string;
  /** Whether effort goes into improving the first graph. */
  readonly anytime: boolean;
  firstGraph(task: MatrixTask, random: Random): AdderGraph;
  /** A published method's own use of effort. `complete` says that no graph of its family has fewer adders. */
  refine?(task: MatrixTask, first: AdderGraph, budget: Budget): Promise<{ graph: AdderGraph; complete: boolean }>;
}

/** The task as the published methods take it. They know two-input adders only, and cannot meet every depth limit. */
function inPairs(task: MatrixTask, digitsOf = csdDigits): MatrixTask {
  const least = levelsFor(Math.max(0, ...task.targets.map((row) => digitTerms(row, digitsOf).length)), 2);
  if (least <= task.maxDepth) return { ...task, adderInputs: 2 };
  throw new GraphError(
    `This method sums its digits with two-input adders, which need a depth of ${least} here. ` +
      "Raise the depth limit, or choose default or csd.",
    "algorithm",
  );
}

function h2mcGraph(task: MatrixTask, digitsOf = csdDigits): AdderGraph {
  const pairs = inPairs(task, digitsOf);
  return graphOfSums(pairs, h2mc(pairs, digitsOf));
}

function hcmvmGraph(task: MatrixTask): AdderGraph {
  const pairs = inPairs(task);
  return graphOfSums(pairs, hcmvm(pairs));
}

function exact(id: MatrixAlgorithmId, form: DigitForm, digits: string): MatrixAlgorithm {
  return {
    id,
    label: `Best digit sharing (exact CSE, ${form === "binary" ? form : form.toUpperCase()})`,
    summary: `Solves for the best way to share ${digits} in a small matrix. Graphs in which digits cancel can be smaller.`,
    anytime: false,
    firstGraph: (task) => h2mcGraph(task, form === "binary" ? binaryDigits : csdDigits),
    async refine(task, first, budget) {
      const { sums, complete } = await exactCse(task, form, first, budget);
      return { graph: graphOfSums(task, sums), complete };
    },
  };
}

export const MATRIX_ALGORITHMS: Readonly<Record<MatrixAlgorithmId, MatrixAlgorithm>> = {
  default: {
    id: "default",
    label: "Tapsmith search",
    summary: "Answers at once, then factors the matrix in many ways and keeps rebuilding the best graph.",
    anytime: true,
    firstGraph: (task, random) => graphOfSums(task, firstSums(task, random)),
  },
  csd: {
    id: "csd",
    label: "Signed digits (CSD)",
    summary: "The baseline: a balanced tree over each row's signed digits, with no sharing.",
    anytime: false,
    firstGraph: (task) => graphOfSums(task, unsharedSums(task.inputs, task.targets)),
  },
  h2mc: {
    id: "h2mc",
    label: "Shared digit pairs (H2MC)",
    summary: "Builds the most frequent pair of terms once, again and again.",
    anytime: false,
    firstGraph: (task) => h2mcGraph(task),
  },
  hcmvm: {
    id: "hcmvm",
    label: "Row differences (HCMVM)",
    summary: "Builds a costly row from a similar one and their difference, and shares pairs in what is left.",
    anytime: false,
    firstGraph: (task) => hcmvmGraph(task),
  },
  "hcmvm-dc": {
    id: "hcmvm-dc",
    label: "Row differences, shallow (HCMVM-DC)",
    summary: "HCMVM within the depth limit, or with none at the least depth.",
    anytime: false,
    firstGraph: (task) =>
      hcmvmGraph(task.maxDepth < Infinity ? task : { ...task, maxDepth: leastMatrixDepth(task.rows) }),
  },
  "exact-cse": exact("exact-cse", "msd", "signed digits, in all their shortest forms,"),
  "exact-cse-csd": exact("exact-cse-csd", "csd", "canonical signed digits"),
  "exact-cse-binary": exact("exact-cse-binary", "binary", "binary digits"),
};

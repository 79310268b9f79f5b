import { type AdderGraph, GraphError } from "../graph.ts";
import { graphCost } from "../mcm/objectives.ts";
import { DEFAULT_EFFORT, DEFAULT_SEED, type SearchOptions } from "../mcm/optimise.ts";
import type { Solution } from "../mcm/problem.ts";
import { byClock } from "../methods/budget.ts";
import { withRegisters } from "../registers.ts";
import { Random } from "../search/random.ts";
import { MATRIX_ALGORITHMS, type MatrixAlgorithmId } from "./algorithms.ts";
import { lowerBoundOf } from "./bounds.ts";
import { type MatrixProblem, type MatrixTask, matrixTaskOf } from "./problem.ts";

export interface MatrixSearchOptions extends Omit<SearchOptions, "algorithm"> {
  readonly algorithm?: MatrixAlgorithmId;
  /** Awaited every few tens of milliseconds, so that the search's host can hear a stop. */
  pause?(): Promise<unknown>;
}

function start(problem: MatrixProblem, algorithm: MatrixAlgorithmId, seed: number) {
  if (!Object.hasOwn(MATRIX_ALGORITHMS, algorithm)) {
    const known = Object.keys(MATRIX_ALGORITHMS).join(", ");
    throw new GraphError(`There is no algorithm "${algorithm}" for a matrix. Choose one of: ${known}.`, "algorithm");
  }
  const task = matrixTaskOf(problem);
  return { task, first: MATRIX_ALGORITHMS[algorithm].firstGraph(task, new Random(seed)) };
}

function solutionOf(task: MatrixTask, plain: AdderGraph): Solution {
  const graph = task.objective === "registers" ? withRegisters(plain).graph : plain;
  const [cost, lowerBound] = [graphCost(graph, task), lowerBoundOf(task)];
  return { graph, cost, lowerBound, optimal: cost === lowerBound };
}

/** No graph for the problem costs less. */
export function matrixLowerBound(problem: MatrixProblem): number {
  return lowerBoundOf(matrixTaskOf(problem));
}

/** What `optimiseMatrix` gives at effort 0 with the default seed. */
export function firstMatrixAnswer(problem: MatrixProblem, algorithm: MatrixAlgorithmId = "default"): Solution {
  const { task, first } = start(problem, algorithm, DEFAULT_SEED);
  return solutionOf(task, first);
}

/** The same problem, seed and effort give the same solution on any machine. */
export async function optimiseMatrix(problem: MatrixProblem, options: MatrixSearchOptions = {}): Promise<Solution> {
  const { algorithm = "default", seed = DEFAULT_SEED, effort = DEFAULT_EFFORT, clock, report } = options;
  const began = Date.now();
  const stop = (): boolean => (options.stop?.() ?? false) || (clock?.() ?? 0) >= 1;
  const { task, first } = start(problem, algorithm, seed);
  const { refine } = MATRIX_ALGORITHMS[algorithm];
  let best = solutionOf(task, first);
  if (refine && effort > 0 && !stop()) {
    report?.({ best, progress: 0 });
    const { graph, complete } = await refine(task, first, clock ? byClock(clock, began, stop) : { effort, stop });
    best = { ...solutionOf(task, graph), bestOfMethod: complete };
  }
  report?.({ best, progress: 1 });
  return best;
}

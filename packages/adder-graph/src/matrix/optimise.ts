import { MAX_SHIFT } from "../check.ts";
import { adderDepth } from "../cost/counts.ts";
import { type AdderGraph, GraphError, nodeStages } from "../graph.ts";
import { graphCost } from "../mcm/objectives.ts";
import {
  DEFAULT_EFFORT,
  DEFAULT_SEED,
  firstAnswer,
  optimiseConstants,
  type SearchOptions,
  STEPS_PER_EFFORT,
} from "../mcm/optimise.ts";
import type { McmProblem, Solution } from "../mcm/problem.ts";
import { byClock } from "../methods/budget.ts";
import { withRegisters } from "../registers.ts";
import { Random } from "../search/random.ts";
import { MATRIX_ALGORITHMS, type MatrixAlgorithmId } from "./algorithms.ts";
import { lowerBoundOf } from "./bounds.ts";
import { type MatrixProblem, type MatrixTask, matrixTaskOf } from "./problem.ts";
import { MatrixSearch } from "./search.ts";
import { firstSums } from "./starts.ts";
import { graphOfSums } from "./trees.ts";

/** About 40 ms. */
const STEPS_PER_REPORT = 4_000_000;

export interface MatrixSearchOptions extends Omit<SearchOptions, "algorithm"> {
  readonly algorithm?: MatrixAlgorithmId;
  /** Awaited every few tens of milliseconds, so that the search's host can hear a stop. */
  pause?(): Promise<unknown>;
}

function algorithmOf(id: MatrixAlgorithmId) {
  if (Object.hasOwn(MATRIX_ALGORITHMS, id)) return MATRIX_ALGORITHMS[id];
  const known = Object.keys(MATRIX_ALGORITHMS).join(", ");
  throw new GraphError(`There is no algorithm "${id}" for a matrix. Choose one of: ${known}.`, "algorithm");
}

/** The search for constants does better on one column, and can prove its result. */
function asConstants({ rows, ...goal }: MatrixProblem, algorithm: MatrixAlgorithmId): McmProblem | undefined {
  return algorithm === "default" && rows[0].length === 1 ? { ...goal, constants: rows.flat() } : undefined;
}

function solutionOf(task: MatrixTask, found: AdderGraph, lowerBound = lowerBoundOf(task)): Solution {
  const graph = task.objective === "registers" ? withRegisters(found, nodeStages(found)).graph : found;
  const cost = graphCost(graph, task);
  return { graph, cost, lowerBound, optimal: cost === lowerBound };
}

function better(task: MatrixTask, best: Solution, graph: AdderGraph): Solution {
  if (graph.nodes.some(({ terms }) => terms.some(({ shift }) => shift > MAX_SHIFT))) return best;
  const rival = solutionOf(task, graph, best.lowerBound);
  return (rival.cost - best.cost || adderDepth(rival.graph) - adderDepth(best.graph)) < 0 ? rival : best;
}

/** Yields wherever its host may pause. */
function* searching(task: MatrixTask, options: MatrixSearchOptions, stop: () => boolean): Generator<void, Solution> {
  const { seed = DEFAULT_SEED, effort = DEFAULT_EFFORT, clock, report } = options;
  const random = new Random(seed);
  const first = firstSums(task, random);
  let best = solutionOf(task, graphOfSums(task, first));
  let spent = 0;
  const progress = (): number => (effort > 0 ? Math.min(1, clock?.() ?? spent / (effort * STEPS_PER_EFFORT)) : 1);
  const slices = new MatrixSearch(task, random, progress).slices(first);
  for (let reportAt = 0; progress() < 1 && !best.optimal && task.targets.length > 0 && !stop(); ) {
    if (spent >= reportAt) {
      reportAt = spent + STEPS_PER_REPORT;
      report?.({ best, progress: progress() });
      yield;
      continue;
    }
    const { steps, graph } = slices.next().value;
    spent += steps;
    if (graph) best = better(task, best, graph);
  }
  return best;
}

async function search(task: MatrixTask, options: MatrixSearchOptions, stop: () => boolean): Promise<Solution> {
  const steps = searching(task, options, stop);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await options.pause?.();
  }
}

async function byMethod(task: MatrixTask, options: MatrixSearchOptions, stop: () => boolean): Promise<Solution> {
  const { algorithm = "default", seed = DEFAULT_SEED, effort = DEFAULT_EFFORT, clock, report } = options;
  const began = Date.now();
  const { firstGraph, refine } = algorithmOf(algorithm);
  const first = firstGraph(task, new Random(seed));
  if (!refine || effort === 0 || stop()) return solutionOf(task, first);
  report?.({ best: solutionOf(task, first), progress: 0 });
  const { graph, complete } = await refine(task, first, clock ? byClock(clock, began, stop) : { effort, stop });
  return { ...solutionOf(task, graph), bestOfMethod: complete && task.objective === "adders" };
}

/** No graph for the problem costs less. */
export function matrixLowerBound(problem: MatrixProblem): number {
  return lowerBoundOf(matrixTaskOf(problem));
}

/** The default search with no pause, for a caller that weighs a matrix against other ways: a first answer would undersell it. */
export function briefMatrixSearch(problem: MatrixProblem, effort: number): Solution {
  const steps = searching(matrixTaskOf(problem), { effort }, () => false);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** What `optimiseMatrix` gives at effort 0 with the default seed. */
export function firstMatrixAnswer(problem: MatrixProblem, algorithm: MatrixAlgorithmId = "default"): Solution {
  const task = matrixTaskOf(problem);
  const column = asConstants(problem, algorithm);
  if (column) return firstAnswer(column);
  return solutionOf(task, algorithmOf(algorithm).firstGraph(task, new Random(DEFAULT_SEED)));
}

/** The same problem, seed and effort give the same solution on any machine. */
export async function optimiseMatrix(problem: MatrixProblem, options: MatrixSearchOptions = {}): Promise<Solution> {
  const { algorithm = "default", clock } = options;
  const task = matrixTaskOf(problem);
  const column = asConstants(problem, algorithm);
  if (column) return optimiseConstants(column, { ...options, algorithm: "default" });
  const stop = (): boolean => (options.stop?.() ?? false) || (clock?.() ?? 0) >= 1;
  const best = await (algorithmOf(algorithm).anytime ? search : byMethod)(task, options, stop);
  options.report?.({ best, progress: 1 });
  return best;
}

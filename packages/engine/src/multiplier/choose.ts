import {
  type AdderGraph,
  checkMatrix,
  checkShape,
  firstAnswer,
  GraphError,
  graphCost,
  isPipelined,
  type McmProblem,
  nodeWeights,
  type Objective,
  optimiseConstants,
  type Solution,
} from "@tapsmith/adder-graph";
import type { FieldPath } from "@tapsmith/dsp";
import { DesignError, type Problem } from "../design/problems.ts";
import type { StageContext } from "../stages/context.ts";
import { fingerprint, stillHolds } from "../stages/fingerprint.ts";
import type { ChosenMultiplier, OptimiserSettings } from "./schema.ts";

export interface MultiplierRequest {
  readonly constants: readonly number[];
  /** Where in the design the constants come from. */
  readonly source: FieldPath;
  readonly inputBits: number;
  readonly settings: OptimiserSettings;
  /** The settings as the file has them: a later change of a default must not undo a stored choice. */
  readonly written: object | undefined;
  readonly chosen?: ChosenMultiplier;
}

/** A design's adder graph with its evidence. */
export interface Multiplier extends Solution {
  /** What each output must multiply the inputs by. An edited graph may disagree, and is then never built. */
  readonly rows: readonly (readonly number[])[];
  readonly objective: Objective;
  readonly pipelined: boolean;
  readonly inputBits: number;
  /** What the design file keeps. */
  readonly chosen: ChosenMultiplier;
  readonly warnings: readonly Problem[];
}

const GRAPH: FieldPath = ["chosen", "multiplier", "graph"];
const SEARCH_AGAIN = { label: "Search again", path: ["chosen", "multiplier"], value: undefined };
const OUTDATED: Problem = {
  path: ["chosen", "multiplier"],
  message: "The stored adder graph was chosen for other constants or settings, so a new one was searched for.",
};

/** The stored graph if it still holds, or else the best that the search finds. */
export async function chooseMultiplier(
  request: MultiplierRequest,
  context: StageContext<Multiplier>,
): Promise<Multiplier> {
  const { constants, inputBits, settings, chosen } = request;
  const { algorithm, effort, seed, ...goal } = settings;
  const { objective } = goal;
  const problem: McmProblem = { constants, ...goal, inputBits };
  const inputs = [problem, algorithm, effort, seed];
  const basis = fingerprint([constants, request.written ?? {}]);
  const common = {
    rows: constants.map((constant) => [constant]),
    objective,
    pipelined: String(objective) === "registers",
    inputBits,
  };

  if (chosen && stillHolds(chosen, basis)) {
    blamingStoredGraph(() => checkReadable(chosen.graph));
    // A file's word is not taken for a bound, but an earlier search's is.
    const { lowerBound } =
      context.cache.recall<Solution>("graph", inputs) ??
      (await blamingRequest(request.source, () =>
        context.cache.remember("bound", problem, () => firstAnswer(problem)),
      ));
    const cost = graphCost(chosen.graph, problem);
    const evidence = { cost, lowerBound, optimal: cost === lowerBound };
    return { ...common, ...evidence, graph: chosen.graph, chosen: { basis, ...chosen }, warnings: [] };
  }

  const found = (solution: Solution): Multiplier => ({
    ...common,
    ...solution,
    chosen: { basis, graph: solution.graph },
    warnings: chosen ? [OUTDATED] : [],
  });
  const { stop, runJobs } = context;
  const search = () =>
    optimiseConstants(problem, {
      ...{ algorithm, effort, seed, stop, runJobs },
      report: ({ best, progress }) => context.report(found(best), { activity: "Sharing adders", fraction: progress }),
    });
  return found(
    await blamingRequest(request.source, () => context.cache.remember("graph", inputs, search, () => !stop())),
  );
}

/** The last gate before hardware: throws unless the graph computes exactly what it must. */
export function checkMultiplier({ graph, rows, pipelined }: Multiplier): void {
  blamingStoredGraph(() => {
    checkMatrix(graph, rows);
    if (pipelined && !isPipelined(graph)) {
      throw new GraphError(
        "In a pipelined graph, each node reads the stage before its own, and outputs leave from the last.",
      );
    }
  });
}

function checkReadable(graph: AdderGraph): void {
  checkShape(graph);
  nodeWeights(graph);
}

function blamingStoredGraph(check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
    throw new DesignError([{ path: GRAPH, message: error.message, mends: [SEARCH_AGAIN] }]);
  }
}

/** @param source where in the design the constants come from */
export async function blamingRequest<T>(source: FieldPath, run: () => T | Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof GraphError) || !error.field) throw error;
    const path = error.field === "constants" ? source : ["optimiser", error.field];
    throw new DesignError([{ path, message: error.message }]);
  }
}

import {
  adderDepth,
  checkMatrix,
  firstAnswer,
  GraphError,
  graphCost,
  isPipelined,
  type McmProblem,
  type Objective,
  optimiseConstants,
  type Solution,
  wrongOutputs,
} from "@tapsmith/adder-graph";
import type { FieldPath } from "@tapsmith/dsp";
import { DesignError, type Problem } from "../design/problems.ts";
import type { StageContext } from "../stages/context.ts";
import { fingerprint, stillHolds } from "../stages/fingerprint.ts";
import { EarlierWork } from "./earlier-work.ts";
import type { ChosenMultiplier, OptimiserSettings } from "./schema.ts";
import { checkReadable, REOPENED } from "./stored.ts";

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

const NO_GRAPH = { inputs: 1, nodes: [], outputs: [] };

/** For a kind of design that multiplies by no constant. */
export const NO_MULTIPLIER: Multiplier = {
  ...{ graph: NO_GRAPH, rows: [], cost: 0, lowerBound: 0, optimal: true },
  ...{ objective: "adders", pipelined: false, inputBits: 1, chosen: { graph: NO_GRAPH }, warnings: [] },
};

const GRAPH: FieldPath = ["chosen", "multiplier", "graph"];
const SEARCH_AGAIN = { label: "Search again", path: ["chosen", "multiplier"], value: undefined };

/** The stored graph if it still holds, or else the best that the search finds around its pinned adders. */
export async function chooseMultiplier(
  request: MultiplierRequest,
  context: StageContext<Multiplier>,
): Promise<Multiplier> {
  const { constants, inputBits, settings, chosen, source } = request;
  const { algorithm, effort: asked, seed, ...goal } = settings;
  const effort = Math.min(asked, context.mostEffort ?? asked);
  const { objective } = goal;
  const { cache, stop, runJobs } = context;
  const problem: McmProblem = { constants, ...goal, inputBits };
  const basis = fingerprint([constants, request.written ?? {}]);
  const common = {
    rows: constants.map((constant) => [constant]),
    objective,
    pipelined: objective === "registers",
    inputBits,
  };
  const firstTry = () => blamingRequest(source, () => cache.remember("bound", problem, () => firstAnswer(problem)));
  // A file's word is not taken for a bound, nor is that of a search around pins, but a free search's is.
  const knownBound = async () =>
    (cache.recall<Solution>("graph", [problem, algorithm, effort, seed]) ?? (await firstTry())).lowerBound;
  const judged = (
    { basis: _, ...choice }: ChosenMultiplier,
    lowerBound: number,
    warnings: readonly Problem[],
  ): Multiplier => {
    const { graph } = choice;
    const cost = graphCost(graph, problem);
    const optimal = cost === lowerBound && wrongOutputs({ graph, rows: common.rows }).length === 0;
    return { ...common, graph, cost, lowerBound, optimal, chosen: { basis, ...choice }, warnings };
  };

  if (chosen && stillHolds(chosen, basis)) {
    blamingStoredGraph(() => checkReadable(chosen, common.rows));
    return judged(chosen, await knownBound(), []);
  }

  if (chosen?.pinned?.length || chosen?.basis === REOPENED) blamingStoredGraph(() => checkReadable(chosen));
  const hasPins = chosen?.pinned !== undefined && chosen.pinned.length > 0;
  const maxDepth = goal.maxDepth === "min" && hasPins ? adderDepth((await firstTry()).graph) : goal.maxDepth;
  const earlier = new EarlierWork(chosen, common, typeof maxDepth === "number" ? maxDepth : Infinity);
  const around = earlier.keep.length > 0 ? { ...problem, keep: earlier.keep } : problem;
  const bound = around === problem ? undefined : await knownBound();

  const found = ({ graph, ...evidence }: Solution): Multiplier => {
    const { choice, warnings } = earlier.carriedInto(graph, (each) => graphCost(each, problem));
    const multiplier = judged(choice, bound ?? evidence.lowerBound, warnings);
    return around === problem && choice.graph === graph ? { ...multiplier, ...evidence } : multiplier;
  };
  const search = () =>
    optimiseConstants(around, {
      ...{ algorithm, effort, seed, stop, runJobs },
      report: ({ best, progress }) => context.report(found(best), { activity: "Sharing adders", fraction: progress }),
    });
  const inputs = [around, algorithm, effort, seed];
  return found(await blamingRequest(source, () => cache.remember("graph", inputs, search, () => !stop())));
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

export function blamingStoredGraph(check: () => void): void {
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

import {
  checkMatrix,
  GraphError,
  graphCost,
  isPipelined,
  type Matrix,
  type MatrixProblem,
  type Objective,
  type SearchOptions,
  type Solution,
  wrongOutputs,
} from "@tapsmith/adder-graph";
import type { FieldPath } from "@tapsmith/dsp";
import { DesignError, type Problem } from "../design/problems.ts";
import type { StageContext } from "../stages/context.ts";
import { fingerprint, stillHolds } from "../stages/fingerprint.ts";
import { EarlierWork } from "./earlier-work.ts";
import type { ChosenMultiplier, OptimiserSettings } from "./schema.ts";
import { CONSTANT_SEARCH, type GraphSearch } from "./searches.ts";
import { checkReadable, REOPENED } from "./stored.ts";

interface GraphRequest<Settings> {
  readonly rows: Matrix;
  /** Where in the design the constants come from. */
  readonly source: FieldPath;
  readonly inputBits: number;
  readonly settings: Settings;
  /** The settings as the file has them: a later change of a default must not undo a stored choice. */
  readonly written: object | undefined;
  readonly chosen?: ChosenMultiplier;
}

export interface MultiplierRequest extends Omit<GraphRequest<OptimiserSettings>, "rows"> {
  readonly constants: readonly number[];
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

export function chooseMultiplier(
  { constants, ...request }: MultiplierRequest,
  context: StageContext<Multiplier>,
): Promise<Multiplier> {
  return chooseGraph(CONSTANT_SEARCH, { ...request, rows: constants.map((constant) => [constant]) }, context);
}

/** The stored graph if it still holds, or else the best that the search finds around its pinned adders. */
export async function chooseGraph<Method extends string>(
  search: GraphSearch<Method>,
  request: GraphRequest<OptimiserSettings<Method>>,
  context: StageContext<Multiplier>,
): Promise<Multiplier> {
  const { rows, inputBits, settings, chosen, source } = request;
  const { algorithm, effort: asked, seed, ...goal } = settings;
  const effort = Math.min(asked, context.mostEffort ?? asked);
  const { objective } = goal;
  const { cache, stop, pause, runJobs } = context;
  const problem: MatrixProblem = { rows, ...goal, inputBits };
  const identity = search.identity(rows);
  const basis = fingerprint([identity, request.written ?? {}]);
  const common = { rows, objective, pipelined: objective === "registers", inputBits };
  const key = [identity, goal, inputBits];
  const searchKey = (kept: Matrix) => [key, kept, algorithm, effort, seed];
  // A file's word is not taken for a bound, nor is that of a search around pins, but a free search's is.
  const knownBound = async () =>
    cache.recall<Solution>("graph", searchKey([]))?.lowerBound ??
    blamingRequest(source, () => cache.remember("bound", key, () => search.lowerBound(problem)));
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
  const limit =
    goal.maxDepth === "min" && hasPins ? await blamingRequest(source, () => search.leastDepth(problem)) : goal.maxDepth;
  const maxDepth = typeof limit === "number" ? limit : Infinity;
  const earlier = new EarlierWork(chosen, common, maxDepth);
  // A pin that the search could not have made itself is still kept; it is only not shared.
  const kept = search.shareable(earlier.held, problem, maxDepth);
  const bound = kept.length === 0 ? undefined : await knownBound();

  const found = ({ graph, ...evidence }: Solution): Multiplier => {
    const { choice, warnings } = earlier.carriedInto(graph, (each) => graphCost(each, problem));
    const multiplier = judged(choice, bound ?? evidence.lowerBound, warnings);
    return kept.length === 0 && choice.graph === graph ? { ...multiplier, ...evidence } : multiplier;
  };
  const report: SearchOptions["report"] = ({ best, progress }) =>
    context.report(found(best), { activity: "Sharing adders", fraction: progress });
  const run = () => search.optimise(problem, { algorithm, effort, seed, stop, pause, runJobs, report }, kept);
  return found(await blamingRequest(source, () => cache.remember("graph", searchKey(kept), run, () => !stop())));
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
    const path = error.field === "constants" || error.field === "rows" ? source : ["optimiser", error.field];
    throw new DesignError([{ path, message: error.message }]);
  }
}

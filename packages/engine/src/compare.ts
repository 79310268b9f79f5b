import {
  type AdderGraph,
  ALGORITHMS,
  type AlgorithmId,
  adderCount,
  adderDepth,
  fullAdderCount,
  GraphError,
  leastDepth,
  optimiseConstants,
  type SearchOptions,
} from "@tapsmith/adder-graph";
import type { Solved } from "./solve.ts";

/** One way to make a design's constants: the `optimiser` keys that ask for it, and what came of them. */
export interface Contender {
  readonly algorithm: AlgorithmId;
  readonly maxDepth?: number | "min";
  readonly outcome: ContenderGraph | { readonly refusal: string };
}

export interface ContenderGraph {
  readonly graph: AdderGraph;
  readonly adders: number;
  readonly depth: number;
  readonly fullAdders: number;
  /** The value of the design's objective. */
  readonly cost: number;
  readonly seconds: number;
}

/** Past so many levels above the least, a depth limit hardly binds. */
const EXTRA_LEVELS = 4;

/**
 * Runs every method on a design's own constants, and the default search at each depth limit from the least upward,
 * which traces the front of adders against depth.
 */
export async function* compareMethods(
  { multiplier, design }: Solved,
  { runJobs }: Pick<SearchOptions, "runJobs"> = {},
): AsyncGenerator<Contender> {
  if (design.kind === "function") return;
  const { algorithm: _, maxDepth: ownLimit, effort, seed, ...goal } = design.optimiser;
  const { rows, inputBits, objective } = multiplier;
  const constants = rows.map(([constant]) => constant);

  async function contend(algorithm: AlgorithmId, maxDepth: Contender["maxDepth"]): Promise<Contender> {
    const start = Date.now();
    try {
      const problem = { constants, ...goal, objective, maxDepth, inputBits };
      const { graph, cost } = await optimiseConstants(problem, { algorithm, effort, seed, runJobs });
      const counts = {
        adders: adderCount(graph),
        depth: adderDepth(graph),
        fullAdders: fullAdderCount(graph, inputBits),
      };
      return { algorithm, maxDepth, outcome: { graph, ...counts, cost, seconds: (Date.now() - start) / 1000 } };
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      return { algorithm, maxDepth, outcome: { refusal: error.message } };
    }
  }

  const unlimited = await contend("default", undefined);
  yield unlimited;
  const published = Object.values(ALGORITHMS).filter(({ id }) => id !== "default");
  for (const { id } of published.filter(({ refine }) => !refine)) yield contend(id, ownLimit);

  const least = Math.max(...constants.map(leastDepth));
  const reached = "graph" in unlimited.outcome ? unlimited.outcome.depth : least;
  for (let depth = least; depth < Math.min(reached, least + EXTRA_LEVELS); depth++) yield contend("default", depth);
  // Those that load a solver are the slowest.
  for (const { id } of published.filter(({ refine }) => refine)) yield contend(id, ownLimit);
}

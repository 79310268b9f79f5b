import {
  type AdderGraph,
  type AlgorithmId,
  adderCount,
  adderDepth,
  fullAdderCount,
  GraphError,
  graphCost,
  type MatrixAlgorithmId,
  OBJECTIVES,
  type SearchOptions,
  transitionsOnNoise,
} from "@tapsmith/adder-graph";
import type { Solved } from "../kinds/solve.ts";
import { CONSTANT_SEARCH, type GraphSearch, MATRIX_SEARCH } from "./searches.ts";

/** One way to make a design's constants: the `optimiser` keys that ask for it, and what came of them. */
export interface Contender {
  readonly algorithm: AlgorithmId | MatrixAlgorithmId;
  readonly label: string;
  readonly summary: string;
  readonly maxDepth?: number | "min";
  /** Where it is not the design's own. */
  readonly objective?: "activity";
  readonly outcome: ContenderGraph | { readonly refusal: string };
}

export interface ContenderGraph {
  readonly graph: AdderGraph;
  readonly adders: number;
  readonly depth: number;
  readonly fullAdders: number;
  /** Of sums and carries for each sample of white noise, glitches included, where the adders take whole words. */
  readonly transitions?: number;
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
  { kind, multiplier, design }: Solved,
  { runJobs }: Pick<SearchOptions, "runJobs"> = {},
): AsyncGenerator<Contender> {
  if (design.kind === "function") return;
  const { algorithm: _, maxDepth: ownLimit, effort, seed, ...goal } = design.optimiser;
  const { rows, inputBits, objective } = multiplier;
  const search: GraphSearch<Contender["algorithm"]> = kind === "matrix" ? MATRIX_SEARCH : CONSTANT_SEARCH;

  async function contend(
    algorithm: Contender["algorithm"],
    maxDepth: Contender["maxDepth"],
    other?: "activity",
  ): Promise<Contender> {
    const { label, summary } = other ? OBJECTIVES[other] : search.methods.filter(({ id }) => id === algorithm)[0];
    const method = { algorithm, label, summary, maxDepth, ...(other && { objective: other }) };
    const start = Date.now();
    try {
      const problem = { rows, ...goal, objective, maxDepth, inputBits };
      const { graph } = await search.optimise(
        { ...problem, objective: other ?? objective },
        { algorithm, effort, seed, runJobs },
      );
      const seconds = (Date.now() - start) / 1000;
      const counts = {
        cost: graphCost(graph, { objective, inputBits, digitBits: goal.digitBits }),
        ...(objective !== "serial" && { transitions: transitionsOnNoise(graph, inputBits, multiplier.pipelined) }),
        adders: adderCount(graph),
        depth: adderDepth(graph),
        fullAdders: fullAdderCount(graph, inputBits),
      };
      return { ...method, outcome: { graph, ...counts, seconds } };
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      return { ...method, outcome: { refusal: error.message } };
    }
  }

  const unlimited = await contend("default", undefined);
  yield unlimited;
  const published = search.methods.filter(({ id }) => id !== "default");
  for (const { id } of published.filter(({ slow }) => !slow)) yield contend(id, ownLimit);

  const least = search.leastDepth({ rows });
  const reached = "graph" in unlimited.outcome ? unlimited.outcome.depth : least;
  for (let depth = least; depth < Math.min(reached, least + EXTRA_LEVELS); depth++) yield contend("default", depth);
  if (objective === "adders" || objective === "full-adders") yield contend("default", ownLimit, "activity");
  for (const { id } of published.filter(({ slow }) => slow)) yield contend(id, ownLimit);
}

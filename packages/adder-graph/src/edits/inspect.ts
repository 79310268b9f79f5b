// Questions that an editor asks of a graph.
import { outputWeights } from "../evaluate.ts";
import type { AdderGraph } from "../graph.ts";

/** These ids and all that they are made from. Ids that the graph does not have are left out. */
export function coneOf({ inputs, nodes }: AdderGraph, ids: Iterable<number>): Set<number> {
  const cone = new Set([...ids].filter((id) => id < inputs + nodes.length));
  // A Set's iterator also visits what is added meanwhile.
  for (const id of cone) for (const { from } of nodes[id - inputs]?.terms ?? []) cone.add(from);
  return cone;
}

/** The outputs that do not multiply by their row. */
export function wrongOutputs({ graph, rows }: { graph: AdderGraph; rows: readonly (readonly number[])[] }): number[] {
  return outputWeights(graph).flatMap((weights, index) =>
    weights.every((weight, input) => weight === BigInt(rows[index]?.[input] ?? 0)) ? [] : [index],
  );
}

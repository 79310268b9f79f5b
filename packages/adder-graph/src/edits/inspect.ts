// Questions that an editor asks of a graph.
import { nodeWeights, outputWeights } from "../evaluate.ts";
import { type AdderGraph, isAdder, nodeStages } from "../graph.ts";

/** These ids and all that they are made from. Ids that the graph does not have are left out. */
export function coneOf({ inputs, nodes }: AdderGraph, ids: Iterable<number>): Set<number> {
  const cone = new Set([...ids].filter((id) => id < inputs + nodes.length));
  // A Set's iterator also visits what is added meanwhile.
  for (const id of cone) for (const { from } of nodes[id - inputs]?.terms ?? []) cone.add(from);
  return cone;
}

/** The ids that some output needs. */
export function usedNodes(graph: AdderGraph): Set<number> {
  return coneOf(
    graph,
    graph.outputs.flatMap((output) => output?.from ?? []),
  );
}

/** The outputs that do not multiply by their row. */
export function wrongOutputs({ graph, rows }: { graph: AdderGraph; rows: readonly (readonly number[])[] }): number[] {
  return outputWeights(graph).flatMap((weights, index) =>
    weights.every((weight, input) => weight === BigInt(rows[index]?.[input] ?? 0)) ? [] : [index],
  );
}

/** For two graphs with no edit between them: the id in the second of each node of the first, found by its value. */
export function matchNodes(before: AdderGraph, after: AdderGraph): (number | undefined)[] {
  const namesOf = (graph: AdderGraph): string[] => {
    const stages = nodeStages(graph);
    const counts = new Map<string, number>();
    return nodeWeights(graph).map((weights, id) => {
      const node = graph.nodes[id - graph.inputs];
      const name = `${weights} ${node && isAdder(node) ? "adder" : stages[id]}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return `${name} ${counts.get(name)}`;
    });
  };
  const ids = new Map(namesOf(after).map((name, id) => [name, id]));
  return namesOf(before).map((name) => ids.get(name));
}

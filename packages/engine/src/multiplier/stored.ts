// The adder graph as the design file keeps it.
import { checkShape, GraphError, isAdder, nodeWeights } from "@tapsmith/adder-graph";
import type { ChosenMultiplier } from "./schema.ts";

/** A basis that is no fingerprint, and so never holds. */
export const REOPENED = "reopened";

/** Asks for a new search around the pinned adders. The stored graph stays unless that finds a cheaper one. */
export function reopened(chosen: ChosenMultiplier): ChosenMultiplier {
  return { ...chosen, basis: REOPENED };
}

/**
 * Throws a `GraphError` unless a stored graph can be drawn and edited. Its outputs may still have the wrong values.
 * @param rows what it must have the inputs and outputs for
 */
export function checkReadable({ graph, pinned = [] }: ChosenMultiplier, rows?: readonly (readonly number[])[]): void {
  checkShape(graph);
  nodeWeights(graph);
  if (rows && (graph.inputs !== rows[0].length || graph.outputs.length !== rows.length)) {
    const [has, needs] = [`${graph.inputs} and ${graph.outputs.length}`, `${rows[0].length} and ${rows.length}`];
    throw new GraphError(`The graph's inputs and outputs number ${has}, where the design needs ${needs}.`);
  }
  for (const id of pinned) {
    const node = graph.nodes[id - graph.inputs];
    if (!node || !isAdder(node)) throw new GraphError(`Node ${id} is pinned, but the graph has no adder with that id.`);
  }
}

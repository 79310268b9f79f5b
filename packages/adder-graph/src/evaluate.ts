import { type AdderGraph, GraphError, propagate, type Term } from "./graph.ts";

/** The factor by which each input enters a value. With one input, that is a single constant. */
export type Weights = readonly bigint[];

export function sumOfTerms(terms: readonly Term[], values: readonly Weights[]): Weights {
  return values[0].map((_, input) =>
    terms.reduce((sum, { from, shift, sign }) => sum + BigInt(sign) * (values[from][input] << BigInt(shift)), 0n),
  );
}

/** The exact value at every id of a well-formed graph. */
export function nodeWeights(graph: AdderGraph): Weights[] {
  return propagate<Weights>(
    graph,
    (id) => Array.from({ length: graph.inputs }, (_, input) => (input === id ? 1n : 0n)),
    (node, values) => {
      const sum = sumOfTerms(node.terms, values);
      const divisor = 1n << BigInt(node.rightShift ?? 0);
      if (sum.some((weight) => weight % divisor !== 0n)) {
        throw new GraphError(`Node ${values.length} divides ${sum.join(", ")} by ${divisor}, which is not exact.`);
      }
      return sum.map((weight) => weight / divisor);
    },
  );
}

/** The matrix that the graph multiplies by, one row for each output. */
export function outputWeights(graph: AdderGraph): Weights[] {
  const values = nodeWeights(graph);
  return graph.outputs.map((output) => sumOfTerms(output ? [output] : [], values));
}

/** The value at every id of a graph with one input. */
export function fundamentals(graph: AdderGraph): number[] {
  return nodeWeights(graph).map(([weight]) => Number(weight));
}

/** The constants that a graph with one input multiplies by. */
export function outputConstants(graph: AdderGraph): number[] {
  return outputWeights(graph).map(([weight]) => Number(weight));
}

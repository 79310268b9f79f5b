export type Sign = 1 | -1;

/** `sign * value(from) * 2^shift`. */
export interface Term {
  readonly from: number;
  readonly shift: number;
  readonly sign: Sign;
}

/** The sum of its terms, divided exactly by `2^rightShift`. A node of one term is a plain register. */
export interface AdderNode {
  readonly terms: readonly Term[];
  readonly rightShift?: number;
}

/**
 * Shifts and additions that multiply the inputs by constants. Inputs have the ids 0 to `inputs - 1`; nodes follow in
 * order and use only lower ids. Values are derived, never stored. A `null` output is zero.
 */
export interface AdderGraph {
  readonly inputs: number;
  readonly nodes: readonly AdderNode[];
  readonly outputs: readonly (Term | null)[];
}

/** Something that the caller asked for cannot be done; the message says why, in the user's terms. */
export class GraphError extends Error {
  override readonly name = "GraphError";

  /** @param field the part of the request to mend, where one is to blame */
  constructor(
    message: string,
    readonly field?:
      | "constants"
      | "rows"
      | "rowError"
      | "columnError"
      | "maxDepth"
      | "keep"
      | "algorithm"
      | "adderInputs",
  ) {
    super(message);
  }
}

export function isAdder(node: AdderNode): boolean {
  return node.terms.length > 1;
}

/** Derives one result per id, each node's from those before it. */
export function propagate<T>(
  graph: AdderGraph,
  atInput: (id: number) => T,
  atNode: (node: AdderNode, earlier: readonly T[]) => T,
): T[] {
  const results = Array.from({ length: graph.inputs }, (_, id) => atInput(id));
  for (const node of graph.nodes) results.push(atNode(node, results));
  return results;
}

/** The longest chain of adders that leads to each id. */
export function adderDepths(graph: AdderGraph): number[] {
  return propagate<number>(
    graph,
    () => 0,
    (node, depths) => Math.max(...node.terms.map(({ from }) => depths[from])) + (isAdder(node) ? 1 : 0),
  );
}

/** The longest chain of nodes, plain registers included, that leads to each id: its stage when fully pipelined. */
export function nodeStages(graph: AdderGraph): number[] {
  return propagate<number>(
    graph,
    () => 0,
    (node, stages) => Math.max(...node.terms.map(({ from }) => stages[from])) + 1,
  );
}

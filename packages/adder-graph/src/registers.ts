// Between a graph of adders and its fully pipelined form, in which plain registers balance every path.
import { type AdderGraph, type AdderNode, adderDepths, isAdder, propagate, type Term } from "./graph.ts";

/** The graph's adders alone, and for each old id the term that now gives its value. */
export function withoutRegisters(graph: AdderGraph): { graph: AdderGraph; sources: Term[] } {
  const nodes: AdderNode[] = [];
  const through = ({ from, shift, sign }: Term, sources: readonly Term[]): Term => ({
    from: sources[from].from,
    shift: shift + sources[from].shift,
    sign: sign === sources[from].sign ? 1 : -1,
  });
  const sources = propagate<Term>(
    graph,
    (from) => ({ from, shift: 0, sign: 1 }),
    (node, earlier) => {
      const terms = node.terms.map((term) => through(term, earlier));
      if (!isAdder(node) && !node.rightShift) return terms[0];
      nodes.push({ ...node, terms });
      return { from: graph.inputs + nodes.length - 1, shift: 0, sign: 1 };
    },
  );
  const outputs = graph.outputs.map((output) => output && through(output, sources));
  return { graph: { inputs: graph.inputs, nodes, outputs }, sources };
}

/**
 * Adds the plain registers that a graph of adders needs to be fully pipelined.
 * @param stages of each id, each later than its operands'; left out, every adder is as early as it can be
 * @returns the graph, and the new id of each old one
 */
export function withRegisters(
  graph: AdderGraph,
  stages: readonly number[] = adderDepths(graph),
): { graph: AdderGraph; ids: number[] } {
  const nodes: AdderNode[] = [];
  const append = (node: AdderNode) => graph.inputs + nodes.push(node) - 1;
  // For each old id, the new ids that hold its value in its own stage and those after it.
  const copies = Array.from({ length: graph.inputs }, (_, id) => [id]);
  const inStage = (term: Term, stage: number): Term => {
    const chain = copies[term.from];
    const delay = stage - stages[term.from];
    while (chain.length <= delay) chain.push(append({ terms: [{ from: chain[chain.length - 1], shift: 0, sign: 1 }] }));
    return { ...term, from: chain[delay] };
  };
  for (const node of graph.nodes) {
    const stage = stages[copies.length];
    copies.push([append({ ...node, terms: node.terms.map((term) => inStage(term, stage - 1)) })]);
  }
  const last = stages.reduce((latest, stage) => Math.max(latest, stage));
  const outputs = graph.outputs.map((output) => output && inStage(output, last));
  return { graph: { inputs: graph.inputs, nodes, outputs }, ids: copies.map(([id]) => id) };
}

// Independent multiplier blocks as one graph with an input for each, which multiplies by a block-diagonal matrix.
import { nodeWeights } from "./evaluate.ts";
import { type AdderGraph, type AdderNode, nodeStages, type Term } from "./graph.ts";

/** Graphs of one input each, side by side. Their inputs, nodes and outputs keep their order. */
export function joinBlocks(blocks: readonly AdderGraph[]): AdderGraph {
  const nodes: AdderNode[] = [];
  const outputs = blocks.flatMap((block, input) => {
    const offset = blocks.length + nodes.length - 1;
    const moved = (term: Term): Term => ({ ...term, from: term.from === 0 ? input : term.from + offset });
    nodes.push(...block.nodes.map((node) => ({ ...node, terms: node.terms.map(moved) })));
    return block.outputs.map((output) => output && moved(output));
  });
  return { inputs: blocks.length, nodes, outputs };
}

/** Gives the shallower of some pipelined blocks plain registers, so that the outputs of all leave from one stage. */
export function withLevelOutputs(graph: AdderGraph): AdderGraph {
  const [nodes, stages] = [[...graph.nodes], nodeStages(graph)];
  const last = stages.reduce((latest, stage) => Math.max(latest, stage));
  const delayed = new Map<number, number>();
  const inLastStage = (id: number): number => {
    if (stages[id] === last) return id;
    if (!delayed.has(id)) {
      nodes.push({ terms: [{ from: id, shift: 0, sign: 1 }] });
      delayed.set(id, stages.push(stages[id] + 1) - 1);
    }
    return inLastStage(delayed.get(id) ?? id);
  };
  return {
    ...graph,
    nodes,
    outputs: graph.outputs.map((output) => output && { ...output, from: inLastStage(output.from) }),
  };
}

/**
 * What a graph does to each input while the others are zero, so an edit that mixes blocks still comes apart.
 * @param sizes how many outputs each block has
 * @returns for each input a graph of that input alone, and the id in the whole graph of each of its ids
 */
export function splitBlocks(graph: AdderGraph, sizes: readonly number[]): { graph: AdderGraph; ids: number[] }[] {
  const weights = nodeWeights(graph);
  let firstOutput = 0;
  return sizes.slice(0, graph.inputs).map((size, input) => {
    const ids = [...weights.keys()].filter((id) => weights[id][input]);
    const kept = (term: Term | null) =>
      term && ids.includes(term.from) ? { ...term, from: ids.indexOf(term.from) } : null;
    const nodes = ids
      .slice(1)
      .map((id) => graph.nodes[id - graph.inputs])
      .map((node) => ({ ...node, terms: node.terms.flatMap((term) => kept(term) ?? []) }));
    const outputs = graph.outputs.slice(firstOutput, firstOutput + size).map(kept);
    firstOutput += size;
    return { graph: { inputs: 1, nodes, outputs }, ids };
  });
}

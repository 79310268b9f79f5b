// Ripple-carry adders at full precision, after Johansson, Gustafsson and Wanhammar (2005) and Johansson (2008).
import { nodeWeights, type Weights } from "../evaluate.ts";
import type { AdderGraph, AdderNode, Sign, Term } from "../graph.ts";
import { total } from "./counts.ts";

export interface BitCost {
  /** The width of the value, by the model: hardware takes its widths from ranges, which can differ by a bit. */
  readonly bits: number;
  readonly fullAdders: number;
  readonly halfAdders: number;
}

function widthOf(weights: Weights, inputBits: number): number {
  const gain = weights.reduce((sum, weight) => sum + (weight < 0n ? -weight : weight), 0n);
  return inputBits + (gain > 1n ? (gain - 1n).toString(2).length : 0);
}

/** Least shifted first, and of equals an added one. */
export function fromLowEnd(terms: readonly Term[]): Term[] {
  return terms.toSorted((a, b) => a.shift - b.shift || b.sign - a.sign);
}

/**
 * The cells of one node that is `bits` wide. Each term but the lowest takes a row of full adders from its shift up, and
 * the last row has none under bits that a right shift drops. Below the first row the lowest term passes straight
 * through, or ripples through half adders if it is subtracted. With no added term the whole sum is negated that way.
 */
export function bitCost({ terms, rightShift = 0 }: AdderNode, bits: number): BitCost {
  const [lowest, ...rows] = fromLowEnd(terms);
  const top = bits + rightShift;
  const cells = (from: number, to: number): number => Math.max(0, Math.min(to, top) - from);
  const fullAdders = total(rows.map((row) => cells(Math.max(row.shift, row === rows.at(-1) ? rightShift : 0), top)));
  const negatedUpTo = rows.some(({ sign }) => sign > 0) ? rows[0].shift : top;
  const halfAdders = lowest.sign > 0 ? 0 : cells(Math.max(lowest.shift, rightShift), negatedUpTo);
  return { bits, fullAdders, halfAdders };
}

/** The width and cells at every id. */
export function bitCosts(graph: AdderGraph, inputBits: number): BitCost[] {
  return nodeWeights(graph).map((weights, id) =>
    id < graph.inputs
      ? { bits: inputBits, fullAdders: 0, halfAdders: 0 }
      : bitCost(graph.nodes[id - graph.inputs], widthOf(weights, inputBits)),
  );
}

export function fullAdderCount(graph: AdderGraph, inputBits: number): number {
  return total(bitCosts(graph, inputBits).map(({ fullAdders }) => fullAdders));
}

export function halfAdderCount(graph: AdderGraph, inputBits: number): number {
  return total(bitCosts(graph, inputBits).map(({ halfAdders }) => halfAdders));
}

/**
 * The same outputs from the same full adders and no half adders: a node holds its negative wherever that makes its
 * lowest term an added one. An output may change sign, which the adder that it feeds takes for free.
 */
export function withoutHalfAdders(graph: AdderGraph): AdderGraph {
  const polarities = Array<Sign>(graph.inputs).fill(1);
  const times = (term: Term, sign: Sign): Term => ({ ...term, sign: term.sign === sign ? 1 : -1 });
  const reread = (term: Term): Term => times(term, polarities[term.from]);
  const nodes = graph.nodes.map((node) => {
    const terms = node.terms.map(reread);
    const [{ sign }] = fromLowEnd(terms);
    polarities.push(sign);
    return { ...node, terms: terms.map((term) => times(term, sign)).sort((a, b) => b.sign - a.sign) };
  });
  return { inputs: graph.inputs, nodes, outputs: graph.outputs.map((output) => output && reread(output)) };
}

import {
  type AdderGraph,
  type AdderNode,
  adderDepths,
  nodeStages,
  nodeWeights,
  type Term,
  type Weights,
} from "@tapsmith/adder-graph";
import { type Scaled, type Signal, scaled, summed } from "@tapsmith/rtl";
import type { Retimer } from "./retimer.ts";

export interface MultiplierBlock {
  /** One for each output of the graph that its input feeds; null is zero. */
  readonly products: readonly (Scaled | null)[];
  /** By id. Those that another input feeds are empty. */
  readonly nodeWires: readonly string[];
}

export interface BlockRequest {
  readonly graph: AdderGraph;
  /** Whether each node gets a register, for which the graph must be balanced in stages. */
  readonly pipelined: boolean;
  /** Which part to build, where the graph is several independent blocks with an input each. */
  readonly input?: number;
  /** Starts the names of the wires. */
  readonly prefix?: string;
}

/** How a block calls a node's wire, and what its comment says. */
type Notation = (id: number, weights: readonly Weights[]) => { name: string; comment?: string };

/** The adders that multiply one signal by a graph's constants. */
export function multiplierBlock(retimer: Retimer, x: Signal, request: BlockRequest): MultiplierBlock {
  const { graph, input = 0, prefix = "" } = request;
  const inputs = Array.from({ length: graph.inputs }, (_, id) => (id === input ? x : undefined));
  const title = prefix ? `Multiplier block of ${retimer.m.nameOf(x) ?? prefix}` : "Multiplier block";
  let factors: bigint[] | undefined;
  return adderNetwork(retimer, inputs, request, [title, "every product of x"], (id, weights) => {
    factors ??= weights.map((row) => row[input]);
    return {
      name: prefix + (factors[id] < 0n ? `x_neg${-factors[id]}` : `x${factors[id]}`),
      comment: equation(factors[id], graph.nodes[id - graph.inputs], factors),
    };
  });
}

/** The adders that multiply a vector by a graph's matrix. */
export function matrixBlock(retimer: Retimer, inputs: readonly Signal[], request: BlockRequest): MultiplierBlock {
  return adderNetwork(retimer, inputs, request, ["Matrix", "every row times x"], (id, weights) => ({
    name: `${request.prefix ?? ""}n${id}`,
    comment: weightedSum(weights[id]),
  }));
}

/** Builds the nodes that these inputs feed. Each is as wide as its value needs, which is often less than its operands say. */
function adderNetwork(
  retimer: Retimer,
  inputs: readonly (Signal | undefined)[],
  { graph, pipelined }: BlockRequest,
  [title, purpose]: readonly [string, string],
  notation: Notation,
): MultiplierBlock {
  const { m } = retimer;
  const weights = nodeWeights(graph);
  const signals: Signal[] = [];
  for (const [id, x] of inputs.entries()) if (x) signals[id] = x;
  const toScaled = ({ from, shift, sign }: Term): Scaled => ({ signal: signals[from], shift, sign });

  function build(id: number): void {
    const { terms, rightShift = 0 } = graph.nodes[id - graph.inputs];
    const { name, comment } = notation(id, weights);
    const shares = inputs.flatMap((x, input) => (x ? scaled(x.range, weights[id][input] << BigInt(rightShift)) : []));
    const sum = retimer.sum(terms.map(toScaled), summed(shares));
    const value = rightShift > 0 ? retimer.like(m.shiftRight(m.named(`${name}_sum`, sum), rightShift), sum) : sum;
    signals[id] = pipelined ? retimer.register(value, name, comment) : retimer.like(m.named(name, value, comment), sum);
  }

  const levels = pipelined ? nodeStages(graph) : adderDepths(graph);
  const ids = graph.nodes.map((_, index) => graph.inputs + index).toSorted((a, b) => levels[a] - levels[b]);
  if (!pipelined) m.section(`${title}: ${purpose}, from shifts and shared adders.`);
  let stage = 0;
  for (const id of ids) {
    if (!graph.nodes[id - graph.inputs].terms.every(({ from }) => signals[from])) continue;
    if (pipelined && levels[id] > stage) m.section(`${title}, stage ${++stage}: one adder at most between registers.`);
    build(id);
  }
  return {
    products: graph.outputs.map((output) => (output && signals[output.from] ? toScaled(output) : null)),
    nodeWires: weights.map((_, id) => (signals[id] && m.nameOf(signals[id])) ?? ""),
  };
}

const MOST_TERMS_SHOWN = 8;

/** As in `3 x0 - x2`, unless that would be too long to read. */
function weightedSum(weights: Weights): string | undefined {
  const terms = weights.flatMap((weight, input) => {
    const size = weight < 0n ? -weight : weight;
    return size === 0n ? [] : `${weight < 0n ? "-" : "+"} ${size === 1n ? "" : `${size} `}x${input}`;
  });
  return terms.length > MOST_TERMS_SHOWN ? undefined : terms.join(" ").replace(/^\+ /, "");
}

/** As in `23x = 16x + 7x`. */
function equation(weight: bigint, { terms, rightShift = 0 }: AdderNode, weights: readonly bigint[]): string {
  const multiple = (factor: bigint) => (factor === 1n ? "x" : `${factor}x`);
  const sum = terms
    .toSorted((a, b) => b.sign - a.sign)
    .map(({ from, shift, sign }, index) => {
      const operator = sign < 0 ? "- " : index > 0 ? "+ " : "";
      const power = 1n << BigInt(shift);
      if (weights[from] === 1n) return operator + multiple(power);
      const operand = weights[from] < 0n ? `(${multiple(weights[from])})` : multiple(weights[from]);
      return operator + (shift > 0 ? `${power}*${operand}` : operand);
    })
    .join(" ");
  return `${multiple(weight)} = ${rightShift > 0 ? `(${sum}) / ${1n << BigInt(rightShift)}` : sum}`;
}

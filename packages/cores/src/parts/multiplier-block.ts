import {
  type AdderGraph,
  type AdderNode,
  adderDepths,
  nodeStages,
  nodeWeights,
  type Term,
} from "@tapsmith/adder-graph";
import { type Scaled, type Signal, scaled } from "@tapsmith/rtl";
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

/** The adders that multiply one signal by a graph's constants. */
export function multiplierBlock(retimer: Retimer, x: Signal, request: BlockRequest): MultiplierBlock {
  const { graph, pipelined, input = 0, prefix = "" } = request;
  const { m } = retimer;
  const weights = nodeWeights(graph).map((row) => row[input]);
  const signals: Signal[] = [];
  signals[input] = x;
  const toScaled = ({ from, shift, sign }: Term): Scaled => ({ signal: signals[from], shift, sign });

  function build(id: number): void {
    const node = graph.nodes[id - graph.inputs];
    const { terms, rightShift = 0 } = node;
    const name = prefix + (weights[id] < 0n ? `x_neg${-weights[id]}` : `x${weights[id]}`);
    const sum = retimer.sum(terms.map(toScaled), scaled(x.range, weights[id] << BigInt(rightShift)));
    const value = rightShift > 0 ? retimer.like(m.shiftRight(m.named(`${name}_sum`, sum), rightShift), sum) : sum;
    const comment = equation(weights[id], node, weights);
    signals[id] = pipelined ? retimer.register(value, name, comment) : retimer.like(m.named(name, value, comment), sum);
  }

  const levels = pipelined ? nodeStages(graph) : adderDepths(graph);
  const ids = graph.nodes.map((_, index) => graph.inputs + index).toSorted((a, b) => levels[a] - levels[b]);
  const title = prefix ? `Multiplier block of ${m.nameOf(x) ?? prefix}` : "Multiplier block";
  if (!pipelined) m.section(`${title}: every product of x, from shifts and shared adders.`);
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

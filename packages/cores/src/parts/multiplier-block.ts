import { type AdderGraph, type AdderNode, nodeStages, nodeWeights, type Term } from "@tapsmith/adder-graph";
import { type Scaled, type Signal, scaled } from "@tapsmith/rtl";
import type { StreamPipeline } from "./stream.ts";

export interface MultiplierBlock {
  /** One for each output of the graph; null is zero. */
  readonly products: readonly (Scaled | null)[];
  readonly nodeWires: readonly string[];
}

/**
 * The adders of a graph, fed by the pipeline's input sample.
 * @param pipelined whether each node gets a register, for which the graph must be balanced in stages
 */
export function multiplierBlock(pipeline: StreamPipeline, graph: AdderGraph, pipelined: boolean): MultiplierBlock {
  const { m, x } = pipeline;
  const weights = nodeWeights(graph).map(([weight]) => weight);
  const signals: Signal[] = [x];
  const toScaled = ({ from, shift, sign }: Term): Scaled => ({ signal: signals[from], shift, sign });

  function build(id: number, stage?: number): void {
    const node = graph.nodes[id - graph.inputs];
    const { terms, rightShift = 0 } = node;
    const name = weights[id] < 0n ? `x_neg${-weights[id]}` : `x${weights[id]}`;
    const sum = m.sum(terms.map(toScaled), scaled(x.range, weights[id] << BigInt(rightShift)));
    const value = rightShift > 0 ? m.shiftRight(m.named(`${name}_sum`, sum), rightShift) : sum;
    const comment = equation(weights[id], node, weights);
    signals[id] =
      stage === undefined
        ? m.named(name, value, comment)
        : m.delay(`${name}_s${stage}_q`, value, pipeline.moving, { comment });
  }

  const ids = graph.nodes.map((_, index) => graph.inputs + index);
  if (pipelined) {
    const stages = nodeStages(graph);
    for (let stage = 1; stages.includes(stage); stage++) {
      m.section(`Multiplier block, stage ${stage}: one adder at most between registers.`);
      for (const id of ids) if (stages[id] === stage) build(id, stage);
      pipeline.nextStage();
    }
  } else {
    m.section("Multiplier block: every product of the input sample x, from shifts and shared adders.");
    for (const id of ids) build(id);
  }
  return {
    products: graph.outputs.map((output) => output && toScaled(output)),
    nodeWires: signals.map((signal) => m.nameOf(signal) ?? ""),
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

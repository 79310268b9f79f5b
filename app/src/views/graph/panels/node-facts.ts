import { adderDepths, type BitCost, bitCosts, type Editable, sumOfTerms, type Term } from "@tapsmith/adder-graph";
import { group } from "d3";
import { counted } from "../../../kit/quantity.ts";
import type { Diagram, NodeShape } from "../drawing/diagram.ts";
import { someOf, valueText } from "../drawing/notation.ts";

const costs = new WeakMap<Editable, { cells: BitCost[]; depths: number[] }>();

/** As in `17 bits · 15 full adders · depth 2`. */
export function factsOf(editable: Editable, { id, kind, column }: NodeShape): string {
  const { graph, inputBits, pipelined } = editable;
  const known = costs.get(editable) ?? { cells: bitCosts(graph, inputBits), depths: adderDepths(graph) };
  costs.set(editable, known);
  const { bits, fullAdders, halfAdders } = known.cells[id];
  const cells = [counted(fullAdders, "full adder"), ...(halfAdders > 0 ? [counted(halfAdders, "half adder")] : [])];
  return [
    counted(bits, "bit"),
    ...(kind === "adder" ? [...cells, `depth ${known.depths[id]}`] : [kind]),
    ...(pipelined && column > 0 ? [`stage ${column}`] : []),
  ].join(" · ");
}

export interface OutputGroup {
  readonly outputs: readonly number[];
  readonly names: string;
  readonly term: Term;
  readonly value: string;
  /** Where that is not the value. */
  readonly wanted?: string;
}

/** A node's outputs. Equal ones, such as a symmetric filter's pair of taps, are shown and edited as one. */
export function outputGroups({ graph, rows, values, outputName }: Diagram, node: NodeShape): OutputGroup[] {
  const alike = group(node.outputs, (output) => JSON.stringify([graph.outputs[output], rows[output]]));
  return [...alike.values()].map((outputs) => {
    const term = graph.outputs[outputs[0]] as Term;
    const [value, wanted] = [sumOfTerms([term], values), rows[outputs[0]].map(BigInt)].map(valueText);
    return { outputs, term, value, names: someOf(outputs.map(outputName), 2), ...(value !== wanted && { wanted }) };
  });
}

// The instant figure: for each adder, the model that suits it best.
import { total } from "../cost/counts.ts";
import { bitCosts, fromLowEnd } from "../cost/full-adders.ts";
import { nodeWeights } from "../evaluate.ts";
import type { AdderGraph, AdderNode } from "../graph.ts";
import { byNode, circuitOf, type Form } from "./circuit.ts";
import { bitActivity, modelSwitching, type Statistics, singleAdderSwitching } from "./ripple-model.ts";
import { serialStages } from "./serial-model.ts";

/** For each input word. */
export interface NodeEstimate {
  /** Of the sums and carries of its cells, glitches included. */
  readonly transitions: number;
  /** What a 0.35 µm mirror adder would spend on a parallel word. It compares adders, and predicts no chip. */
  readonly femtojoules?: number;
}

/** Where a node adds an input to itself or takes it from itself, its exact transitions on white noise. */
function exactTransitions({ terms, rightShift }: AdderNode, inputs: number, inputBits: number): number | undefined {
  const [plain, shifted] = fromLowEnd(terms);
  if (terms.length !== 2 || rightShift || plain.from !== shifted.from || plain.from >= inputs || plain.sign < 0)
    return undefined;
  const shift = shifted.shift - plain.shift;
  if (shift < 2 || shift >= inputBits) return undefined;
  return total(singleAdderSwitching(inputBits, shift, shifted.sign < 0).map(({ carry, sum }) => carry + sum));
}

/**
 * Bit-serial stages have closed forms, to which come the later events where one adder feeds another within a clock.
 * A stream moves only while its word lasts: after that it repeats its sign.
 */
function serialEstimates(graph: AdderGraph, form: Extract<Form, { digitBits: number }>): NodeEstimate[] {
  const { inputBits, digitBits, clocksPerWord } = form;
  const circuit = circuitOf(graph, form);
  const { events } = modelSwitching(circuit, () => 0.5);
  const modelled = byNode(
    circuit,
    events.map((chances) => total(digitBits === 1 ? chances.slice(2) : chances)),
  );
  const stages = digitBits === 1 ? serialStages(graph) : [];
  return bitCosts(graph, inputBits).map(({ bits }, id) => {
    const [node, stage] = [graph.nodes[id - graph.inputs], stages[id - graph.inputs]];
    const closedForm = stage ? (node.terms.length - 1) * (0.5 + stage.carry + 2 * stage.glitches) : 0;
    return { transitions: (closedForm + modelled[id]) * Math.min(bits / digitBits, clocksPerWord) };
  });
}

/**
 * For each id, with no simulation.
 * @param statistics of each input; left out, they are white noise at full scale
 */
export function estimateSwitching(graph: AdderGraph, form: Form, statistics?: readonly Statistics[]): NodeEstimate[] {
  if ("digitBits" in form) return serialEstimates(graph, form);
  const { inputBits } = form;
  // A node is taken to be like its strongest input, scaled.
  const signals = nodeWeights(graph).map((weights) => {
    const scaled = statistics?.map((input, index) => {
      const gain = Math.abs(Number(weights[index]));
      return { ...input, mean: gain * input.mean, deviation: gain * input.deviation };
    });
    return scaled?.reduce((strongest, each) => (each.deviation > strongest.deviation ? each : strongest));
  });
  const circuit = circuitOf(graph, form);
  const { events, femtojoules } = modelSwitching(circuit, ({ node, bit }) => {
    const signal = signals[node];
    return signal ? bitActivity(signal, bit) : 0.5;
  });
  const transitions = byNode(circuit, events.map(total));
  const energies = transitions.map(() => 0);
  for (const [index, { node }] of circuit.cells.entries()) energies[node] += femtojoules[index];
  const isWhite = statistics?.every((input) => Math.abs(bitActivity(input, inputBits - 1) - 0.5) < 0.02) ?? true;
  return transitions.map((modelled, id) => {
    const node = graph.nodes[id - graph.inputs];
    const exact = node && isWhite ? exactTransitions(node, graph.inputs, inputBits) : undefined;
    return { transitions: exact ?? modelled, femtojoules: energies[id] };
  });
}

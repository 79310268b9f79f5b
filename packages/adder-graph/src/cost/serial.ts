// Digit-serial blocks, least significant digit first, after Aksoy, Lazzari, Costa, Flores and Monteiro (2013).
import { type AdderGraph, type AdderNode, isAdder, propagate, type Term } from "../graph.ts";
import { total } from "./counts.ts";

/** Square micrometres in that paper's 0.18 µm cells. */
export const SERIAL_CELL_AREAS = { fullAdder: 90, flipFlop: 52, inverter: 6 } as const;

export interface ShiftCounts {
  /** Flip-flops of the shifts that feed adders. */
  readonly internal: number;
  /** The further ones that only outputs need. */
  readonly external: number;
}

/**
 * A shift is a delay of one flip-flop a bit, and each value has one chain, as long as its largest shift. A stream cannot
 * be shifted right: the value comes that many bits late instead, and whatever meets it is delayed to match.
 */
export function shiftCounts(graph: AdderGraph): ShiftCounts {
  const chains = Array<number>(graph.inputs + graph.nodes.length).fill(0);
  const align = (terms: readonly Term[], lags: readonly number[]): number => {
    const lag = terms.reduce((latest, { from, shift }) => Math.max(latest, lags[from] - shift), 0);
    for (const { from, shift } of terms) chains[from] = Math.max(chains[from], shift + lag - lags[from]);
    return lag;
  };
  const lags = propagate<number>(
    graph,
    () => 0,
    ({ terms, rightShift = 0 }, earlier) => align(terms, earlier) + rightShift,
  );
  const internal = total(chains);
  const outputs = graph.outputs.filter((output) => output !== null);
  align(outputs, lags);
  return { internal, external: total(chains) - internal };
}

/** A node without its shifts. Every term but one takes an adder with a carry flip-flop, and a subtracted one inverters. */
export function serialNodeArea(node: AdderNode, digitBits: number): number {
  const { fullAdder, flipFlop, inverter } = SERIAL_CELL_AREAS;
  const subtracted = node.terms.filter(({ sign }) => sign < 0).length;
  const adders = Math.max(node.terms.length - 1, subtracted);
  const register = isAdder(node) ? 0 : digitBits * flipFlop;
  return adders * (digitBits * fullAdder + flipFlop) + subtracted * digitBits * inverter + register;
}

/** The nodes and the internal shifts. As in the paper, turning odd products into even ones is left to their user. */
export function serialArea(graph: AdderGraph, digitBits: number): number {
  const nodes = total(graph.nodes.map((node) => serialNodeArea(node, digitBits)));
  return nodes + shiftCounts(graph).internal * SERIAL_CELL_AREAS.flipFlop;
}

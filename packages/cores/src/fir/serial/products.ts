import { type AdderGraph, nodeWeights, oddPart, propagate, type Term, withoutRegisters } from "@tapsmith/adder-graph";
import type { Builder, Signal } from "@tapsmith/rtl";
import { trailingZeros } from "../chain-plan.ts";
import type { SerialArithmetic, Stream } from "./arithmetic.ts";

export interface SerialProducts {
  /** One for each tap; null is zero. */
  readonly products: readonly (Stream | null)[];
  readonly nodeWires: readonly string[];
}

/**
 * A stream cannot be shifted right, so a node that divides keeps its low zeros instead.
 * @returns the graph that does so, and the zeros that all its outputs then have
 */
export function withoutRightShifts(graph: AdderGraph): { graph: AdderGraph; zeros: number } {
  const needed = (terms: readonly Term[], zeros: readonly number[], rightShift = 0) =>
    terms.reduce((most, { from, shift }) => Math.max(most, zeros[from] + rightShift - shift), 0);
  const kept = propagate<number>(
    graph,
    () => 0,
    ({ terms, rightShift }, earlier) => needed(terms, earlier, rightShift),
  );
  const moved = (term: Term, by: number) => ({ ...term, shift: term.shift - kept[term.from] + by });
  const zeros = needed(
    graph.outputs.filter((output) => output !== null),
    kept,
  );
  const nodes = graph.nodes.map(({ terms, rightShift = 0 }, index) => ({
    terms: terms.map((term) => moved(term, kept[graph.inputs + index] - rightShift)),
  }));
  return { graph: { ...graph, nodes, outputs: graph.outputs.map((output) => output && moved(output, zeros)) }, zeros };
}

export function productsByGraph(m: Builder, serial: SerialArithmetic, x: Signal, whole: AdderGraph): SerialProducts {
  const adders = withoutRegisters(whole);
  const { graph } = withoutRightShifts(adders.graph);
  const names = nodeWeights(graph).map(([weight], id) => (id === 0 ? "x" : `x${weight}`.replace("-", "_neg")));
  const longest = names.map(() => 0);
  for (const term of [...graph.nodes.flatMap(({ terms }) => terms), ...graph.outputs]) {
    if (term) longest[term.from] = Math.max(longest[term.from], term.shift);
  }

  m.section(
    "Multiplier block: serial adders. A left shift is a flip-flop, and each node has one chain for all of its.",
  );
  const digits = [x];
  const shifters = [serial.shifter("x", x, longest[0])];
  const streamOf = ({ from, shift, sign }: Term): Stream => ({ digit: shifters[from](shift), sign });
  for (const { terms } of graph.nodes) {
    const id = digits.length;
    const sum = terms
      .map(streamOf)
      .reduce((a, b, index) => serial.add(index < terms.length - 1 ? `${names[id]}_part` : names[id], a, b));
    digits.push(serial.positive(names[id], sum));
    shifters.push(serial.shifter(names[id], digits[id], longest[id]));
  }
  return {
    products: graph.outputs.map((output) => output && streamOf(output)),
    nodeWires: adders.sources.map(({ from }) => m.nameOf(digits[from]) ?? ""),
  };
}

export function sequentialProducts(
  m: Builder,
  serial: SerialArithmetic,
  x: Signal,
  taps: readonly number[],
): SerialProducts {
  m.section("Sequential multipliers, one for each distinct odd constant. Nothing is shared between them.");
  const longest = new Map<number, number>();
  for (const tap of taps)
    if (tap !== 0) longest.set(oddPart(tap), Math.max(longest.get(oddPart(tap)) ?? 0, trailingZeros(tap)));
  const shifters = new Map(
    [...longest].map(([odd, shift]) => [
      odd,
      serial.shifter(`x${odd}`, odd === 1 ? x : serial.times(`x${odd}`, x, BigInt(odd)), shift),
    ]),
  );
  const productOf = (tap: number): Stream | null => {
    const shifter = shifters.get(oddPart(tap));
    return tap !== 0 && shifter ? { digit: shifter(trailingZeros(tap)), sign: tap > 0 ? 1 : -1 } : null;
  };
  return { products: taps.map(productOf), nodeWires: [] };
}

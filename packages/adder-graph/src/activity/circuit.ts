// An adder graph as one-bit adder cells and flip-flops, which is what switches.
import { bitCosts, fromLowEnd } from "../cost/full-adders.ts";
import { type AdderGraph, type AdderNode, nodeStages, type Sign, type Term } from "../graph.ts";

/** Twice the index of a wire, plus one to read it inverted. Wire 0 is always low. */
export type Pin = number;
const LOW: Pin = 0;
const HIGH: Pin = 1;

/** Its sum is on the wire `sum`, and its carry on the next. */
export interface Cell {
  readonly node: number;
  readonly x: Pin;
  readonly y: Pin;
  readonly carryIn: Pin;
  readonly sum: number;
  /** Nothing reads the carry out of a word's top cell. */
  readonly carries: boolean;
}

/** A wire that changes only on the clock's edge. */
export interface Source {
  readonly wire: number;
  readonly node: number;
  readonly bit: number;
  /** What a flip-flop loads. An input has nothing. */
  readonly next?: Pin;
  /** What it loads in its place when a serial word ends. */
  readonly cleared?: Pin;
}

export interface Circuit {
  readonly nodes: number;
  readonly wires: number;
  /** Each comes after those that it reads. */
  readonly cells: readonly Cell[];
  readonly sources: readonly Source[];
  /** The bits of each id, lowest first. */
  readonly words: readonly (readonly Pin[])[];
  readonly clocksPerWord: number;
  /** The words that must go in before all flip-flops hold what they would in a longer run. */
  readonly memory: number;
}

/** How the graph is built: on whole words, with or without a register on each node, or on so many bits a clock. */
export type Form =
  | { readonly inputBits: number; readonly pipelined?: boolean }
  | { readonly inputBits: number; readonly digitBits: number; readonly clocksPerWord: number };

const inverted = (pin: Pin): Pin => pin ^ 1;
const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

class Parts {
  wires = 1;
  readonly cells: Cell[] = [];
  readonly sources: Source[] = [];

  source(source: Omit<Source, "wire">): Pin {
    this.sources.push({ ...source, wire: this.wires });
    return 2 * this.wires++;
  }

  /** A ripple-carry adder. Its last carry is on the wire after its last sum. */
  ripple(node: number, xs: readonly Pin[], ys: readonly Pin[], first: Pin, carriesOut = false): Pin[] {
    let carryIn = first;
    return xs.map((x, bit) => {
      const sum = this.wires;
      this.cells.push({ node, x, y: ys[bit], carryIn, sum, carries: carriesOut || bit < xs.length - 1 });
      this.wires += 2;
      carryIn = 2 * (sum + 1);
      return 2 * sum;
    });
  }
}

/** Adds two operands, each from its own lowest bit up, so that the sum has the sign given. */
type AddPair = (first: Operand, second: Operand, sign: Sign) => Pin[];

interface Operand {
  readonly bits: readonly Pin[];
  readonly shift: number;
  readonly sign: Sign;
}

/** Terms join in turn. While all are subtracted they are added, and the minus sign waits. */
function sumOf(operands: readonly Operand[], add: AddPair, zero: Operand): readonly Pin[] {
  const sum = operands.reduce((first, second): Operand => {
    const sign = first.sign < 0 && second.sign < 0 ? -1 : 1;
    return { bits: add(first, second, sign), shift: first.shift, sign };
  });
  return sum.sign > 0 ? sum.bits : add(sum, zero, 1);
}

/** The cells that `bitCost` counts, and those under bits that a right shift drops, whose carries are needed. */
function parallelNode(parts: Parts, id: number, node: AdderNode, width: number, words: readonly (readonly Pin[])[]) {
  const top = width + (node.rightShift ?? 0);
  const operands = fromLowEnd(node.terms).map(({ from, shift, sign }) => ({
    bits: times(top, (bit) => (bit < shift ? LOW : words[from][Math.min(bit - shift, words[from].length - 1)])),
    shift,
    sign,
  }));
  const add: AddPair = (first, second, sign) => {
    const low = first.sign === sign ? second.shift : first.shift;
    const [xs, ys] = [first, second].map((each) => (each.sign === sign ? each.bits : each.bits.map(inverted)));
    const carryIn = first.sign === second.sign ? LOW : HIGH;
    return [...first.bits.slice(0, low), ...parts.ripple(id, xs.slice(low), ys.slice(low), carryIn)];
  };
  return sumOf(operands, add, { bits: times(top, () => LOW), shift: top, sign: 1 }).slice(top - width);
}

function parallelWords(parts: Parts, graph: AdderGraph, inputBits: number, pipelined: boolean): (readonly Pin[])[] {
  const widths = bitCosts(graph, inputBits).map(({ bits }) => bits);
  const words: (readonly Pin[])[] = times(graph.inputs, (node) =>
    times(inputBits, (bit) => parts.source({ node, bit })),
  );
  for (const adder of graph.nodes) {
    const node = words.length;
    const bits = parallelNode(parts, node, adder, widths[node], words);
    words.push(pipelined ? bits.map((next, bit) => parts.source({ node, bit, next })) : bits);
  }
  return words;
}

/** A shift is a chain of flip-flops that all users of a node share, and a carry waits in another. */
function serialWords(parts: Parts, graph: AdderGraph, digitBits: number): (readonly Pin[])[] {
  const words: (readonly Pin[])[] = times(graph.inputs, (node) =>
    times(digitBits, (bit) => parts.source({ node, bit })),
  );
  const chains: Pin[][] = [];
  /** A bit of a node's stream, counted from the lowest of this clock's digit. */
  const bitOf = (node: number, bit: number): Pin => {
    if (bit >= 0) return words[node][bit];
    chains[node] ??= [];
    chains[node][-bit] ??= parts.source({ node, bit: 0, next: bitOf(node, bit + digitBits), cleared: LOW });
    return chains[node][-bit];
  };
  const operandOf = ({ from, shift, sign }: Term): Operand => ({
    bits: times(digitBits, (bit) => bitOf(from, bit - shift)),
    shift: 0,
    sign,
  });
  for (const { terms } of graph.nodes) {
    const node = words.length;
    const add: AddPair = (first, second, sign) => {
      const [xs, ys] = [first, second].map((each) => (each.sign === sign ? each.bits : each.bits.map(inverted)));
      const lastCarry = 2 * (parts.wires + 2 * digitBits);
      const carryIn = parts.source({ node, bit: 0, next: lastCarry, cleared: first.sign === second.sign ? LOW : HIGH });
      return parts.ripple(node, xs, ys, carryIn, true);
    };
    words.push(sumOf(terms.map(operandOf), add, { bits: times(digitBits, () => LOW), shift: 0, sign: 1 }));
  }
  return words;
}

/** Inputs are signed. A serial graph must have no right shifts. */
export function circuitOf(graph: AdderGraph, form: Form): Circuit {
  const parts = new Parts();
  const pipelined = "pipelined" in form && form.pipelined === true;
  const words =
    "digitBits" in form
      ? serialWords(parts, graph, form.digitBits)
      : parallelWords(parts, graph, form.inputBits, pipelined);
  return {
    ...{ nodes: words.length, wires: parts.wires, cells: parts.cells, sources: parts.sources, words },
    clocksPerWord: "digitBits" in form ? form.clocksPerWord : 1,
    memory: 1 + (pipelined ? nodeStages(graph).reduce((last, stage) => Math.max(last, stage)) : 0),
  };
}

/** For each id, the total of a figure over the sums and carries of its cells. */
export function byNode({ nodes, cells }: Circuit, byWire: ArrayLike<number>): number[] {
  const totals = Array<number>(nodes).fill(0);
  for (const { node, sum, carries } of cells) totals[node] += byWire[sum] + (carries ? byWire[sum + 1] : 0);
  return totals;
}

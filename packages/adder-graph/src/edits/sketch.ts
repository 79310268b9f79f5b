// A graph opened for one edit. It holds only adders, in any order; order and balancing registers return at the end.
import { checkShape } from "../check.ts";
import { nodeWeights, sumOfTerms, type Weights } from "../evaluate.ts";
import { type AdderGraph, type AdderNode, GraphError, isAdder, nodeStages, type Term } from "../graph.ts";
import { withRegisters } from "../registers.ts";
import { usedNodes, wrongOutputs } from "./inspect.ts";
import { Operands } from "./operands.ts";
import { bitsOf, factored, times } from "./values.ts";

/** Wider values could not pass through the doubles in which constants are kept. */
export const MAX_VALUE_BITS = 52;

/** A graph with what its edits need to know. */
export interface Editable {
  readonly graph: AdderGraph;
  /** What each output must multiply the inputs by. */
  readonly rows: readonly (readonly number[])[];
  readonly pipelined: boolean;
  readonly inputBits: number;
  /** Adders that stay even when nothing needs them. */
  readonly pinned?: readonly number[];
}

export interface Edited {
  readonly graph: AdderGraph;
  /** The new id of each old one, unless it has gone, and then of each node that the edit added. */
  readonly ids: readonly (number | undefined)[];
}

export class Sketch {
  /** By their ids in the opened graph. New ones take the ids after those. */
  readonly adders = new Map<number, AdderNode>();
  readonly outputs: (Term | null)[];
  readonly values: Weights[];
  /** The earliest stage that each may take. */
  readonly stages: number[];
  /** For each id, the term that gives its value without a register. */
  private readonly origins: Term[];

  constructor(private readonly opened: Editable) {
    const { graph } = opened;
    this.values = nodeWeights(graph);
    this.stages = nodeStages(graph);
    this.origins = this.values.map((_, from) => ({ from, shift: 0, sign: 1 }));
    graph.nodes.forEach((node, index) => {
      const id = graph.inputs + index;
      if (isAdder(node) || node.rightShift) this.set(id, node);
      else this.origins[id] = this.direct(node.terms[0]);
    });
    this.outputs = graph.outputs.map((output) => output && this.direct(output));
  }

  /** The same value, read from its adder or input where the term reads a register. */
  direct({ from, shift, sign }: Term): Term {
    const origin = this.origins[from];
    if (!origin) throw new GraphError(`The graph has no node ${from}.`);
    return { from: origin.from, shift: shift + origin.shift, sign: times(sign, origin.sign) };
  }

  origin(id: number): number {
    return this.direct({ from: id, shift: 0, sign: 1 }).from;
  }

  adder(id: number): AdderNode {
    const adder = this.adders.get(id);
    if (adder) return adder;
    throw new GraphError(
      this.origin(id) === id
        ? "That is an input. Only adders can be changed."
        : "Registers follow the adders. Move an adder to another stage to change them.",
    );
  }

  set(id: number, node: AdderNode): void {
    this.adders.set(id, { ...node, terms: node.terms.map((term) => this.direct(term)) });
  }

  add(node: AdderNode): number {
    const id = this.values.length;
    this.set(id, node);
    this.values.push(sumOfTerms(node.terms, this.values).map((weight) => weight >> BigInt(node.rightShift ?? 0)));
    this.origins.push({ from: id, shift: 0, sign: 1 });
    this.stages.push(0);
    return id;
  }

  /** This id and all the adders that are made from it. */
  dependents(id: number): Set<number> {
    const found = new Set([id]);
    for (const key of this.order()) {
      if (this.adder(key).terms.some(({ from }) => found.has(from))) found.add(key);
    }
    return found;
  }

  /** The inputs and adders, but for some. */
  operands(barred: ReadonlySet<number> = new Set()): Operands {
    const ids = [...this.values.keys()].filter((id) => id < this.opened.graph.inputs || this.adders.has(id));
    return new Operands(
      this.values,
      ids.filter((id) => !barred.has(id)),
    );
  }

  depths(): number[] {
    const depths = this.values.map(() => 0);
    for (const id of this.order()) depths[id] = 1 + Math.max(...this.adder(id).terms.map(({ from }) => depths[from]));
    return depths;
  }

  /** The ids that some outputs, the pins and these ids need. */
  needed(roots: readonly number[], pinned = this.opened.pinned ?? []): Set<number> {
    const found = new Set([...roots, ...pinned, ...this.outputs.flatMap((output) => output?.from ?? [])]);
    for (const id of found) for (const { from } of this.adders.get(id)?.terms ?? []) found.add(from);
    return found;
  }

  dropAllBut(needed: ReadonlySet<number>): void {
    for (const id of this.adders.keys()) if (!needed.has(id)) this.adders.delete(id);
  }

  /**
   * Ends the edit. The adders that it has left with no reader go, unless it has made an output wrong: they may then be
   * wanted again.
   */
  finish(): Edited {
    const { graph, rows } = this.opened;
    const whole = this.close();
    const wrongBefore = new Set(wrongOutputs(this.opened));
    if (wrongOutputs({ graph: whole.graph, rows }).some((output) => !wrongBefore.has(output))) return whole;
    const usedBefore = usedNodes(graph);
    const count = this.adders.size;
    this.dropAllBut(this.needed([...this.adders.keys()].filter((id) => !usedBefore.has(id))));
    return this.adders.size === count ? whole : this.close();
  }

  /** The adders' ids, each after its operands and otherwise as they were. */
  private order(): Set<number> {
    const placed = new Set<number>();
    const open = new Set<number>();
    const place = (id: number): void => {
      const adder = this.adders.get(id);
      if (!adder || placed.has(id)) return;
      if (open.has(id)) throw new GraphError("That would make a loop: an adder cannot read what is made from it.");
      open.add(id);
      for (const { from } of adder.terms) place(from);
      placed.add(id);
    };
    for (const id of this.adders.keys()) place(id);
    return placed;
  }

  private close(): Edited {
    const { inputs } = this.opened.graph;
    const order = [...this.order()];
    const ids = this.values.map((_, id) => (id < inputs ? id : undefined));
    for (const [index, id] of order.entries()) ids[id] = inputs + index;
    const renamed = (term: Term): Term => ({ ...term, from: ids[term.from] ?? -1 });
    const nodes = order.map((id) => this.adder(id)).map((node) => ({ ...node, terms: node.terms.map(renamed) }));
    const outputs = this.outputs.map((output) => output && renamed(output));
    checkShape({ inputs, nodes, outputs });
    const graph = { inputs, nodes: this.exact(nodes, order), outputs };
    return this.opened.pipelined ? this.balanced({ graph, ids }, order) : { graph, ids };
  }

  /** Where a value has changed, a right shift gives up what it can no longer divide exactly. */
  private exact(nodes: readonly AdderNode[], order: readonly number[]): AdderNode[] {
    const values = this.values.slice(0, this.opened.graph.inputs);
    return nodes.map(({ terms, rightShift: wanted = 0 }, index) => {
      const sum = sumOfTerms(terms, values);
      const form = factored(sum);
      if (!form) throw new GraphError("That would make an adder whose sum is always zero.");
      const rightShift = Math.min(wanted, form.shift);
      const value = sum.map((weight) => weight >> BigInt(rightShift));
      if (bitsOf(value) > Math.max(MAX_VALUE_BITS, bitsOf(this.values[order[index]]))) {
        throw new GraphError(`That would make a value of more than ${MAX_VALUE_BITS} bits.`);
      }
      values.push(value);
      return rightShift > 0 ? { terms, rightShift } : { terms };
    });
  }

  private balanced({ graph: adders, ids }: Edited, order: readonly number[]): Edited {
    const stages = Array<number>(adders.inputs).fill(0);
    adders.nodes.forEach(({ terms }, index) => {
      stages.push(Math.max(this.stages[order[index]], ...terms.map(({ from }) => stages[from] + 1)));
    });
    const { graph, ids: moved } = withRegisters(adders, stages);

    // An old register is the one that now holds the same adder's value in the same stage.
    const newStages = nodeStages(graph);
    const registers = new Map<string, number>();
    const holds = newStages.map((_, id) => id);
    graph.nodes.forEach((node, index) => {
      const id = graph.inputs + index;
      if (isAdder(node) || node.rightShift) return;
      holds[id] = holds[node.terms[0].from];
      registers.set(`${holds[id]} ${newStages[id]}`, id);
    });
    return {
      graph,
      ids: this.origins.map(({ from }, id) => {
        const adder = ids[from];
        if (adder === undefined) return undefined;
        return from === id ? moved[adder] : registers.get(`${moved[adder]} ${this.stages[id]}`);
      }),
    };
  }
}

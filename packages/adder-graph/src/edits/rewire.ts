// The edits that say themselves what to connect. Each throws a `GraphError` that tells why it cannot be made.

import { adderDepth } from "../cost/counts.ts";
import { sumOfTerms } from "../evaluate.ts";
import { type AdderNode, GraphError, type Term } from "../graph.ts";
import { wrongOutputs } from "./inspect.ts";
import { Operands } from "./operands.ts";
import { type Editable, type Edited, Sketch } from "./sketch.ts";
import { factored } from "./values.ts";

/** One operand of one adder. */
export interface Slot {
  readonly node: number;
  readonly term: number;
}

/** An adder for an id. The id after the graph's last makes a new one. */
export interface Rewrite {
  readonly id: number;
  readonly node: AdderNode;
}

/** Where a wire may be led from. Registers stand for the node whose value they hold. */
export interface Sources {
  /** The adder that keeps the value with each source that can. Where it must, it changes its other operand too. */
  readonly keeping: ReadonlyMap<number, AdderNode>;
  /** Those that would make a loop. */
  readonly barred: ReadonlySet<number>;
}

/** Sets or adds adders. A wrong output that a new adder can put right is led from it. */
export function rewrite(editable: Editable, rewrites: readonly Rewrite[]): Edited {
  const sketch = new Sketch(editable);
  const added: number[] = [];
  for (const { id, node } of rewrites) {
    if (id === sketch.values.length) added.push(sketch.add(node));
    else if (sketch.adder(id)) sketch.set(id, node);
  }
  const operands = new Operands(sketch.values, added);
  for (const output of added.length > 0 ? wrongOutputs(editable) : []) {
    sketch.outputs[output] = operands.termFor(editable.rows[output].map(BigInt)) ?? sketch.outputs[output];
  }
  return sketch.finish();
}

export function sourcesFor(editable: Editable, { node, term }: Slot): Sources {
  const sketch = new Sketch(editable);
  const adder = sketch.adder(node);
  const loops = sketch.dependents(node);
  const operands = sketch.operands(loops);
  const others = adder.terms.toSpliced(term, 1);
  const plainestFirst = (adders: AdderNode[]) => adders.sort((a, b) => (a.rightShift ?? 0) - (b.rightShift ?? 0));

  const best = new Map([[adder.terms[term].from, adder]]);
  const offer = (found: AdderNode, index: number): void => {
    const source = found.terms[index];
    const terms = found.terms.toSpliced(index, 1).toSpliced(term, 0, source);
    if (!best.has(source.from)) best.set(source.from, { ...found, terms });
  };
  for (const found of plainestFirst(operands.completions(sketch.values[node], others))) offer(found, others.length);
  for (const found of plainestFirst(operands.recipes(sketch.values[node]))) {
    for (const index of found.terms.keys()) offer(found, index);
  }

  const keeping = new Map<number, AdderNode>();
  const barred = new Set<number>();
  for (const id of sketch.values.keys()) {
    const found = best.get(sketch.origin(id));
    if (found) keeping.set(id, found);
    if (loops.has(sketch.origin(id))) barred.add(id);
  }
  return { keeping, barred };
}

/**
 * Leads an operand from another node. If that cannot keep the adder's value, its shift and sign stay as they are.
 * @param sources the slot's, if they are known already
 */
export function rewire(editable: Editable, slot: Slot, from: number, sources = sourcesFor(editable, slot)): Edited {
  const node = sources.keeping.get(from);
  return node ? rewrite(editable, [{ id: slot.node, node }]) : setTerm(editable, slot, { from });
}

/** Changes an operand as it is told to, whatever that does to the value. */
export function setTerm(editable: Editable, { node, term }: Slot, change: Partial<Term>): Edited {
  const sketch = new Sketch(editable);
  const adder = sketch.adder(node);
  sketch.set(node, { ...adder, terms: adder.terms.with(term, { ...adder.terms[term], ...change }) });
  return sketch.finish();
}

export function setRightShift(editable: Editable, id: number, rightShift: number): Edited {
  const sketch = new Sketch(editable);
  const { terms } = sketch.adder(id);
  const most = factored(sumOfTerms(terms, sketch.values))?.shift ?? 0;
  if (rightShift > most) {
    throw new GraphError(`A right shift by ${rightShift} would lose bits of this sum, which allows ${most} at most.`);
  }
  sketch.set(id, { terms, rightShift });
  return sketch.finish();
}

/** The ids from which one of these outputs can be led with its right value. */
export function outputSources(editable: Editable, outputs: readonly number[]): Set<number> {
  const sketch = new Sketch(editable);
  const operands = sketch.operands();
  const parts = outputs.flatMap((output) => operands.find(editable.rows[output].map(BigInt)));
  const origins = new Set(parts.filter(({ shift }) => shift >= 0).map(({ from }) => from));
  return new Set([...sketch.values.keys()].filter((id) => origins.has(sketch.origin(id))));
}

/** Leads outputs from another node, with the shift and sign that make each right where there are any. */
export function rewireOutputs(editable: Editable, outputs: readonly number[], from: number): Edited {
  const sketch = new Sketch(editable);
  const source = new Operands(sketch.values, [sketch.origin(from)]);
  for (const output of outputs) {
    const { shift, sign } = sketch.outputs[output] ?? { shift: 0, sign: 1 };
    sketch.outputs[output] = source.termFor(editable.rows[output].map(BigInt)) ?? sketch.direct({ from, shift, sign });
  }
  return sketch.finish();
}

export function setOutputs(editable: Editable, outputs: readonly number[], change: Partial<Term>): Edited {
  const sketch = new Sketch(editable);
  for (const output of outputs) {
    const term = sketch.outputs[output];
    if (term) sketch.outputs[output] = sketch.direct({ ...term, ...change });
  }
  return sketch.finish();
}

function pull(sketch: Sketch, id: number, latest: number): void {
  if (sketch.stages[id] <= latest) return;
  sketch.stages[id] = latest;
  for (const { from } of sketch.adders.get(id)?.terms ?? []) pull(sketch, from, latest - 1);
}

/** Moves an adder of a pipelined graph. Its operands move earlier and its readers later as far as they must. */
export function moveToStage(editable: Editable, id: number, stage: number): Edited {
  if (!editable.pipelined)
    throw new GraphError('Only a pipelined graph has stages. Choose "Fewest registers" for one.');
  const sketch = new Sketch(editable);
  sketch.adder(id);
  const depth = sketch.depths()[id];
  if (!Number.isInteger(stage) || stage < depth) {
    throw new GraphError(`This adder is ${depth} deep, so it cannot come before stage ${depth}.`);
  }
  sketch.stages[id] = Infinity;
  pull(sketch, id, stage);
  return sketch.finish();
}

/** Leaves a pipelined graph with as many stages as it is deep. Only the adders that lie later than that allows move. */
export function dropSpareStages(editable: Editable): Edited {
  const sketch = new Sketch(editable);
  const depth = adderDepth(editable.graph);
  for (const id of sketch.adders.keys()) pull(sketch, id, depth);
  return sketch.finish();
}

// Edits to choose from, each with its price.
import { adderCount, adderDepth } from "../cost/counts.ts";
import { fullAdderCount } from "../cost/full-adders.ts";
import { registeredOperations } from "../cost/pipeline.ts";
import { sumOfTerms, type Weights } from "../evaluate.ts";
import type { AdderGraph, AdderNode } from "../graph.ts";
import { coneOf, wrongOutputs } from "./inspect.ts";
import { distinct, inReadingOrder, Operands } from "./operands.ts";
import { type Rewrite, rewrite } from "./rewire.ts";
import { type Editable, MAX_VALUE_BITS, Sketch } from "./sketch.ts";
import { adderOf, bitsOf, type Factored, factored, type Part, recipeKey, times } from "./values.ts";

const MOST_RECIPES = 40;
/** The adders that are looked at as readers of a new one. */
const MOST_READERS = 48;

export interface Tally {
  readonly adders: number;
  readonly fullAdders: number;
  readonly depth: number;
  /** When fully pipelined. */
  readonly registers: number;
}

export interface Proposal {
  /** To be given to `rewrite`. The first is the adder that is proposed. */
  readonly rewrites: readonly Rewrite[];
  readonly value: Weights;
  readonly change: Tally;
}

export interface NewAdder extends Proposal {
  /** The wrong outputs that it puts right. */
  readonly mends: readonly number[];
  /** The adders that could be made from it. One whose helpers that frees is among the rewrites. */
  readonly feeds: readonly number[];
}

export function tally(graph: AdderGraph, inputBits: number): Tally {
  return {
    adders: adderCount(graph),
    fullAdders: fullAdderCount(graph, inputBits),
    depth: adderDepth(graph),
    registers: registeredOperations(graph),
  };
}

export function tallyChange(before: Tally, after: Tally): Tally {
  return {
    adders: after.adders - before.adders,
    fullAdders: after.fullAdders - before.fullAdders,
    depth: after.depth - before.depth,
    registers: after.registers - before.registers,
  };
}

function pricing(editable: Editable): (rewrites: readonly Rewrite[]) => Tally {
  const before = tally(editable.graph, editable.inputBits);
  return (rewrites) => tallyChange(before, tally(rewrite(editable, rewrites).graph, editable.inputBits));
}

function cheaperFirst({ pipelined }: Editable, { change: a }: Proposal, { change: b }: Proposal): number {
  const registers = a.registers - b.registers;
  return (
    (pipelined ? registers : 0) || a.adders - b.adders || a.depth - b.depth || a.fullAdders - b.fullAdders || registers
  );
}

/** The adders that only this one needs. */
function helpersOf(sketch: Sketch, id: number, needed: ReadonlySet<number>): Set<number> {
  const adder = sketch.adder(id);
  sketch.set(id, { terms: [] });
  const still = sketch.needed([]);
  sketch.set(id, adder);
  return new Set([...needed].filter((key) => !still.has(key) && sketch.adders.has(key)));
}

/** The other ways to make an adder's value from the nodes that there are, cheapest first. */
export function recipesFor(editable: Editable, id: number): Proposal[] {
  const sketch = new Sketch(editable);
  const [adder, value] = [sketch.adder(id), sketch.values[id]];
  const operands = sketch.operands(sketch.dependents(id));
  const pairs = adder.terms.length < 3 ? [] : adder.terms.map((_, index) => adder.terms.toSpliced(index, 1));
  const withThree = pairs.flatMap((pair) => operands.completions(value, pair));
  const helpers = helpersOf(sketch, id, sketch.needed([]));
  const depths = sketch.depths();
  const helped = ({ terms }: AdderNode) => terms.filter(({ from }) => helpers.has(from)).length;
  const depth = ({ terms }: AdderNode) => Math.max(...terms.map(({ from }) => depths[from]));
  const price = pricing(editable);
  return distinct([...operands.recipes(value), ...withThree.map(inReadingOrder)])
    .filter((node) => recipeKey(node) !== recipeKey(adder))
    .sort((a, b) => helped(a) - helped(b) || a.terms.length - b.terms.length || depth(a) - depth(b))
    .slice(0, MOST_RECIPES)
    .map((node) => ({ rewrites: [{ id, node }], value, change: price([{ id, node }]) }))
    .sort((a, b) => cheaperFirst(editable, a, b));
}

/** Each odd value of up to so many bits that one adder makes from two nodes, with parts that sum to it. */
function sumsOf(values: readonly Weights[], a: number, b: number, bits: number): { form: Factored; parts: Part[] }[] {
  const found = new Map<string, { form: Factored; parts: Part[] }>();
  for (let shift = bits + Math.max(bitsOf(values[a]), bitsOf(values[b])); shift >= 0; shift--) {
    for (const [high, low] of [
      [a, b],
      [b, a],
    ]) {
      for (const sign of [-1, 1] as const) {
        const terms: Part[] = [
          { from: high, shift, sign: 1 },
          { from: low, shift: 0, sign },
        ];
        const form = factored(sumOfTerms(terms, values));
        if (!form || bitsOf(form.odd) > bits || (form.shift > 0 && found.has(form.key))) continue;
        const parts = terms.map((term) => ({
          ...term,
          shift: term.shift - form.shift,
          sign: times(term.sign, form.sign),
        }));
        found.set(form.key, { form, parts });
      }
    }
  }
  return [...found.values()];
}

interface Reader {
  readonly id: number;
  readonly helpers: ReadonlySet<number>;
  readonly operands: Operands;
}

/** The adders that a new one could feed without a loop. Those with the most helpers to free come first. */
function possibleReaders(sketch: Sketch, upstream: ReadonlySet<number>): Reader[] {
  const needed = sketch.needed([]);
  return [...sketch.adders.keys()]
    .filter((id) => !upstream.has(id) && needed.has(id))
    .map((id) => ({ id, helpers: helpersOf(sketch, id, needed) }))
    .sort((a, b) => b.helpers.size - a.helpers.size)
    .slice(0, MOST_READERS)
    .map((reader) => ({ ...reader, operands: sketch.operands(sketch.dependents(reader.id)) }));
}

/**
 * What one more adder can make from two nodes. First come the values that put a wrong output right, then those that
 * cost no adder as they make a node in another way or replace its helpers, then those that could feed a node.
 */
export function addersFrom(editable: Editable, first: number, second: number): NewAdder[] {
  const sketch = new Sketch(editable);
  const [a, b] = [sketch.origin(first), sketch.origin(second)];
  const id = sketch.values.length;
  const upstream = coneOf(editable.graph, [a, b]);
  const existing = sketch.operands();
  const wrong = wrongOutputs(editable).map((output) => ({ output, form: factored(editable.rows[output].map(BigInt)) }));
  const bits = 1 + wrong.reduce((most, { form }) => Math.max(most, form ? bitsOf(form.odd) : 0), existing.widest);
  const readers = possibleReaders(sketch, upstream);
  const price = pricing(editable);

  function remake(twin: Part, parts: readonly Part[]): NewAdder[] {
    const node = adderOf(
      parts.map((part) => ({ ...part, shift: part.shift - twin.shift, sign: times(part.sign, twin.sign) })),
    );
    if (!node || upstream.has(twin.from) || !sketch.adders.has(twin.from)) return [];
    if (recipeKey(node) === recipeKey(sketch.adder(twin.from))) return [];
    const rewrites = [{ id: twin.from, node: inReadingOrder(node) }];
    return [{ rewrites, value: sketch.values[twin.from], change: price(rewrites), mends: [], feeds: [] }];
  }

  function create(value: Weights, node: AdderNode, mends: readonly number[]): NewAdder {
    const itself = new Operands([...sketch.values, value], [id]);
    const uses = readers.flatMap(({ id: reader, helpers, operands }) => {
      const target = sketch.values[reader];
      const ways = [...itself.recipes(target), ...operands.completions(target, [{ from: id, value }])];
      const freeing = ways.find(({ terms }) => helpers.size > 0 && !terms.some(({ from }) => helpers.has(from)));
      return ways.length > 0 ? { id: reader, node: freeing && inReadingOrder(freeing) } : [];
    });
    const feeds = uses.map((use) => use.id);
    const alone = [{ id, node }];
    const use = uses.find((each): each is Rewrite => each.node !== undefined);
    const rewrites = use && mends.length === 0 && price([...alone, use]).adders <= 0 ? [...alone, use] : alone;
    return { rewrites, value, change: price(rewrites), mends, feeds };
  }

  const worth = ({ mends, feeds, change }: NewAdder): number =>
    mends.length > 0 ? 3 : change.adders <= 0 ? 2 : Math.min(1, feeds.length);
  return sumsOf(sketch.values, a, b, Math.min(bits, MAX_VALUE_BITS))
    .flatMap(({ form, parts }) => {
      const mends = wrong.filter((each) => each.form?.key === form.key).map(({ output }) => output);
      const [twin] = existing.find(form.odd);
      if (twin && mends.length === 0) return remake(twin, parts);
      const node = adderOf(parts);
      return node ? create(form.odd, inReadingOrder(node), mends) : [];
    })
    .sort(
      (x, y) =>
        worth(y) - worth(x) ||
        (worth(x) >= 2 ? cheaperFirst(editable, x, y) : y.feeds.length - x.feeds.length) ||
        Number(x.value[0] - y.value[0]),
    );
}

// The edits that find their own adders: deleting a node, and putting wrong outputs right.
import type { Weights } from "../evaluate.ts";
import { type AdderNode, GraphError } from "../graph.ts";
import { wrongOutputs } from "./inspect.ts";
import { inReadingOrder } from "./operands.ts";
import { type Editable, type Edited, Sketch } from "./sketch.ts";
import { adderOf, bitsOf, digitsOf, factored, recipeKey } from "./values.ts";

/** Shared among the nodes, as each try at a helper looks at every one of them. */
const TRIES = 6000;
/** So many wrong outputs are searched for one that needs no helper, before one gets a helper. */
const LOOK_AHEAD = 8;

interface Limits {
  /** Nodes that may not be read. */
  readonly barred: ReadonlySet<number>;
  /** Values that no helper may have, by their keys. */
  readonly unwanted: ReadonlySet<string | undefined>;
  readonly except?: AdderNode;
}

const NO_LIMITS: Limits = { barred: new Set(), unwanted: new Set() };

/** The shallowest single adder that makes the target. */
function directAdder(sketch: Sketch, target: Weights, { barred, except }: Limits): AdderNode | undefined {
  const depths = sketch.depths();
  const depth = ({ terms }: AdderNode) => Math.max(...terms.map(({ from }) => depths[from]));
  return sketch
    .operands(barred)
    .recipes(target)
    .filter((adder) => !except || recipeKey(adder) !== recipeKey(except))
    .sort((a, b) => depth(a) - depth(b) || (a.rightShift ?? 0) - (b.rightShift ?? 0))[0];
}

/**
 * An adder that makes the target, for which helpers are added as needed. It takes a helper that one adder makes if it
 * finds one, and otherwise the one with the fewest signed digits, which has fewer than the target.
 */
function derive(sketch: Sketch, target: Weights, limits: Limits): AdderNode {
  const direct = directAdder(sketch, target, limits);
  if (direct) return direct;
  const operands = sketch.operands(limits.barred);
  const steps = operands.ids
    .flatMap((from) => operands.remainders(target, [{ from }]))
    .flatMap(({ parts, rest, scale }) => {
      const helper = factored(rest);
      if (!helper || limits.unwanted.has(helper.key) || operands.find(rest).length > 0) return [];
      return { parts, helper, scale, digits: digitsOf(helper.odd), bits: bitsOf(helper.odd) };
    })
    .filter(({ helper }) => helper.key !== factored(target)?.key)
    .sort((a, b) => a.digits - b.digits || a.bits - b.bits);
  const tries = steps.slice(0, Math.ceil(TRIES / operands.ids.length));
  const step = tries.find(({ helper }) => operands.recipes(helper.odd).length > 0) ?? steps[0];
  const from = step && sketch.add(derive(sketch, step.helper.odd, { ...limits, except: undefined }));
  const adder =
    step && adderOf([...step.parts, { from, shift: step.helper.shift - step.scale, sign: step.helper.sign }]);
  if (!adder) throw new GraphError(`No other way was found to make ${target.join(", ")}.`);
  return inReadingOrder(adder);
}

/**
 * Takes adders out and keeps every output's value. What read them is made from other nodes, with new helpers if need
 * be. An output cannot do without its value, so an adder that serves one is made anew in another way.
 */
export function deleteAdders(editable: Editable, ids: readonly number[]): Edited {
  const sketch = new Sketch(editable);
  for (const id of ids) sketch.adder(id);
  const serving = new Set(sketch.outputs.map((output) => output?.from));
  const doomed = new Set(ids.filter((id) => !serving.has(id)));
  const unwanted = new Set([...doomed].map((id) => factored(sketch.values[id])?.key));
  const pinned = editable.pinned?.filter((id) => !doomed.has(id)) ?? [];
  const used = sketch.needed([], pinned);
  const spare = [...sketch.adders.keys()].filter((id) => !used.has(id) && !doomed.has(id));

  // Readers come first, as a helper that they no longer need is not worth mending.
  for (const [id, adder] of [...sketch.adders].reverse()) {
    if (doomed.has(id) || !(ids.includes(id) || adder.terms.some(({ from }) => doomed.has(from)))) continue;
    const needed = sketch.needed(spare, pinned);
    if (!needed.has(id)) continue;
    const abandoned = [...sketch.adders.keys()].filter((key) => key > id && !needed.has(key));
    const barred = new Set([...doomed, ...abandoned, ...sketch.dependents(id)]);
    sketch.set(id, derive(sketch, sketch.values[id], { barred, unwanted, except: adder }));
  }
  sketch.dropAllBut(sketch.needed(spare, pinned));
  return sketch.finish();
}

/** Makes every wrong output right, from the nodes that there are where it can, and removes what is then unused. */
export function repair(editable: Editable): Edited {
  const sketch = new Sketch(editable);
  const pending = wrongOutputs(editable).map((output) => ({ output, row: editable.rows[output].map(BigInt) }));
  pending.sort((a, b) => digitsOf(a.row) - digitsOf(b.row) || bitsOf(a.row) - bitsOf(b.row));
  for (;;) {
    const operands = sketch.operands();
    const missing = new Map<string, Weights>();
    for (const { output, row } of pending) {
      const form = factored(row);
      sketch.outputs[output] = operands.termFor(row) ?? null;
      if (form && !sketch.outputs[output]) missing.set(form.key, form.odd);
    }
    if (missing.size === 0) break;
    const next = [...missing.values()].slice(0, LOOK_AHEAD);
    sketch.add(derive(sketch, next.find((odd) => operands.recipes(odd).length > 0) ?? next[0], NO_LIMITS));
  }
  sketch.dropAllBut(sketch.needed([]));
  return sketch.finish();
}

/** Removes the adders that no output and no pin needs. */
export function removeUnused(editable: Editable): Edited {
  const sketch = new Sketch(editable);
  sketch.dropAllBut(sketch.needed([]));
  return sketch.finish();
}

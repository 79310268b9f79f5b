// Carries pinned work from one graph into another. A pin holds an adder and all that it is made from.

import { adderDepth } from "../cost/counts.ts";
import { fullAdderCount } from "../cost/full-adders.ts";
import type { AdderGraph, Term } from "../graph.ts";
import { type RewiringGoal, rewired } from "../rewiring.ts";
import { withBestRecipes } from "./best-recipes.ts";
import { coneOf, matchNodes } from "./inspect.ts";
import { Operands } from "./operands.ts";
import { type Editable, type Edited, Sketch } from "./sketch.ts";
import { times } from "./values.ts";

/**
 * Puts the pinned adders of an earlier graph in place of those of a found one that have the same values.
 * @param maxDepth which the found graph and the pinned adders both keep to, and so does the result
 * @returns the graph, and the new id of each id of the earlier one that it keeps
 */
export function withPinned(
  found: Editable,
  earlier: AdderGraph,
  pinned: readonly number[],
  maxDepth = Infinity,
): Edited {
  const source = new Sketch({ ...found, graph: earlier });
  const held = [...coneOf(earlier, pinned)].filter((id) => source.adders.has(id)).sort((a, b) => a - b);

  function graft(mayDeepen: boolean): Edited & { depth: number } {
    const sketch = new Sketch({ ...found, pinned: [] });
    const lastStage = sketch.stages.reduce((last, stage) => Math.max(last, stage));
    const searched = [...sketch.adders];
    const keys = source.values.map((_, id) => (id < earlier.inputs ? id : -1));
    for (const id of held) {
      const adder = source.adder(id);
      keys[id] = sketch.add({ ...adder, terms: adder.terms.map((term) => ({ ...term, from: keys[term.from] })) });
      sketch.stages[keys[id]] = Math.min(source.stages[id], lastStage);
    }
    const depths = sketch.depths();
    const kept = new Operands(
      sketch.values,
      [...pinned, ...held].map((id) => keys[id]),
    );
    const redirected = (term: Term, always: boolean): Term => {
      const twin = kept.termFor(sketch.values[term.from]);
      if (!twin || term.from < earlier.inputs || !(always || depths[twin.from] <= depths[term.from])) return term;
      return { from: twin.from, shift: term.shift + twin.shift, sign: times(term.sign, twin.sign) };
    };
    for (const [id, adder] of searched) {
      sketch.set(id, { ...adder, terms: adder.terms.map((term) => redirected(term, mayDeepen)) });
    }
    for (const [index, output] of sketch.outputs.entries()) sketch.outputs[index] = output && redirected(output, true);
    sketch.dropAllBut(sketch.needed(pinned.map((id) => keys[id])));
    const depth = sketch.depths().reduce((deepest, each) => Math.max(deepest, each));
    const { graph, ids } = sketch.finish();
    return { graph, ids: keys.map((key) => ids[key]), depth };
  }

  const shared = graft(true);
  const { graph, ids } = shared.depth <= maxDepth ? shared : graft(false);
  return { graph, ids };
}

/** Gives every adder that no pin holds its best recipe for a goal. Where that gains nothing, the graph stays as it is. */
export function rewireAll(editable: Editable, goal: RewiringGoal): Edited {
  const { graph: before, inputBits, pinned = [] } = editable;
  const { graph, ids } =
    before.inputs > 1
      ? withBestRecipes(editable, goal)
      : withPinned({ ...editable, graph: rewired(before, goal, inputBits).graph }, before, pinned);
  const depth = adderDepth(graph) - adderDepth(before);
  const fullAdders = fullAdderCount(graph, inputBits) - fullAdderCount(before, inputBits);
  const gains = (goal === "depth" ? depth || fullAdders : fullAdders || depth) < 0;
  if (!gains) return { graph: before, ids: ids.map((_, id) => id) };
  const matched = matchNodes(before, graph);
  return { graph, ids: ids.map((id, old) => id ?? (ids.includes(matched[old]) ? undefined : matched[old])) };
}

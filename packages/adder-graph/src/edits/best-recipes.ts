import { bitCost, bitCosts } from "../cost/full-adders.ts";
import type { AdderNode } from "../graph.ts";
import type { RewiringGoal } from "../rewiring.ts";
import { coneOf } from "./inspect.ts";
import { type Editable, type Edited, Sketch } from "./sketch.ts";

/** Finding an adder's recipes looks at every node, so a graph of thousands is done only in part: this is a few seconds. */
const MOST_LOOKS = 2_000_000;
const MOST_PASSES = 16;

/** Gives each adder that no pin holds its best recipe for a goal, in turn, until none gains. Any number of inputs will do. */
export function withBestRecipes(editable: Editable, goal: RewiringGoal): Edited {
  const { graph, inputBits, pinned = [] } = editable;
  const sketch = new Sketch(editable);
  const operands = sketch.operands();
  const held = coneOf(graph, pinned);
  const widths = bitCosts(graph, inputBits);
  const free = [...sketch.adders.keys()].filter((id) => !held.has(id));
  const recipes = new Map(
    free.slice(0, MOST_LOOKS / operands.ids.length).map((id) => [id, operands.recipes(sketch.values[id])]),
  );

  let depths = sketch.depths();
  const ranks = (id: number, adder: AdderNode): number[] => {
    const figures = [
      Math.max(...adder.terms.map(({ from }) => depths[from])),
      bitCost(adder, widths[id].bits).fullAdders,
    ];
    return goal === "depth" ? figures : figures.reverse();
  };
  const order = (id: number) => (a: AdderNode, b: AdderNode) => {
    const [first, second] = [ranks(id, a), ranks(id, b)];
    return first[0] - second[0] || first[1] - second[1];
  };
  for (let [gained, passes] = [true, 0]; gained && passes < MOST_PASSES; passes++) {
    gained = false;
    for (const [id, all] of recipes) {
      const better = all.filter((adder) => order(id)(adder, sketch.adder(id)) < 0).sort(order(id));
      const barred = better.length > 0 ? sketch.dependents(id) : new Set();
      const best = better.find(({ terms }) => !terms.some(({ from }) => barred.has(from)));
      if (!best) continue;
      sketch.set(id, best);
      depths = sketch.depths();
      gained = true;
    }
  }
  if (goal === "depth") sketch.stages.fill(0);
  return sketch.finish();
}

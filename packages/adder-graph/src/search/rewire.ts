import { bitLength } from "../digits.ts";
import { type Plan, type Recipe, recipeOf } from "../mcm/plan.ts";
import { pairWirings, type Wiring } from "../mcm/wiring.ts";
import { END } from "./link-table.ts";
import { FIRST_SLOT } from "./node-set.ts";
import type { Workspace } from "./workspace.ts";

const THIRD_INPUT_BITS = 32;

/**
 * The bits of an adder's carry chains beyond those of the input, and half a bit for a subtraction. Below the shift of
 * one term the other passes straight through, unless it is the one subtracted. A third input costs a whole chain.
 */
export function adderWidth(value: number, { terms, rightShift = 0 }: Wiring): number {
  const [added, other] = terms;
  const passed = other.sign < 0 ? other.shift : Math.max(added.shift, other.shift);
  return bitLength(value) + rightShift - passed + (other.sign < 0 ? 0.5 : 0) + THIRD_INPUT_BITS * (terms.length - 2);
}

/** The narrowest adder that makes a node at its least depth. A given node that stays as it was has none. */
function bestRecipe({ nodes: { links, values }, depths }: Workspace, slot: number): Recipe | undefined {
  const value = values[slot];
  let best: Recipe | undefined;
  let least = Infinity;
  for (let link = links.find(value); link !== END; link = links.next(link)) {
    const [first, second] = [links.first(link), links.second(link)];
    if (depths[first] >= depths[slot] || depths[second] >= depths[slot]) continue;
    for (const wiring of pairWirings(value, values[first], values[second])) {
      const width = adderWidth(value, wiring);
      if (width < least) [best, least] = [recipeOf(value, wiring), width];
    }
  }
  return best;
}

/** Recipes for the reached nodes of a workspace, shallowest first. They may build on the given nodes. */
export function rewire(workspace: Workspace): Plan {
  workspace.settle(true);
  const { depths, nodes, maxDepth } = workspace;
  const slots: number[] = [];
  for (let slot = FIRST_SLOT; slot < nodes.end; slot++) if (depths[slot] <= maxDepth) slots.push(slot);
  workspace.steps += 100 * slots.length;
  return slots
    .sort((a, b) => depths[a] - depths[b])
    .map((slot) => bestRecipe(workspace, slot))
    .filter((recipe) => recipe !== undefined);
}

// Walks among graphs of two-input adders. They choose the node values, and the wiring follows from those.
import { total } from "../cost/counts.ts";
import { type Plan, planDepths, wiringOf } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { move, walkWith } from "./move.ts";
import { FIRST_SLOT } from "./node-set.ts";
import { type Tariff, tariffOf } from "./priced/tariff.ts";
import type { Random } from "./random.ts";
import { rewire } from "./rewire.ts";
import type { Leg, Walk } from "./walk.ts";
import { UNREACHED, type Workspace } from "./workspace.ts";

/** The chance that a move may add an extra is this over the square of their number: few extras get stuck sooner. */
const UPHILL_RATE = 2;
const MOST_UPHILL = 2;
/** How much a move may add to the sum of squared depths, as a share of it. */
const HEIGHT_SLACK = 0.06;
/** The same for the price, as a share of a node's. */
const PRICE_SLACK = 0.3;

/** The sum of the squares of the depths: unlike the greatest depth, it falls with every step towards a shallower graph. */
function heightOf({ depths, nodes }: Workspace, idle: readonly number[] = []): number {
  let height = 0;
  for (let slot = FIRST_SLOT; slot < nodes.end; slot++) {
    if (depths[slot] !== UNREACHED && !idle.includes(slot)) height += depths[slot] * depths[slot];
  }
  return height;
}

/** An adder that the tariff forbids counts as two nodes, which is about what it takes to do without it. */
function priceOf(plan: Plan, tariff: Tariff): number {
  const chains = new Map<number, number>();
  let price = 0;
  for (const recipe of plan) {
    const wiring = wiringOf(recipe);
    const adder = tariff.adder(recipe.value, wiring);
    price += adder < Infinity ? adder : 2 * tariff.node;
    for (const { from, shift } of wiring.terms) chains.set(from, Math.max(shift, chains.get(from) ?? 0));
  }
  return price + tariff.shift * total([...chains.values()]);
}

/** A random walk among graphs of two-input adders, mostly of equal size, that takes every saving it comes across. */
export function shrink(task: Task, { plan }: Walk, random: Random, steps: number): Leg {
  return walkWith(task, plan, random, steps, (workspace, goesOn) => {
    let best: Plan | undefined;
    let fewest = workspace.extraSlots().length;
    for (let count = fewest; goesOn(); ) {
      const uphill = count < fewest + MOST_UPHILL && random.fraction() * count * count < UPHILL_RATE;
      move(workspace, random, uphill ? count + 1 : count);
      count = workspace.extraSlots().length;
      if (count < fewest) [best, fewest] = [rewire(workspace), count];
    }
    return best;
  });
}

/** The same walk, never to a larger or a deeper graph, and leaning to shallower ones. */
export function flatten(task: Task, { plan }: Walk, random: Random, steps: number): Leg {
  const maxDepth = Math.max(...planDepths(plan).values());
  return walkWith({ ...task, maxDepth }, plan, random, steps, (workspace, goesOn) => {
    const standing = (): number[] => {
      workspace.settle();
      const depths = workspace.depths.subarray(0, workspace.nodes.end).filter((depth) => depth !== UNREACHED);
      return [workspace.extraSlots().length, Math.max(...depths), heightOf(workspace)];
    };
    let best = rewire(workspace);
    let least = standing();
    for (let now = least; goesOn(); ) {
      const [count, , height] = now;
      const allowed = height * (1 + HEIGHT_SLACK * random.fraction() * random.fraction());
      const suits = (idle: number[]): boolean =>
        workspace.extraSlots().length - idle.length < count || heightOf(workspace, idle) <= allowed;
      if (!move(workspace, random, count, suits)) continue;
      now = standing();
      if ((now[0] - least[0] || now[1] - least[1] || now[2] - least[2]) < 0) [best, least] = [rewire(workspace), now];
    }
    return best;
  });
}

/** The same walk, leaning to graphs that cost less under a priced objective. It leaves the fine wiring to `anneal`. */
export function cheapen(task: Task, { plan }: Walk, random: Random, steps: number): Leg {
  const tariff = tariffOf(task);
  return walkWith(task, plan, random, steps, (workspace, goesOn) => {
    const { nodes } = workspace;
    let best = rewire(workspace);
    let least = priceOf(best, tariff);
    let now = least;
    const suits = (idle: number[]): boolean => {
      for (const slot of idle) nodes.remove(slot);
      const recipes = rewire(workspace);
      for (const slot of idle) nodes.restore(slot);
      const price = priceOf(recipes, tariff);
      workspace.steps += 50 * recipes.length;
      if (price > now + PRICE_SLACK * tariff.node * random.heavyTailed()) return false;
      if (price < least) [best, least] = [recipes, price];
      now = price;
      return true;
    };
    while (goesOn()) move(workspace, random, workspace.extraSlots().length + random.below(2), suits);
    return best;
  });
}

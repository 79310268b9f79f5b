// The search's last word on activity belongs to the simulation: no tariff knows which signals arrive together.
import { assemble, type Plan, planDepths, recipeOf } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { rate } from "../mcm/rating.ts";
import { pairWirings } from "../mcm/wiring.ts";
import { placeInOrder } from "../rewiring.ts";
import type { Random } from "./random.ts";
import type { Leg, Walk } from "./walk.ts";

/** What it takes to simulate a node, and so to rate a graph. */
export const STEPS_PER_SIMULATED_NODE = 20_000;
const OPERANDS_TRIED = 40;

/** The same values, each made as early as it can be. */
export function shallowest(task: Task, plan: Plan): Plan {
  return assemble(placeInOrder(plan, "depth", task.inputBits), task.targets);
}

/** Gives one node after another a different adder, and keeps it if the graph then switches less. */
export function quieten(task: Task, from: Walk, random: Random, steps: number): Leg {
  let best = rate(task, from.plan);
  for (let spent = 0; spent < steps && best.plan.length > 0; spent += STEPS_PER_SIMULATED_NODE) {
    const depths = planDepths(best.plan);
    const { value } = random.pick(best.plan);
    // A node that is no deeper than this one cannot be made from it.
    const rank = (node: number) => (depths.get(node) ?? 0) + (node === value ? 0.5 : 0);
    const operands = random.sample(
      [...depths.keys()].filter((node) => rank(node) < rank(value)),
      OPERANDS_TRIED,
    );
    const wirings = operands.flatMap((u, at) => operands.slice(at).flatMap((v) => pairWirings(value, u, v)));
    if (wirings.length < 2) continue;
    const recipes = best.plan.map((recipe) =>
      recipe.value === value ? recipeOf(value, random.pick(wirings)) : recipe,
    );
    const rival = rate(
      task,
      assemble(
        recipes.sort((a, b) => rank(a.value) - rank(b.value)),
        task.targets,
      ),
    );
    if (rival.cost < best.cost && rival.depth <= task.maxDepth) best = rival;
    spent += STEPS_PER_SIMULATED_NODE * best.plan.length;
  }
  return { best: best.plan, last: best };
}

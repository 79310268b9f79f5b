// What optimal single constants give to a task: whole graphs, steps of the graph methods, and a lower bound.
import { oddPart } from "../digits.ts";
import type { Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { type Adder, addersMaking } from "./adders.ts";
import { least } from "./collections.ts";
import { byDepth, cheapest, goalOf, type Price, type Step } from "./grow.ts";
import { type Goal, Ready } from "./ready.ts";
import { type Chain, singleConstants } from "./single-constant.ts";

const CHAINS_COMPARED = 200;
/** A larger set nearly always has a constant so cheap that its digits tell as much. */
const LARGEST_BOUNDED_SET = 16;

/** Wires the nodes of a chain that are not there yet. It fails where one needs a right shift and may not have it. */
function stepAlong(chain: Chain, ready: Ready, price: Price): Step | undefined {
  const step: Adder[] = [];
  for (const [index, value] of chain.entries()) {
    if (index < chain.length - 1 && ready.depthOf(value) < Infinity) continue;
    const earlier = [1, ...chain.slice(0, index)];
    const ways = earlier.flatMap((u, at) =>
      earlier.slice(at).flatMap((v) => addersMaking(value, u, v, ready.rightShifts)),
    );
    const adder = least(ways, (way) => [price([...step, way], ready), ready.depthAfter([...step, way])]);
    if (!adder) return undefined;
    step.push(adder);
  }
  return step;
}

/** The cheapest optimal graph of the goal that takes the fewest adders on its own, if one is in time. */
export function optimalStep(ready: Ready, goals: readonly Goal[], price: Price): Step | undefined {
  const table = singleConstants(ready.valueBits);
  // A stepping stone can be as wide as a node, and so a bit wider than the table's constants.
  const goal = table && least(goals, ({ value }) => [table.cost(oddPart(value)), value]);
  if (!table || !goal || 2 * oddPart(goal.value) > ready.limit) return undefined;
  const steps = table
    .optimalChains(oddPart(goal.value), CHAINS_COMPARED)
    .map((chain) => stepAlong(chain, ready, price))
    .filter((step): step is Step => step !== undefined && ready.depthAfter(step) <= goal.deadline);
  return cheapest(steps, ready, price);
}

/** The fewest two-input adders for a task of one narrow target, unless its depth limit is too tight for them. */
export function optimalPlan(task: Task): Plan | undefined {
  if (task.targets.length !== 1 || task.objective !== "adders" || task.adderInputs !== 2) return undefined;
  return optimalStep(new Ready(task), [goalOf(task.targets[0], task)], byDepth);
}

/**
 * No graph within the task's width has fewer adders. Of any k targets built first, one costs at least the
 * k-th lowest cost, and nothing but those targets and extras can go into it.
 */
export function singleConstantBound({ targets, valueBits, adderInputs }: Task): number {
  const applies = adderInputs === 2 && targets.length > 0 && targets.length <= LARGEST_BOUNDED_SET;
  const table = applies ? singleConstants(valueBits) : undefined;
  const costs = table ? targets.map((value) => table.cost(value)).sort((a, b) => a - b) : [];
  return targets.length + Math.max(0, ...costs.map((cost, earlier) => cost - 1 - earlier));
}

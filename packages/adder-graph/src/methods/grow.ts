// The one search behind RAG-n and its descendants: build whatever one adder makes, and else ask the method for extras.
import { total } from "../cost/counts.ts";
import { bitLength, csdWeight, leastDepth } from "../digits.ts";
import { csdHalves } from "../mcm/csd.ts";
import { assemble, nodeFor, type Plan, planDepths } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { type Adder, addersMaking } from "./adders.ts";
import { least } from "./collections.ts";
import { type Goal, Ready } from "./ready.ts";

/** Adders to build together, in order. */
export type Step = readonly Adder[];

export type Price = (step: Step, ready: Ready) => number;

export interface Rule {
  /** The cheapest of the goals that one adder makes is built first. */
  readonly price: Price;
  /** What to build when one adder makes no goal; nothing if the method sees no way on. */
  extend(ready: Ready, goals: readonly Goal[]): Step | undefined;
  /** For prices that depend on what is built. */
  built?(adder: Adder): void;
  /** Values to build as they are, ascending, in place of the task's odd targets. Extras may then be even too. */
  readonly evenTargets?: readonly number[];
}

/** A deadline that no node misses, though a value that is no node still does. */
const NO_DEADLINE = 2 ** 20;

/** Of the nodes built for earlier targets, later ones see the smallest, which can be shifted furthest. */
const NODES_CARRIED_ON = 150;

export const byDepth: Price = (step, ready) => ready.depthAfter(step);

/** Ties go to the smallest goal, then the smallest extras, then the least depths. */
export function cheapest(steps: readonly Step[], ready: Ready, price: Price): Step | undefined {
  const prices = steps.map((step) => price(step, ready));
  const lowest = prices.reduce((a, b) => Math.min(a, b), Infinity);
  const tied = steps.filter((_, index) => prices[index] === lowest);
  return least(tied, (step) => [
    step[step.length - 1].value,
    total(step.map(({ value }) => value)),
    ready.depthAfter(step),
    ready.depthAfter([step[0]]),
  ]);
}

/** The cheapest single adder for any of the goals. */
export function cheapestAdder(goals: readonly Goal[], ready: Ready, price: Price): Step | undefined {
  const steps = goals.flatMap((goal) => ready.ways(goal)).map((adder) => [adder]);
  return cheapest(steps, ready, price);
}

export function goalOf(value: number, { maxDepth }: Task): Goal {
  return { value, deadline: Math.min(maxDepth, NO_DEADLINE) };
}

/** Values of fewer digits that leave a goal one adder away: its lightest partner, or else the halves of its digits. */
function stepsTowards(goal: Goal, ready: Ready): Goal[] {
  let values: number[] = csdHalves(goal.value);
  let lightest = csdWeight(goal.value);
  ready.forEachPartner(goal, (partner, node) => {
    if (csdWeight(partner) >= lightest || leastDepth(partner) >= goal.deadline) return;
    if (addersMaking(goal.value, partner, node ?? partner, ready.rightShifts).length === 0) return;
    values = [partner];
    lightest = csdWeight(partner);
  });
  return values.map((value) => ({ value, deadline: goal.deadline - 1 }));
}

function reach(goals: readonly Goal[], ready: Ready, rule: Rule): void {
  for (;;) {
    const open = goals.filter((goal) => !ready.meets(goal));
    const lightest = least(open, ({ value }) => [csdWeight(value)]);
    if (!lightest) return;
    const step = cheapestAdder(open, ready, rule.price) ?? rule.extend(ready, open);
    if (!step) reach(stepsTowards(lightest, ready), ready, rule);
    for (const adder of step ?? []) {
      ready.add(adder);
      rule.built?.(adder);
    }
  }
}

/** Successors grow with the square of the nodes, so a method sees only so many targets at once, the smallest first. */
export function targetsAtOnce({ targets, valueBits }: Task): number {
  if (valueBits <= 21 && targets.length <= 128) return 128;
  return valueBits <= 25 ? 40 : 12;
}

export function grow(task: Task, rule: Rule): Plan {
  const targets = rule.evenTargets ?? task.targets;
  const evenBelow = 2 * (rule.evenTargets?.at(-1) ?? 0);
  const size = targetsAtOnce(task);
  let plan: Plan = [];
  for (let start = 0; start < targets.length; start += size) {
    const depths = planDepths(plan);
    const given = [...depths].sort(([a], [b]) => a - b).slice(0, NODES_CARRIED_ON);
    const soFar = targets.slice(0, start + size);
    const valueBits = Math.min(task.valueBits, 1 + bitLength(soFar[soFar.length - 1]));
    const ready = new Ready({ ...task, valueBits }, new Map(given), evenBelow);
    const unbuilt = soFar.slice(start).filter((value) => !depths.has(value));
    reach(
      unbuilt.map((value) => goalOf(value, task)),
      ready,
      rule,
    );
    const recipes = [...plan, ...ready.adders];
    const built = planDepths(recipes);
    plan = assemble(
      recipes,
      soFar.map((value) => nodeFor(value, built)),
    );
  }
  return plan;
}

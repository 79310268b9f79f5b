// RAG-n (Dempster and Macleod, 1995), and the methods of Johansson, Gustafsson and Wanhammar that differ in its price.
import { total } from "../cost/counts.ts";
import type { Task } from "../mcm/problem.ts";
import { memoised, sortedBy } from "./collections.ts";
import { cheapest, type Price, type Rule, type Step } from "./grow.ts";
import { optimalStep } from "./optimal.ts";
import { fullAddersOf } from "./prices.ts";
import type { Goal, Ready } from "./ready.ts";

/** A small extra has hundreds of ways, of which only the cheapest can be part of the cheapest pair of adders. */
const WAYS_PER_EXTRA = 3;
/** In a large set, once the smaller goals offer so many, the larger ones wait for a later round. */
const STEPS_COMPARED = 8000;

function twoAdderSteps(goals: readonly Goal[], ready: Ready, price: Price): Step[] {
  const cheapestWays = memoised((value: number) => {
    const ways = ready.ways({ value, deadline: goals[0].deadline - 1 });
    return sortedBy(ways, (way) => [price([way], ready), ready.depthAfter([way])]).slice(0, WAYS_PER_EXTRA);
  });
  const steps: Step[] = [];
  for (const goal of goals) {
    if (steps.length >= STEPS_COMPARED) break;
    for (const { extra, adder } of ready.lastAdders(goal)) {
      for (const way of cheapestWays(extra)) steps.push([way, adder]);
    }
  }
  return steps;
}

/** One goal at a time: the cheapest that two adders make, or failing that an optimal graph for the easiest. */
function pricedRule(price: Price): Rule {
  return {
    price,
    extend(ready, goals) {
      return cheapest(twoAdderSteps(goals, ready, price), ready, price) ?? optimalStep(ready, goals, price);
    },
  };
}

/** The smallest extras, and with none the least depth. */
export function ragRule(): Rule {
  return pricedRule((step, ready) =>
    step.length > 1 ? total(step.slice(0, -1).map(({ value }) => value)) : ready.depthAfter(step),
  );
}

/** The fewest full adders. */
export function rfagRule(task: Task): Rule {
  return pricedRule((step) => total(step.map((adder) => fullAddersOf(adder, task.inputBits))));
}

/** The least growth of the nodes' shift chains, which start as long as the even constants need. */
export function rasgRule(task: Task): Rule {
  const chains = new Map<number, number>();
  const lengthen = (lengths: Map<number, number>, node: number, shift: number): void => {
    if (shift > (lengths.get(node) ?? 0)) lengths.set(node, shift);
  };
  for (const constant of task.constants) {
    for (let node = Math.abs(constant) / 2, shift = 1; node >= 1 && Number.isInteger(node); node /= 2) {
      lengthen(chains, node, shift++);
    }
  }
  const growth: Price = (step) => {
    const needed = new Map<number, number>();
    for (const { wiring } of step) for (const { from, shift } of wiring.terms) lengthen(needed, from, shift);
    return total([...needed].map(([node, shift]) => Math.max(0, shift - (chains.get(node) ?? 0))));
  };
  return {
    ...pricedRule(growth),
    built({ wiring }) {
      for (const { from, shift } of wiring.terms) lengthen(chains, from, shift);
    },
  };
}

/** The same price, with even constants built as they are: that spends adders to save the shifts at the outputs. */
export function rsagRule(task: Task): Rule {
  const magnitudes = new Set([...task.constants, ...task.kept].map(Math.abs));
  return { ...rasgRule(task), evenTargets: [...magnitudes].sort((a, b) => a - b) };
}

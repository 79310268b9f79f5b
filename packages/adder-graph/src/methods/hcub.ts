// Voronenko and Püschel (2007): add the successor that brings all the remaining targets nearest.
import { total } from "../cost/counts.ts";
import { csdWeight, leastDepth } from "../digits.ts";
import type { Task } from "../mcm/problem.ts";
import type { Random } from "../search/random.ts";
import { ValueList } from "../search/value-list.ts";
import { least } from "./collections.ts";
import { byDepth, cheapestAdder, type Rule, type Step, targetsAtOnce } from "./grow.ts";
import type { Goal, Ready } from "./ready.ts";

/** The distance of a goal before anything is known of it. */
const FAR = 64;
/** Each adder nearer counts thirteen times as much, so near goals decide and far ones break ties. */
const WEIGHTS = [1];
while (WEIGHTS.length <= FAR) WEIGHTS.push(WEIGHTS[WEIGHTS.length - 1] / 13);

/** The pairs of a successor and a far goal that one round weighs. Past that, it draws its successors by chance. */
const PAIRS_PER_ROUND = { narrow: 20_000, wide: 2000, narrowBits: 21 };
const FEWEST_CANDIDATES = 24;

/** A successor that is supposed to be built. */
interface Candidate {
  readonly step: Step;
  readonly value: number;
  readonly depth: number;
  /** Its multiples by 2^k ± 1. */
  readonly multiples: readonly number[];
}

const scratch = new ValueList();

function listed(fill: (list: ValueList) => void): number[] {
  scratch.clear();
  fill(scratch);
  return Array.from(scratch.items.subarray(0, scratch.length));
}

/** The fewest adders for a value that makes `sum` with `operand`: exact up to 1, and above that by its digits. */
function addersToPartner(ready: Ready, added: Candidate, sum: number, operand: number, deadline: number): number {
  let fewest = FAR;
  scratch.clear();
  scratch.addSums(sum, operand, ready.limit);
  for (let index = 0; index < scratch.length; index++) {
    const partner = scratch.items[index];
    if (partner === added.value) return 0;
    fewest = Math.min(fewest, ready.addersTo(partner, deadline));
    const estimate = csdWeight(partner) - 1;
    if (estimate < fewest && leastDepth(partner) <= deadline) fewest = estimate;
  }
  return fewest;
}

/** The adders that a goal would still need, given its exact quotients by 2^k ± 1. These are the paper's three shapes. */
function distanceAfter(ready: Ready, added: Candidate, { value, deadline }: Goal, quotients: number[]): number {
  if (added.depth >= deadline) return FAR;
  let distance = 1 + addersToPartner(ready, added, value, added.value, deadline - 1);
  if (added.depth + 1 >= deadline) return distance;
  for (const multiple of added.multiples) {
    if (distance > 2) distance = Math.min(distance, 2 + addersToPartner(ready, added, value, multiple, deadline - 1));
  }
  for (const quotient of quotients) {
    if (distance > 2)
      distance = Math.min(distance, 2 + addersToPartner(ready, added, quotient, added.value, deadline - 2));
  }
  return distance;
}

function candidateOf(goal: Goal, ready: Ready): Candidate[] {
  const step = cheapestAdder([goal], ready, byDepth);
  if (!step) return [];
  const { value } = goal;
  const multiples = listed((list) => list.addSums(value, value, ready.limit)).filter((multiple) => multiple > value);
  return [{ step, value, depth: ready.depthAfter(step), multiples }];
}

export function hcubRule(task: Task, random: Random): Rule {
  const distances = new Map<number, number>();
  const distanceOf = ({ value }: Goal): number => distances.get(value) ?? FAR;
  const benefit = (goal: Goal, after: number): number =>
    after < distanceOf(goal) ? (distanceOf(goal) - after) * WEIGHTS[after] : 0;
  const { narrow, wide, narrowBits } = PAIRS_PER_ROUND;
  const pairs = (task.valueBits <= narrowBits ? narrow : wide) / Math.ceil(task.targets.length / targetsAtOnce(task));

  function extend(ready: Ready, goals: readonly Goal[]): Step | undefined {
    const completed = new Map<number, Goal[]>();
    const far: Goal[] = [];
    for (const goal of goals) {
      const extras = ready.completers(goal);
      if (extras.size === 0) far.push(goal);
      for (const extra of extras) completed.set(extra, [...(completed.get(extra) ?? []), goal]);
    }
    const nearBenefit = (value: number): number => total((completed.get(value) ?? []).map((goal) => benefit(goal, 1)));
    const count = Math.max(FEWEST_CANDIDATES, Math.ceil(pairs / Math.max(1, far.length)));
    const shortlist = random
      .sample(completed.size > 0 ? [...completed.keys()] : ready.successors(count, random))
      .sort((a, b) => nearBenefit(b) - nearBenefit(a))
      .slice(0, count);

    const quotients = far.map(({ value }) => listed((list) => list.addQuotients(value)));
    const scored = shortlist
      .flatMap((value) => candidateOf({ value, deadline: goals[0].deadline - 1 }, ready))
      .map((added) => {
        const after = far.map((goal, index) => distanceAfter(ready, added, goal, quotients[index]));
        const score = nearBenefit(added.value) + total(far.map((goal, index) => benefit(goal, after[index])));
        return { added, after, score };
      });
    const best = least(scored, ({ score }) => [-score]);
    if (!best || (best.score === 0 && completed.size === 0)) return undefined;
    for (const [index, goal] of far.entries()) distances.set(goal.value, Math.min(distanceOf(goal), best.after[index]));
    return best.added.step;
  }

  return { price: byDepth, extend };
}

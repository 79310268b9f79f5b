import { assemble, type Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { complete } from "./complete.ts";
import { END } from "./link-table.ts";
import { ALONE } from "./node-set.ts";
import type { Random } from "./random.ts";
import { rewire } from "./rewire.ts";
import { cutPlan } from "./section.ts";
import { openWorkspace, UNREACHED, type Workspace } from "./workspace.ts";

const SECOND_REMOVAL_CHANCE = 0.3;
/** The chance that a move may add an extra is this over the square of their number: few extras get stuck sooner. */
const UPHILL_RATE = 2;
const MOST_UPHILL = 2;
const STEPS_PER_MOVE = 300;
/** A step takes longer once the tables outgrow the cache, so a job on a large graph makes fewer. */
const LINKS_AT_HALF_SPEED = 130_000;
/** Slots for each node at which the links of removed extras are cleared out. */
const CLUTTER_LIMIT = 1.3;

export interface Walk {
  readonly best: Plan;
  /** Where the walk ended, which may be a little worse. */
  readonly last: Plan;
}

/** The nodes that share an adder with any of these. */
function neighbours({ nodes: { links, present } }: Workspace, values: readonly number[]): number[] {
  const found: number[] = [];
  for (const value of values) {
    for (let link = links.find(value); link !== END; link = links.next(link)) {
      const [first, second] = [links.first(link), links.second(link)];
      if (!present[first] || !(second === ALONE || present[second])) continue;
      if (!found.includes(first)) found.push(first);
      if (second !== ALONE && !found.includes(second)) found.push(second);
    }
  }
  return found;
}

/** What to mend after a removal: one of the nodes that lost an operand, and one missing target. */
function focusAfter(workspace: Workspace, removed: readonly number[], random: Random): () => number[] {
  const { depths, deadlines } = workspace;
  const bereft = neighbours(workspace, removed);
  return () => {
    const late = bereft.filter((slot) => depths[slot] === UNREACHED || depths[slot] > deadlines[slot]);
    const target = random.pick(workspace.missingSlots());
    return [...new Set([late.length > 0 ? random.pick(late) : target, target])];
  };
}

/** Removes one or two extras and completes the graph without them. Goes back unless at most `most` are left. */
function move(workspace: Workspace, random: Random, most: number): void {
  const { nodes } = workspace;
  const { end } = nodes;
  const extras = workspace.extraSlots();
  const removed = random.sample(extras, random.fraction() < SECOND_REMOVAL_CHANCE ? 2 : 1);
  for (const slot of removed) nodes.remove(slot);
  workspace.settle();
  const barred = removed.map((slot) => nodes.values[slot]);
  // One more may be added than is to stay, as the new extras often leave an old one idle.
  const allowance = most - extras.length + removed.length + random.below(2);
  if (complete(workspace, random, { focus: focusAfter(workspace, barred, random), barred, allowance })) {
    workspace.settle();
    const idle = workspace.idleSlots();
    if (workspace.extraSlots().length - idle.length <= most) {
      for (const slot of idle) nodes.remove(slot);
      return;
    }
  }
  workspace.truncate(end);
  for (const slot of removed) nodes.restore(slot);
}

/** A random walk among graphs, mostly of equal size, that takes every saving it comes across. */
export function improve(task: Task, plan: Plan, random: Random, steps: number): Walk {
  const { section, before, inside, after } = cutPlan(task, assemble(plan, random.sample(task.targets)), random);
  const extras = inside.map(({ value }) => value).filter((value) => !section.targets.has(value));
  const workspace = openWorkspace(section, extras);
  const lastStep = steps / (1 + workspace.nodes.links.count / LINKS_AT_HALF_SPEED);
  let best = inside;
  let fewest = extras.length;
  let count = fewest;
  while (workspace.steps < lastStep && count > 0) {
    const uphill = count < fewest + MOST_UPHILL && random.fraction() * count * count < UPHILL_RATE;
    move(workspace, random, uphill ? count + 1 : count);
    workspace.steps += STEPS_PER_MOVE;
    count = workspace.extraSlots().length;
    if (count < fewest) [best, fewest] = [rewire(workspace), count];
    if (workspace.nodes.end > CLUTTER_LIMIT * (workspace.nodes.size + 2)) workspace.compact();
  }
  const splice = (middle: Plan): Plan => assemble([...before, ...middle, ...after], task.targets);
  return { best: splice(best), last: splice(rewire(workspace)) };
}

// The one move of the walks among sets of node values: some extras out, and others in.
import { assemble, type Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { complete } from "./complete.ts";
import { END } from "./link-table.ts";
import { ALONE } from "./node-set.ts";
import type { Random } from "./random.ts";
import { rewire } from "./rewire.ts";
import { cutPlan } from "./section.ts";
import type { Leg } from "./walk.ts";
import { openWorkspace, UNREACHED, type Workspace } from "./workspace.ts";

const SECOND_REMOVAL_CHANCE = 0.3;
const RIVALS_TESTED = 4;
const STEPS_PER_MOVE = 300;
/** Slots for each node at which the links of removed extras are cleared out. */
const CLUTTER_LIMIT = 1.3;

/** The nodes that share an adder with any of these. */
function neighbours({ nodes: { links, present } }: Workspace, values: readonly number[]): number[] {
  const found: number[] = [];
  for (const value of values) {
    for (let link = links.find(value); link !== END; link = links.next(link)) {
      const first = links.first(link);
      const second = links.second(link);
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

/** A new extra may offer its neighbours another adder, and so make an extra that they were built on needless. */
function dropRivals(workspace: Workspace, firstNew: number, random: Random): void {
  const { nodes, firstExtra } = workspace;
  const around = (slots: readonly number[]): number[] =>
    neighbours(
      workspace,
      slots.map((slot) => nodes.values[slot]),
    );
  const near = around(around(workspace.extraSlots().filter((slot) => slot >= firstNew)));
  const rivals = near.filter((slot) => slot >= firstExtra && slot < firstNew);
  for (const slot of random.sample(rivals, Math.min(RIVALS_TESTED, nodes.size >> 3))) workspace.removeIfNeedless(slot);
}

/**
 * Removes one or two extras and completes the graph without them. Goes back, and returns false, unless at most `most`
 * are left and `suits` agrees, given the extras that would go as idle.
 */
export function move(workspace: Workspace, random: Random, most: number, suits?: (idle: number[]) => boolean): boolean {
  const { nodes } = workspace;
  const { end } = nodes;
  const extras = workspace.extraSlots();
  const removed = random.sample(extras, random.fraction() < SECOND_REMOVAL_CHANCE ? 2 : 1);
  workspace.steps += STEPS_PER_MOVE;
  for (const slot of removed) nodes.remove(slot);
  workspace.settle();
  const barred = removed.map((slot) => nodes.values[slot]);
  // One more may be added than is to stay, as the new extras often leave an old one idle.
  const allowance = most - extras.length + removed.length + random.below(2);
  if (complete(workspace, random, { focus: focusAfter(workspace, barred, random), barred, allowance })) {
    workspace.settle();
    const idle = workspace.idleSlots();
    if (workspace.extraSlots().length - idle.length <= most && (suits?.(idle) ?? true)) {
      for (const slot of idle) nodes.remove(slot);
      if (!suits) dropRivals(workspace, end, random);
      if (nodes.end > CLUTTER_LIMIT * (nodes.size + 2)) workspace.compact();
      return true;
    }
  }
  workspace.truncate(end);
  for (const slot of removed) nodes.restore(slot);
  return false;
}

/** Opens all or part of a plan, lets `search` move about in it, and puts the best that it gives back into the plan. */
export function walkWith(
  task: Task,
  plan: Plan,
  random: Random,
  steps: number,
  search: (workspace: Workspace, goesOn: () => boolean) => Plan | undefined,
): Leg {
  const { section, before, inside, after } = cutPlan(task, assemble(plan, random.sample(task.targets)), random);
  const extras = inside.map(({ value }) => value).filter((value) => !section.targets.has(value));
  const workspace = openWorkspace(section, extras);
  const lastStep = workspace.steps + steps / workspace.nodes.links.slowdown;
  const best = search(workspace, () => workspace.steps < lastStep && workspace.extraSlots().length > 0);
  const splice = (middle: Plan): Plan => assemble([...before, ...middle, ...after], task.targets);
  const last = splice(rewire(workspace));
  return { best: best ? splice(best) : last, last: { plan: last, cost: last.length } };
}

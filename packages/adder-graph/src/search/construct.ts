import { csdWeight } from "../digits.ts";
import { csdPlan } from "../mcm/csd.ts";
import { assemble, type Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { complete } from "./complete.ts";
import type { Random } from "./random.ts";
import { rewire } from "./rewire.ts";
import { nextSection, type Section, wholeSection } from "./section.ts";
import { openWorkspace, type Workspace } from "./workspace.ts";

const LARGEST_WHOLE_TASK = 100;
const TARGETS_PER_SECTION = 40;
/** Among wide values one extra seldom serves two targets, so comparing many is not worth the time. */
const TARGETS_IN_FOCUS = { narrow: 40, wide: 3, wideFromBits: 24 };

function dropNeedlessExtras(workspace: Workspace): void {
  for (const slot of workspace.extraSlots()) {
    workspace.nodes.remove(slot);
    workspace.settle();
    if (workspace.missing > 0) workspace.nodes.restore(slot);
  }
}

function solveSection(section: Section, random: Random): Plan {
  const workspace = openWorkspace(section);
  const { narrow, wide, wideFromBits } = TARGETS_IN_FOCUS;
  const weightAt = (slot: number): number => csdWeight(workspace.nodes.values[slot]);
  const lightestMissing = (): number[] =>
    workspace
      .missingSlots()
      .sort((a, b) => weightAt(a) - weightAt(b))
      .slice(0, section.valueBits < wideFromBits ? narrow : wide);
  complete(workspace, random, { focus: lightestMissing, barred: [], allowance: Infinity });
  dropNeedlessExtras(workspace);
  return rewire(workspace);
}

/** A large task goes in sections, small targets first. */
function greedyPlan(task: Task, random: Random): Plan {
  const { targets } = task;
  if (targets.length <= LARGEST_WHOLE_TASK) return assemble(solveSection(wholeSection(task), random), targets);
  let plan: Plan = [];
  for (let start = 0; start < targets.length; start += TARGETS_PER_SECTION) {
    const end = start + TARGETS_PER_SECTION;
    const added = solveSection(nextSection(task, plan, targets.slice(start, end), random), random);
    plan = assemble([...plan, ...added], targets.slice(0, end));
  }
  return plan;
}

/** A plan from one greedy pass, never longer than that of plain signed digits. */
export function construct(task: Task, random: Random): Plan {
  const greedy = greedyPlan(task, random);
  if (greedy.length === task.targets.length) return greedy;
  const baseline = csdPlan(task.targets);
  return baseline.length < greedy.length ? baseline : greedy;
}

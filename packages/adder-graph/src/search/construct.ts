import { csdWeight } from "../digits.ts";
import { costLowerBound } from "../mcm/bounds.ts";
import { csdPlan } from "../mcm/csd.ts";
import type { Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { rate } from "../mcm/rating.ts";
import { complete } from "./complete.ts";
import { greedyPipeline } from "./pipelined/walk.ts";
import { greedyCircuit } from "./priced/anneal.ts";
import type { Random } from "./random.ts";
import { rewire } from "./rewire.ts";
import { planInSections, type Section } from "./section.ts";
import { openWorkspace, type Workspace } from "./workspace.ts";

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

/** Few two-input adders, from one greedy pass. */
function greedyAdders(task: Task, random: Random): Plan {
  return planInSections(task, random, (section) => solveSection(section, random));
}

function greedyPlan(task: Task, random: Random): Plan {
  if (task.objective === "registers") return greedyPipeline(task, random);
  return task.objective === "adders" && task.adderInputs === 2
    ? greedyAdders(task, random)
    : greedyCircuit(task, random);
}

/** The first answer for any objective, which never costs more than plain signed digits. */
export function construct(task: Task, random: Random): Plan {
  const greedy = rate(task, greedyPlan(task, random));
  if (greedy.cost === costLowerBound(task)) return greedy.plan;
  const baselines = [2, 3]
    .filter((inputs) => inputs <= task.adderInputs)
    .map((inputs) => csdPlan(task.targets, inputs));
  return baselines
    .map((plan) => rate(task, plan))
    .reduce((best, rival) => (rival.depth <= task.maxDepth && rival.cost < best.cost ? rival : best), greedy).plan;
}

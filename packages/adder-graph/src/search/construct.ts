import { total } from "../cost/counts.ts";
import { bitLength, csdWeight } from "../digits.ts";
import { costLowerBound } from "../mcm/bounds.ts";
import { csdPlan } from "../mcm/csd.ts";
import type { Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { rate } from "../mcm/rating.ts";
import { complete } from "./complete.ts";
import { greedyPipeline } from "./pipelined/walk.ts";
import { greedyCircuit } from "./priced/anneal.ts";
import { shallowest } from "./quieten.ts";
import type { Random } from "./random.ts";
import { rewire } from "./rewire.ts";
import { planInSections, type Section } from "./section.ts";
import { splitPlan } from "./split.ts";
import { openWorkspace } from "./workspace.ts";

/** Among wide values one extra seldom serves two targets, so comparing many is not worth the time. */
const TARGETS_IN_FOCUS = { narrow: 40, wide: 3, wideFromBits: 24 };
/** A greedy pass slows with each bit that a target has past the easy ones. With too many in all it is left out. */
const GREEDY_BITS = { easy: 18, mostOthers: 1500 };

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
  for (const slot of workspace.extraSlots()) workspace.removeIfNeedless(slot);
  return rewire(workspace);
}

function greedyPlan(task: Task, random: Random): Plan {
  if (task.objective === "registers") return greedyPipeline(task, random);
  if (task.objective !== "adders" || task.adderInputs === 3) return greedyCircuit(task, random);
  return planInSections(task, random, (section) => solveSection(section, random));
}

/** The first answer for any objective: the best of a few quick plans, of which plain signed digits are one. */
export function construct(task: Task, random: Random): Plan {
  const { targets, adderInputs, maxDepth, minDepth } = task;
  const bound = costLowerBound(task);
  const planners = [
    () => splitPlan(targets, adderInputs, task.objective === "registers" ? minDepth : maxDepth),
    () => csdPlan(targets, adderInputs),
  ];
  const hardBits = total(targets.map((target) => Math.max(0, bitLength(target) - GREEDY_BITS.easy)));
  if (hardBits <= GREEDY_BITS.mostOthers) planners.unshift(() => greedyPlan(task, random));
  // Where the bits are counted, a third input saves nothing but depth.
  const twoInputPlanners = [() => splitPlan(targets, 2, Infinity), () => csdPlan(targets)];
  if (adderInputs === 3) planners.push(...twoInputPlanners);
  let best = rate(task, planners[0]());
  for (const planner of planners.slice(1)) {
    if (best.cost === bound) break;
    const rival = rate(task, planner());
    if (rival.depth <= maxDepth && rival.cost < best.cost) best = rival;
  }
  return best.plan;
}

/** For least activity: the quieter of a graph of least depth and one of few adders. */
export function constructQuiet(task: Task, random: Random): Plan {
  const shallow = rate(task, construct({ ...task, maxDepth: task.minDepth }, random));
  const small = rate(task, shallowest(task, construct({ ...task, objective: "adders" }, random)));
  return small.cost < shallow.cost && small.depth <= task.maxDepth ? small.plan : shallow.plan;
}

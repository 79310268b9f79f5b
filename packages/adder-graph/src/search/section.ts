import { assemble, type Plan, planDepths } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import type { Random } from "./random.ts";

/**
 * As much of a task as one workspace holds. Links grow with the square of the nodes, so a large task is built and
 * improved a section at a time; a small one is a single section.
 */
export interface Section {
  /** Nodes that exist outside and cost nothing, each with its depth. The input is one. */
  readonly given: ReadonlyMap<number, number>;
  /** Values to make, each with the greatest depth that it may have. */
  readonly targets: ReadonlyMap<number, number>;
  readonly maxDepth: number;
  readonly valueBits: number;
}

/** A section, the recipes that now make it, and the rest of the plan on either side. */
export interface Cut {
  readonly section: Section;
  readonly before: Plan;
  readonly inside: Plan;
  readonly after: Plan;
}

const LARGEST_WHOLE_TASK = 100;
const TARGETS_PER_SECTION = 40;
export const LARGEST_WHOLE_PLAN = 170;
/**
 * The recipes in a cut, the nodes given to a section, and how many of those are the smallest there are: small values
 * can be shifted furthest, so they make the most sums. Wide values have more shifts and so more links for each pair.
 */
const SIZES = { narrow: { cut: 50, given: 110, smallest: 30 }, wide: { cut: 24, given: 60, smallest: 20 } };
const WIDE_FROM_BITS = 26;

export function isWide({ valueBits }: Pick<Task, "valueBits">): boolean {
  return valueBits >= WIDE_FROM_BITS;
}

function sizesFor(task: Task): (typeof SIZES)["wide"] {
  return isWide(task) ? SIZES.wide : SIZES.narrow;
}

/** Earlier nodes for a section to build on: those it must have, the smallest, and others by chance. */
function givenNodes(task: Task, before: Plan, required: readonly number[], random: Random): Map<number, number> {
  const { given: most, smallest } = sizesFor(task);
  const depths = planDepths(before);
  const ascending = [...depths.keys()].sort((a, b) => a - b);
  const given = new Set([...ascending.slice(0, smallest), ...required.filter((value) => depths.has(value))]);
  for (const value of random.sample(ascending.slice(smallest), most - given.size)) given.add(value);
  return new Map([...given].map((value) => [value, depths.get(value) ?? 0]));
}

export function wholeSection({ targets, maxDepth, valueBits }: Task): Section {
  return { given: new Map([[1, 0]]), targets: new Map(targets.map((value) => [value, maxDepth])), maxDepth, valueBits };
}

/** The section that adds some more targets to a plan. */
function nextSection(task: Task, before: Plan, targets: readonly number[], random: Random): Section {
  const built = new Set(before.map(({ value }) => value));
  const section = wholeSection({ ...task, targets: targets.filter((value) => !built.has(value)) });
  return { ...section, given: givenNodes(task, before, [], random) };
}

/** Builds a plan with a function that solves one section. A large task goes in several, small targets first. */
export function planInSections(task: Task, random: Random, solve: (section: Section, before: Plan) => Plan): Plan {
  const { targets } = task;
  if (targets.length <= LARGEST_WHOLE_TASK) return assemble(solve(wholeSection(task), []), targets);
  let plan: Plan = [];
  for (let start = 0; start < targets.length; start += TARGETS_PER_SECTION) {
    const end = start + TARGETS_PER_SECTION;
    const added = solve(nextSection(task, plan, targets.slice(start, end), random), plan);
    plan = assemble([...plan, ...added], targets.slice(0, end));
  }
  return plan;
}

/** The greatest depth allowed to each value that the task or the later recipes need. */
function deadlines(task: Task, after: Plan): Map<number, number> {
  const latest = new Map(task.targets.map((value) => [value, task.maxDepth]));
  for (const { value, operands } of after.toReversed()) {
    const deadline = (latest.get(value) ?? task.maxDepth) - 1;
    for (const operand of operands) latest.set(operand, Math.min(deadline, latest.get(operand) ?? deadline));
  }
  return latest;
}

/** All of a small plan, or a run of recipes from anywhere in a large one. */
export function cutPlan(task: Task, plan: Plan, random: Random): Cut {
  if (plan.length <= LARGEST_WHOLE_PLAN) return { section: wholeSection(task), before: [], inside: plan, after: [] };
  const { cut } = sizesFor(task);
  const start = Math.min(random.below(plan.length), plan.length - cut);
  const [before, inside, after] = [plan.slice(0, start), plan.slice(start, start + cut), plan.slice(start + cut)];
  const values = new Set(inside.map(({ value }) => value));
  const operands = inside.flatMap((recipe) => recipe.operands);
  const targets = new Map([...deadlines(task, after)].filter(([value]) => values.has(value)));
  const { maxDepth, valueBits } = task;
  return {
    section: { given: givenNodes(task, before, operands, random), targets, maxDepth, valueBits },
    before,
    inside,
    after,
  };
}

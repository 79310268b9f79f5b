// Plans that are pipelines: making one from any plan, and taking a large one apart.
import { type Plan, planDepths, type Recipe, recipeOf } from "../../mcm/plan.ts";
import type { Task } from "../../mcm/problem.ts";
import { wiringOfSum } from "../../mcm/wiring.ts";

export interface Place {
  readonly value: number;
  readonly stage: number;
}

const MAX_STAGES = 1024;

export function keyOf({ value, stage = 0 }: Partial<Place> & { readonly value: number }): number {
  return value * MAX_STAGES + stage;
}

export function stageCount(pipeline: Plan): number {
  return pipeline.at(-1)?.stage ?? 0;
}

function register(value: number, stage: number): Recipe {
  return { ...recipeOf(value, wiringOfSum([value])), stage };
}

/** Where the task's values stand: the outputs in the last stage, and each kept node in the first that has it. */
export function neededPlaces(
  { targets, outputs }: Task,
  lastStage: number,
  stageOf: (kept: number) => number,
): Place[] {
  const isOutput = new Set(outputs);
  const kept = targets.filter((value) => !isOutput.has(value)).map((value) => ({ value, stage: stageOf(value) }));
  return [...kept, ...outputs.map((value) => ({ value, stage: lastStage }))];
}

export function neededIn(task: Task, pipeline: Plan): Place[] {
  const stages = new Map(pipeline.toReversed().map(({ value, stage }) => [value, stage]));
  return neededPlaces(task, stageCount(pipeline), (value) => stages.get(value) ?? 0);
}

/** The recipes that lead to these places, stage by stage. Of two for one place the first counts. */
export function leadingTo(recipes: readonly Recipe[], places: readonly Place[]): Plan {
  const waiting = new Map(recipes.toReversed().map((recipe) => [keyOf(recipe), recipe]));
  const pipeline: Recipe[] = [];
  const place = (value: number, stage: number): void => {
    const key = keyOf({ value, stage });
    const recipe = waiting.get(key);
    if (!recipe) return;
    waiting.delete(key);
    for (const operand of recipe.operands) place(operand, stage - 1);
    pipeline.push(recipe);
  };
  for (const { value, stage } of places) place(value, stage);
  return pipeline.sort((a, b) => (a.stage ?? 0) - (b.stage ?? 0));
}

/** A plan with each adder as early as it can be, and the registers that this takes. A pipeline stays as it is. */
export function asPipeline(task: Task, plan: Plan): Plan {
  if (stageCount(plan) > 0) return plan;
  const depths = planDepths(plan);
  const depthOf = (value: number): number => depths.get(value) ?? 0;
  const lastStage = Math.max(...depths.values());
  const recipes: Recipe[] = plan.map((recipe) => ({ ...recipe, stage: depthOf(recipe.value) }));
  for (const [value, depth] of depths) {
    for (let stage = depth + 1; stage <= lastStage; stage++) recipes.push(register(value, stage));
  }
  return leadingTo(recipes, neededPlaces(task, lastStage, depthOf));
}

/** The same pipeline behind a register on the input. */
export function oneStageLonger(pipeline: Plan): Plan {
  return [register(1, 1), ...pipeline.map((recipe) => ({ ...recipe, stage: (recipe.stage ?? 0) + 1 }))];
}

import type { AdderGraph, Term } from "../graph.ts";
import { pairWirings, termOf, type Wiring } from "./wiring.ts";

/** One adder: a value and the two or three operands that make it. */
export interface Recipe {
  readonly value: number;
  readonly operands: readonly number[];
  /** The shifts and signs. An adder of two odd operands may leave them out, as they follow from the values. */
  readonly wiring?: Wiring;
  /** Only in a pipeline, where the operands are those of the stage before, and a plain register has one. */
  readonly stage?: number;
}

/**
 * A graph as the searches pass it around. Each value comes once, after its operands; the input is 1. A pipeline goes
 * stage by stage instead, and may have a value in several.
 */
export type Plan = readonly Recipe[];

export function recipeOf(value: number, wiring: Wiring): Recipe {
  return { value, operands: wiring.terms.map(({ from }) => from), wiring };
}

export function wiringOf({ value, operands: [u, v], wiring }: Recipe): Wiring {
  const found = wiring ?? pairWirings(value, u, v).at(0);
  if (!found) throw new Error(`No adder makes ${value} from ${u} and ${v}.`);
  return found;
}

/** The least depth at which the recipes make each value, and the recipe that does it. */
function shallowest(recipes: readonly Recipe[]): { depths: Map<number, number>; chosen: Map<number, Recipe> } {
  const depths = new Map([[1, 0]]);
  const chosen = new Map<number, Recipe>();
  for (const recipe of recipes) {
    const depth = 1 + recipe.operands.reduce((deepest, value) => Math.max(deepest, depths.get(value) ?? Infinity), 0);
    if (depth >= (depths.get(recipe.value) ?? Infinity)) continue;
    depths.set(recipe.value, depth);
    chosen.set(recipe.value, recipe);
  }
  return { depths, chosen };
}

export function planDepths(plan: Plan): Map<number, number> {
  return shallowest(plan).depths;
}

/**
 * A plan from recipes that come after their operands, but may repeat a value or serve no target. It takes the targets
 * in the order given, each just after whatever it needs.
 */
export function assemble(recipes: readonly Recipe[], targets: readonly number[]): Plan {
  const { chosen } = shallowest(recipes);
  const plan: Recipe[] = [];
  const place = (value: number): void => {
    const recipe = chosen.get(value);
    if (!recipe) return;
    chosen.delete(value);
    recipe.operands.forEach(place);
    plan.push(recipe);
  };
  targets.forEach(place);
  return plan;
}

/** The node that the least left shift turns into a value: its odd part, unless a method has built even nodes. */
export function nodeFor(value: number, nodes: ReadonlyMap<number, unknown>): number {
  return nodes.has(value) || value % 2 === 1 ? value : nodeFor(value / 2, nodes);
}

export function graphOf(plan: Plan, constants: readonly number[]): AdderGraph {
  // Without stages, everything is in stage 0.
  const ids = [new Map([[1, 0]])];
  const byId = ({ from, shift, sign }: Term, stage: number): Term => {
    const id = ids[stage].get(from);
    if (id === undefined) throw new Error(`The plan never makes ${from}.`);
    return { from: id, shift, sign };
  };
  const nodes = plan.map((recipe, index) => {
    const { value, stage = 0 } = recipe;
    const wiring = wiringOf(recipe);
    const terms = wiring.terms.map((term) => byId(term, Math.max(0, stage - 1)));
    ids[stage] ??= new Map();
    ids[stage].set(value, index + 1);
    return { ...wiring, terms };
  });
  const last = ids.length - 1;
  const output = (constant: number): Term => byId(termOf(nodeFor(Math.abs(constant), ids[last]), constant), last);
  return { inputs: 1, nodes, outputs: constants.map((constant) => (constant === 0 ? null : output(constant))) };
}

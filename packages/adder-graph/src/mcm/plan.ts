import { bitLength, oddPart } from "../digits.ts";
import type { AdderGraph, Sign, Term } from "../graph.ts";

/** One adder: a value and the two or three operands that make it. */
export interface Recipe {
  readonly value: number;
  readonly operands: readonly number[];
  /** The shifts and signs. An adder of two odd operands may leave them out, as they follow from the values. */
  readonly wiring?: Wiring;
}

/** A graph as the searches pass it around. Each value comes once, after its operands; the input is 1. */
export type Plan = readonly Recipe[];

/** An adder whose terms name their operands by value, where a graph's name them by id. */
export interface Wiring {
  readonly terms: readonly Term[];
  readonly rightShift?: number;
}

const term = (from: number, scaled: number): Term => ({
  from,
  shift: bitLength(Math.abs(scaled) / from) - 1,
  sign: Math.sign(scaled) as Sign,
});

/** Shifts and signs that make the value from two operands, with a positive term first. */
export function wiringOf({ value, operands: [u, v], wiring }: Recipe): Wiring {
  if (wiring) return wiring;
  for (const [plain, shifted] of [
    [u, v],
    [v, u],
  ]) {
    for (const signed of [plain, -plain]) {
      const rest = value - signed;
      if (oddPart(rest) !== shifted) continue;
      const terms = [term(shifted, rest), term(plain, signed)];
      return { terms: rest > 0 ? terms : terms.reverse() };
    }
  }
  const [low, high] = u < v ? [u, v] : [v, u];
  for (const signed of [low, -low]) {
    if (oddPart(high + signed) !== value) continue;
    return { terms: [term(high, high), term(low, signed)], rightShift: bitLength((high + signed) / value) - 1 };
  }
  throw new Error(`No adder makes ${value} from ${u} and ${v}.`);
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

export function graphOf(plan: Plan, constants: readonly number[]): AdderGraph {
  const ids = new Map([[1, 0]]);
  for (const { value } of plan) ids.set(value, ids.size);
  const byId = ({ from, shift, sign }: Term): Term => {
    const id = ids.get(from);
    if (id === undefined) throw new Error(`The plan never makes ${from}.`);
    return { from: id, shift, sign };
  };
  return {
    inputs: 1,
    nodes: plan.map(wiringOf).map((wiring) => ({ ...wiring, terms: wiring.terms.map(byId) })),
    outputs: constants.map((constant) => (constant === 0 ? null : byId(term(oddPart(constant), constant)))),
  };
}

import { csdDigits, oddPart } from "../digits.ts";
import type { Plan, Recipe } from "./plan.ts";

/** The odd parts of the lower and upper half of a value's signed digits. Each is a level shallower than the value. */
export function csdHalves(value: number): [number, number] {
  const digits = csdDigits(value);
  const lower = digits.slice(0, digits.length >> 1).reduce((sum, { shift, sign }) => sum + sign * 2 ** shift, 0);
  return [oddPart(lower), oddPart(value - lower)];
}

/** A balanced tree over each target's signed digits, so of least depth. Equal partial sums are built once. */
export function csdPlan(targets: readonly number[]): Plan {
  const recipes = new Map<number, Recipe>();
  const build = (value: number): void => {
    if (value === 1 || recipes.has(value)) return;
    const operands = csdHalves(value);
    operands.forEach(build);
    recipes.set(value, { value, operands });
  };
  targets.forEach(build);
  return [...recipes.values()];
}

import { csdDigits, digitsWithin, levelsFor, oddPart } from "../digits.ts";
import { type Plan, type Recipe, recipeOf } from "./plan.ts";
import { wiringOfSum } from "./wiring.ts";

/** Two inputs take half the digits each. Three take them in runs as long as fit a level lower, which wastes no input. */
function runLengths(digits: number, adderInputs: number): number[] {
  if (adderInputs === 2 || digits === 2) return [digits >> 1, digits - (digits >> 1)];
  const longest = digitsWithin(levelsFor(digits, adderInputs) - 1, adderInputs);
  const first = Math.min(longest, digits - 2);
  const second = Math.min(longest, digits - first - 1);
  return [first, second, digits - first - second];
}

/** A value as a sum of runs of its signed digits, lowest first. Each is a level shallower than the value. */
export function csdParts(value: number, adderInputs: number): number[] {
  const digits = csdDigits(value);
  return runLengths(digits.length, adderInputs).map((length) =>
    digits.splice(0, length).reduce((sum, { shift, sign }) => sum + sign * 2 ** shift, 0),
  );
}

/** The odd parts of the lower and upper half of a value's signed digits. */
export function csdHalves(value: number): [number, number] {
  const [lower, upper] = csdParts(value, 2);
  return [oddPart(lower), oddPart(upper)];
}

/** A balanced tree over each target's signed digits, so of least depth. Equal partial sums are built once. */
export function csdPlan(targets: readonly number[], adderInputs = 2): Plan {
  const recipes = new Map<number, Recipe>();
  const build = (value: number): void => {
    if (value === 1 || recipes.has(value)) return;
    const parts = csdParts(value, adderInputs);
    for (const part of parts) build(oddPart(part));
    recipes.set(value, recipeOf(value, wiringOfSum(parts)));
  };
  targets.forEach(build);
  return [...recipes.values()];
}

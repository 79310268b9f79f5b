// Two-digit common-subexpression elimination for a multiplier block (Mehendale and Sherlekar, 2001, section 5.2).
import { total } from "../cost/counts.ts";
import { bitLength, csdDigits, type Digit, oddPart } from "../digits.ts";
import { csdPlan } from "../mcm/csd.ts";
import { assemble, type Plan, planDepths, type Recipe } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { least } from "./collections.ts";
import { binaryDigits, sumOfDigits, twosComplementDigits } from "./digit-forms.ts";
import { mergeColumns, type Row } from "./pair-step.ts";

/** A constant as the digits that are still loose, lowest first, and the signed sums that the others went into. */
interface Expression {
  digits: readonly Digit[];
  readonly sums: number[];
}

/** Two digits of one constant. */
interface Pattern {
  readonly distance: number;
  readonly product: number;
}

/** The adders so far. Sums that differ only in shift and sign share one. */
class Sums {
  readonly recipes: Recipe[] = [];
  private readonly depths = new Map([[1, 0]]);

  depthOf(sum: number): number {
    return this.depths.get(oddPart(sum)) ?? Infinity;
  }

  add(a: number, b: number): number {
    const depth = 1 + Math.max(this.depthOf(a), this.depthOf(b));
    if (depth < this.depthOf(a + b)) {
      this.depths.set(oddPart(a + b), depth);
      this.recipes.push({ value: oddPart(a + b), operands: [oddPart(a), oddPart(b)] });
    }
    return a + b;
  }

  /** Always joins the two shallowest, which gives the least depth. */
  addAll(terms: readonly number[]): void {
    const [a, b, ...rest] = terms.toSorted((x, y) => this.depthOf(x) - this.depthOf(y));
    if (b !== undefined) this.addAll([...rest, this.add(a, b)]);
  }
}

/** Shares the pairs of digits that stand in the same places in several constants. */
function shareColumns(constants: readonly Digit[][], sums: Sums): Expression[] {
  const width = 1 + constants.reduce((top, digits) => Math.max(top, digits[digits.length - 1].shift), 0);
  const rows = constants.map((digits): Row => new Map(digits.map(({ shift, sign }) => [shift, sign])));
  const columns = Array.from({ length: width }, (_, shift) => 2 ** shift);
  for (const { first, second, product } of mergeColumns(rows, width)) {
    columns.push(sums.add(columns[first], product * columns[second]));
  }
  return rows.map((row) => ({
    digits: [...row].filter(([column]) => column < width).map(([shift, sign]) => ({ shift, sign })),
    sums: [...row].filter(([column]) => column >= width).map(([column, sign]) => sign * columns[column]),
  }));
}

/** From the lowest digit up, and no two sharing a digit. */
function occurrences({ digits }: Expression, { distance, product }: Pattern): Digit[][] {
  const found: Digit[][] = [];
  for (const low of digits) {
    const high = digits.find(({ shift, sign }) => shift === low.shift + distance && sign * low.sign === product);
    if (high && !found.some((pair) => pair[1] === low)) found.push([low, high]);
  }
  return found;
}

/** While one pays, shares the pattern that saves most. `price` is the adders that its own sum takes. */
function sharePatterns(expressions: readonly Expression[], sums: Sums, price: (sum: number) => number): void {
  const span = expressions.reduce((top, { digits }) => Math.max(top, digits.at(-1)?.shift ?? 0), 0);
  const patterns = Array.from({ length: 2 * span }, (_, at) => ({ distance: 1 + (at >> 1), product: at % 2 ? -1 : 1 }));
  const gain = (pattern: Pattern): number =>
    total(expressions.map((expression) => occurrences(expression, pattern).length)) -
    price(2 ** pattern.distance + pattern.product);
  for (;;) {
    const best = least(patterns, (pattern) => [-gain(pattern)]);
    if (!best || gain(best) < 1) return;
    for (const expression of expressions) {
      for (const [low, high] of occurrences(expression, best)) {
        expression.digits = expression.digits.filter((digit) => digit !== low && digit !== high);
        expression.sums.push(sums.add(sumOfDigits([low]), sumOfDigits([high])));
      }
    }
  }
}

/** The method in one digit form. A constant that comes out too deep takes a balanced tree of its own instead. */
export function eliminate(task: Task, digitsOf: (value: number) => Digit[]): Plan {
  const sums = new Sums();
  const constants = [...new Set([...task.constants, ...task.kept])].filter((constant) => oddPart(constant) > 1);
  const expressions = shareColumns(constants.map(digitsOf), sums);
  for (const expression of expressions) sharePatterns([expression], sums, () => 1);
  sharePatterns(expressions, sums, (sum) => (sums.depthOf(sum) < Infinity ? 0 : 1));
  for (const { digits, sums: shared } of expressions) {
    sums.addAll([...digits.map((digit) => sumOfDigits([digit])), ...shared]);
  }
  const depths = planDepths(sums.recipes);
  const tooDeep = task.targets.filter((target) => (depths.get(target) ?? 0) > task.maxDepth);
  return assemble([...sums.recipes, ...csdPlan(tooDeep)], task.targets);
}

/** No digit form always wins, so it tries three. */
export function csePlan(task: Task): Plan {
  const bits =
    1 + [...task.constants, ...task.kept].reduce((most, value) => Math.max(most, bitLength(Math.abs(value))), 0);
  const forms = [csdDigits, binaryDigits, (value: number) => twosComplementDigits(value, bits)];
  return forms
    .map((digitsOf) => eliminate(task, digitsOf))
    .reduce((best, plan) => (plan.length < best.length ? plan : best));
}

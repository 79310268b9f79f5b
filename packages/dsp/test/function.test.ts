// Published figures are from Johansson 2008, chapter 6.
import { describe, expect, test } from "vitest";
import { fitByHalving } from "../src/function/halving.ts";
import { roundings } from "../src/function/roundings.ts";
import { costOf, targetOf } from "../src/function/target.ts";
import { productWeights } from "../src/function/weights.ts";
import { parseFormula, prunedErrors, refittedError, searchSums } from "../src/index.ts";

const tabled = (bits, f) => Float64Array.from({ length: 2 ** bits }, (_, X) => f(X / 2 ** bits));
const bitsOf = (error) => -Math.log2(error);
const above = (table, size) => productWeights(table).filter((weight) => Math.abs(weight) > size).length;

/** Straight from the definition, one term at a time. */
function outputAt({ inverted, products, weights, guardBits }, input) {
  const sum = weights.reduce(
    (total, weight, k) => total + (((input ^ inverted) & products[k]) === products[k]) * weight,
    0,
  );
  return Math.floor(sum / 2 ** guardBits);
}

describe("weights", () => {
  test("of the thesis's two small tables are as printed", () => {
    expect([...productWeights([3, 5, 8, 13, 21, 34, 55, 89])]).toEqual([3, 2, 5, 3, 18, 11, 29, 18]);
    const eighths = tabled(3, (x) => Math.round(8 * Math.log2(1 - x)));
    expect([...productWeights(eighths)]).toEqual([0, -2, -3, 0, -8, -1, -5, -5]);
    expect(eighths[5]).toBe(-11);
  });

  test("die away for smooth functions, and not for a square root near 0", () => {
    expect(
      above(
        tabled(9, (x) => 2 ** x),
        1e-5,
      ),
    ).toBe(102);
    expect(
      above(
        tabled(9, (x) => Math.sqrt(1 + x)),
        1e-5,
      ),
    ).toBe(98);
    expect(above(tabled(9, Math.sqrt), 1e-2)).toBe(511);
  });

  test("are rounded to one more signed digit at a time", () => {
    expect(roundings(29.2)).toEqual([0, 32, 30, 29]);
    expect(roundings(-0.4)).toEqual([0]);
  });
});

describe("pruning and refitting", () => {
  test("100 terms of 2^x give 11.88 bits, and 16.24 once refitted", () => {
    const table = tabled(9, (x) => 2 ** x);
    expect(bitsOf(prunedErrors(table, [100])[0])).toBeCloseTo(11.88, 2);
    expect(bitsOf(refittedError(table, 100))).toBeCloseTo(16.24, 2);
  });

  const logarithm = tabled(8, (x) => Math.log2(1 - x));
  const [plus, minus] = [1, -1].map((sign) => tabled(11, (x) => Math.log2(1 + sign * 2 ** (8 * x - 8))));

  test.each([
    ["log2(1 - x)", logarithm, 163],
    ["LNS addition", plus, 182],
    ["LNS subtraction", minus, 496],
  ])("pruned, %s first reaches 9 bits with the expected terms", (_, table, terms) => {
    const errors = prunedErrors(
      table,
      Array.from({ length: terms + 1 }, (_, count) => count),
    );
    expect(errors.findIndex((error) => bitsOf(error) >= 9)).toBe(terms);
  });

  test("refitted, the logarithmic tables reach 9 bits with 100, 70 and 227 terms", () => {
    expect(bitsOf(refittedError(logarithm, 99))).toBeCloseTo(8.65, 1);
    expect(bitsOf(refittedError(logarithm, 100))).toBeGreaterThan(9);
    expect(bitsOf(refittedError(plus, 70))).toBeCloseTo(9.08, 1);
    expect(bitsOf(refittedError(minus, 227))).toBeCloseTo(9.49, 1);
  });

  test("89 and 91 terms give an octant of 4096 angles to 16.52 and 16.46 bits", () => {
    const [sine, cosine] = [Math.sin, Math.cos].map((wave) => tabled(9, (x) => wave((Math.PI / 4) * x)));
    expect(bitsOf(refittedError(sine, 89))).toBeCloseTo(16.52, 1);
    expect(bitsOf(refittedError(cosine, 91))).toBeCloseTo(16.46, 1);
  });
});

describe("the search", () => {
  test("gives the exact weights where no error is allowed", () => {
    const target = targetOf(Float64Array.of(3, 5, 8, 13, 21, 34, 55, 89), 1, 0);
    expect([...fitByHalving(target, 0.1)]).toEqual([3, 2, 5, 3, 18, 11, 29, 18]);
  });

  test.each([
    ["a smooth table", tabled(8, (x) => 512 / (1 + x)), 1],
    ["correct rounding", tabled(6, (x) => 100 * Math.sin(3 * x)), 0.5],
    ["a loose limit", tabled(7, (x) => -3000 * x * x), 6.5],
    ["a table with no pattern and 31-bit values", tabled(6, (x) => 2 ** 31 * Math.sin(1e4 * x * x)), 1],
    ["one input bit", Float64Array.of(-0.3, 7.5), 1],
  ])("keeps every answer within its limit for %s", (_, ideal, maxError) => {
    for (const { best } of searchSums(ideal, maxError, 0.05)) {
      const errors = ideal.map((value, input) => Math.abs(outputAt(best, input) - value));
      expect(Math.max(...errors)).toBeLessThan(maxError);
    }
  });

  test("needs fewer terms than the thesis for LNS addition, and improves on its first answer", () => {
    const ideal = tabled(11, (x) => 256 * Math.log2(1 + 2 ** (8 * x - 8)));
    const answers = [...searchSums(ideal, 1, 0.5)].map(({ best }) => best);
    expect(answers.at(-1).products.length).toBeLessThan(70);
    expect(costOf(answers.at(-1))).toBeLessThan(costOf(answers[0]));
  });
});

describe("a formula", () => {
  test.each([
    ["1 + 2 * x ^ 2 / 4 - 3", (x) => 1 + (2 * x ** 2) / 4 - 3],
    ["-2^-x", (x) => -(2 ** -x)],
    ["2^3^x", (x) => 2 ** (3 ** x)],
    ["8 / x / 2 - 1 - x", (x) => 8 / x / 2 - 1 - x],
    ["y = 1./(1 + exp(-x)).^2;", (x) => 1 / (1 + Math.exp(-x)) ** 2],
    ["f(x) = np.arctan(x) ** 2 + Math.PI", (x) => Math.atan(x) ** 2 + Math.PI],
    ["1.5e-1 × SIN(π·X) − .5", (x) => 0.15 * Math.sin(Math.PI * x) - 0.5],
    ["max(min(x, 0.5), pow(x, e))", (x) => Math.max(Math.min(x, 0.5), x ** Math.E)],
    ["atan(40 * x) + ln(x) + exp2(x) + round(-x - 0.2)", (x) => Math.atan(40 * x) + Math.log(x) + 2 ** x - (x >= 0.3)],
    ..."sqrt cbrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh abs sign floor ceil"
      .split(" ")
      .map((name) => [`${name}(x)`, Math[name]]),
  ])("%s is read as written", (text, f) => {
    for (const x of [0.01, 0.3, 0.77, 1]) expect(parseFormula(text).at(x)).toBeCloseTo(f(x), 11);
  });

  test.each([
    ["", /is empty/],
    ["2x", /"x" at character 2, where an operator/],
    ["sin(x", /ends where an operator or a closing bracket/],
    ["x +* 2", /"\*" at character 4, where a number/],
    ["sin x", /"x" at character 5, where an opening bracket for sin/],
    ["0,5 * x", /"," at character 2/],
    ["max(x)", /"max" at character 1 takes two values, but is given 1/],
    ["1 + sinc(x)", /"sinc" at character 5 is not a known name/],
    ["constructor(x)", /"constructor" at character 1 is not a known name/],
  ])("%j is refused at its place", (text, message) => {
    expect(() => parseFormula(text)).toThrow(message);
  });
});

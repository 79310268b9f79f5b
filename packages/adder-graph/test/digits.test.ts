import fc from "fast-check";
import { expect, it } from "vitest";
import { csdDigits, csdWeight, leastDepth, oddPart } from "../src/index.ts";

it("writes any number in signed digits of which no two are neighbours", () => {
  const property = fc.property(fc.integer({ min: -(2 ** 34), max: 2 ** 34 }), (value) => {
    const digits = csdDigits(value);
    expect(digits.reduce((sum, { shift, sign }) => sum + sign * 2 ** shift, 0)).toBe(value);
    expect(digits.slice(1).every(({ shift }, index) => shift > digits[index].shift + 1)).toBe(true);
    expect(csdWeight(value)).toBe(digits.length);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it("finds odd parts and least depths", () => {
  expect([0, -12, 2 ** 31, 3 * 2 ** 31, 5 * 2 ** 32].map(oddPart)).toEqual([0, 3, 1, 3, 5]);
  expect([0, 8, 7, 11, 85, 171].map(leastDepth)).toEqual([0, 0, 1, 2, 2, 3]);
});

import { expect, it } from "vitest";
import { adderDepth, checkConstants, firstAnswer, singleConstants } from "../src/index.ts";

// The figures are those of Gustafsson, Dempster, Johansson, Macleod and Wanhammar (2006).
it("counts the odd constants of up to 14 bits by cost as published", () => {
  const counts = [1, 0, 0, 0, 0, 0];
  for (let bits = 2; bits <= 14; bits++) {
    const table = singleConstants(bits + 1);
    for (let value = 2 ** (bits - 1) + 1; value < 2 ** bits; value += 2)
      counts[table.optimalChains(value, 1)[0].length]++;
  }
  expect(counts).toEqual([1, 25, 340, 3151, 4673, 2]);
});

it.each([
  [3, 1],
  [-22, 2],
  [43, 3],
  [683 * 2 ** 20, 4],
  [14709, 5],
  [2 ** 19 - 1, 1],
  [5 * 17 * 4097, 3],
])("gives %i its %i adders, proved, as the first answer", (constant, adders) => {
  const solution = firstAnswer({ constants: [constant] });
  checkConstants(solution.graph, [constant]);
  expect(solution).toMatchObject({ cost: adders, lowerBound: adders, optimal: true });
});

it("puts the depth limit before the fewest adders", () => {
  const { graph, lowerBound } = firstAnswer({ constants: [14709], maxDepth: "min" });
  checkConstants(graph, [14709]);
  expect([adderDepth(graph), lowerBound]).toEqual([3, 5]);
});

it("raises the bound of a set, unless adders have three inputs", () => {
  // 15573 is the other constant of 14 bits that takes five, and whichever comes second takes one more.
  expect(firstAnswer({ constants: [14709, 15573] }, "csd").lowerBound).toBe(6);
  expect(firstAnswer({ constants: [14709], adderInputs: 3 }).lowerBound).toBeLessThan(4);
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { adderDepth, firstAnswer, graphCost, optimiseConstants } from "../src/index.ts";
import { pipelineLowerBound } from "../src/mcm/bounds.ts";
import { taskOf } from "../src/mcm/problem.ts";
import { FIR24 } from "./support/sets.ts";
import { GOALS } from "./support/solutions.ts";

const solve = (problem, effort = 0.05) => optimiseConstants(problem, { effort });

describe("pipelines", () => {
  const boundOf = (constants, adderInputs = 2) => pipelineLowerBound(taskOf({ constants, adderInputs }));

  // Cruz Jimenez, Meyer-Baese and Jovanovic Dolecek (2017): their examples and best graphs. The last three sets are
  // smaller than their Eq. 8 allows.
  it.each([
    [[45], 2, 2, 2],
    [[47], 2, 3, 3],
    [[11467], 2, 5, 5],
    [[11093], 3, 3, 3],
    [[44, 130, 172], 2, 5, 5],
    [[3, 13, 21, 37], 2, 6, 6],
    [[7567, 20406], 2, 6, 9],
    [[7567, 20406], 3, 4, 4],
    [[87381, 689493], 2, 6, 8],
    [[87381, 689493], 3, 3, 3],
    [[3, 5, 11], 2, 5, 5],
    [[3, 173], 2, 6, 6],
    [[3, 5, 7, 9, 15, 17, 45], 2, 9, 9],
  ])("%j with %i inputs is bounded by %i and takes at most %i", async (constants, adderInputs, bound, known) => {
    expect(boundOf(constants, adderInputs)).toBe(bound);
    expect((await solve({ constants, adderInputs, objective: "registers" })).cost).toBeLessThanOrEqual(known);
  });

  it("are bounded by 14,998 in all over the odd constants of 14 bits", () => {
    const bounds = Array.from({ length: 4096 }, (_, index) => boundOf([8193 + 2 * index]));
    expect(bounds.reduce((sum, bound) => sum + bound)).toBe(14998);
  });

  it("carry the input to the last stage for a power of two, but not a node that is only kept", async () => {
    expect(await solve({ constants: [45, 8], objective: "registers" })).toMatchObject({ cost: 4, optimal: true });
    expect(await solve({ constants: [45], keep: [5], objective: "registers" })).toMatchObject({ cost: 2 });
  });
});

it("takes fewer full adders on FIR24 than RFAG-n's published 320", async () => {
  expect((await solve({ constants: FIR24, objective: "full-adders" }, 0.5)).cost).toBeLessThanOrEqual(320);
});

it("finds the least serial area of 29 and 43 (Aksoy and others, 2013)", async () => {
  expect((await solve({ constants: [29, 43], objective: "serial" })).cost).toBe(692);
});

it("needs fewer levels with three inputs, and says how many", () => {
  // 171 = 256 - 64 - 16 - 4 - 1 has five digits.
  expect(adderDepth(firstAnswer({ constants: [171], adderInputs: 3, maxDepth: "min" }).graph)).toBe(2);
  expect(() => firstAnswer({ constants: [171], adderInputs: 3, maxDepth: 1 })).toThrow("Raise the limit to 2");
});

it.each(GOALS.filter(({ objective }) => objective !== "activity"))(
  "no graph at all beats the bound for $objective with $adderInputs inputs",
  (goal) => {
    // Constants are drawn from graphs, and not the other way round, so that the graphs owe nothing to the search.
    const term = fc.record({ from: fc.nat(), shift: fc.nat(4), sign: fc.constantFrom(1, -1) });
    const adders = fc.array(fc.array(term, { minLength: 2, maxLength: goal.adderInputs }), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(adders, fc.nat(7), (drawn, picks) => {
      const values = [1];
      const nodes = drawn.map((terms) => {
        const wired = terms.map((one) => ({ ...one, from: one.from % values.length }));
        values.push(wired.reduce((sum, { from, shift, sign }) => sum + sign * values[from] * 2 ** shift, 0));
        return { terms: wired };
      });
      const ids = [...values.keys()].filter((id) => id === nodes.length || (picks >> id) & 1);
      const problem = { ...goal, constants: ids.map((id) => values[id]) };
      fc.pre(values.every((value) => Math.abs(value) < 2 ** taskOf(problem).valueBits));
      const graph = { inputs: 1, nodes, outputs: ids.map((from) => ({ from, shift: 0, sign: 1 })) };
      expect(graphCost(graph, problem)).toBeGreaterThanOrEqual(firstAnswer(problem, "csd").lowerBound);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { firstAnswer, fundamentals, optimiseConstants } from "../src/index.ts";
import { expectSearched } from "./support/solutions.ts";

describe("a first answer", () => {
  it("with nothing to add", () => {
    expect(firstAnswer({ constants: [0, -4], maxDepth: 0 })).toEqual({
      graph: { inputs: 1, nodes: [], outputs: [null, { from: 0, shift: 2, sign: -1 }] },
      cost: 0,
      lowerBound: 0,
      optimal: true,
    });
  });

  it("from CSD, with equal partial sums built once", () => {
    // 43 = 16 * 3 - 5 and 85 = 16 * 5 + 5
    expect(fundamentals(firstAnswer({ constants: [43, 85] }, "csd").graph)).toEqual([1, 5, 3, 43, 85]);
  });
});

describe("optima", () => {
  // The first constants to need 1 to 5 adders (Gustafsson and others, 2006), and image kernels (Garcia and Volkova).
  it.each([
    [[3], 1],
    [[11], 2],
    [[43], 3],
    [[683], 4],
    [[14709], 5],
    [[5, 21, 107], 3],
    [[139, 283, 815], 6],
  ])("proves that %j takes %i adders", async (constants, adders) => {
    const solution = await optimiseConstants({ constants }, { effort: Infinity });
    expect(solution).toMatchObject({ cost: adders, lowerBound: adders, optimal: true });
  });

  /** The fewest adders, by trying every sequence of adders on values below 256. */
  function bruteForce(targets, maxDepth) {
    const reaches = (depths, adders) => {
      const left = targets.filter((target) => !depths.has(target)).length;
      if (left === 0 || left > adders) return left === 0;
      const next = new Map();
      for (const [u, first] of depths)
        for (const [v, second] of depths)
          for (let shift = 0; shift < 10; shift++) {
            for (let sum of [(u << shift) + v, Math.abs((u << shift) - v)]) {
              while (sum > 0 && sum % 2 === 0) sum /= 2;
              const depth = Math.min(next.get(sum) ?? Infinity, Math.max(first, second) + 1);
              if (sum > 0 && sum < 256 && depth <= maxDepth && !depths.has(sum)) next.set(sum, depth);
            }
          }
      return [...next].some((entry) => reaches(new Map([...depths, entry]), adders - 1));
    };
    let adders = 0;
    while (!reaches(new Map([[1, 0]]), adders)) adders++;
    return adders;
  }

  it("agrees with brute force, with and without a depth limit", async () => {
    const odd = fc.integer({ min: 32, max: 63 }).map((half) => 2 * half + 1);
    const sets = fc.uniqueArray(odd, { minLength: 2, maxLength: 3 });
    const property = fc.asyncProperty(sets, fc.constantFrom(2, Infinity), async (constants, maxDepth) => {
      const { cost, lowerBound } = await optimiseConstants({ constants, maxDepth });
      expect([cost, lowerBound]).toEqual(Array(2).fill(bruteForce(constants, maxDepth)));
    });
    await fc.assert(property, { seed: 3, numRuns: 20 });
  });
});

describe("rounds", () => {
  const problem = { constants: [40503, -21911, 58211, 13579, 47111, 30871] };

  it("report the first answer, then progress up to 1", async () => {
    const updates = [];
    const best = await optimiseConstants(problem, { effort: 0.3, report: (update) => updates.push(update) });
    expect(updates[0]).toEqual({ best: firstAnswer(problem), progress: 0 });
    expect(updates.at(-1)).toEqual({ best, progress: 1 });
    expect(best.cost).toBeLessThan(updates[0].best.cost);
  });

  it("stop between jobs when asked", async () => {
    let asked = 0;
    expectSearched(problem, await optimiseConstants(problem, { effort: Infinity, stop: () => ++asked === 3 }));
    expect(asked).toBe(3);
  });

  it("follow a clock instead of the effort", async () => {
    const shares = [];
    const report = ({ progress }) => shares.push(progress);
    await optimiseConstants(problem, { effort: 0.001, clock: () => shares.length / 4, report });
    expect(shares).toEqual([0, 0.25, 0.5, 0.75]);
  });
});

it.each([
  [{ constants: [1.5] }, "constants", "1.5 is not a whole number"],
  [{ constants: ["7"] }, "constants", '"7" is not a whole number'],
  [{ constants: [-(2 ** 32)] }, "constants", "more than 32 bits"],
  [{ constants: Array.from({ length: 4097 }, (_, index) => index + 1) }, "constants", "at most 4096"],
  [{ constants: [3], keep: [Number.NaN] }, "keep", "NaN is not a whole number"],
  [{ constants: [3, 171], maxDepth: 2 }, "maxDepth", "Raise the limit to 3"],
])("refuses bad problem %#", (problem, field, message) => {
  const refusal = { name: "GraphError", field, message: expect.stringContaining(message) };
  expect(() => firstAnswer(problem)).toThrow(expect.objectContaining(refusal));
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALGORITHMS, firstAnswer, GraphError, optimiseConstants, runSearchJob } from "../src/index.ts";
import { expectSearched, expectValid, GOALS } from "./support/solutions.ts";

const signed = (bits) => fc.integer({ min: 1 - 2 ** bits, max: 2 ** bits - 1 });
const oddValue = fc.nat(500).map((half) => 2 * half + 1);

/** Many rounds in little time. */
const cutShort = async (jobs) => jobs.map((job) => runSearchJob({ ...job, steps: 15_000 }));

/** Zeros, repeats, negative and even constants all come up. */
function problems(goal, mostBits, mostConstants) {
  return fc
    .noBias(fc.integer({ min: 1, max: mostBits }))
    .chain((bits) =>
      fc.record({
        constants: fc.array(signed(bits), { maxLength: mostConstants }),
        keep: fc.array(oddValue, { maxLength: 2 }),
        maxDepth: fc.constantFrom(undefined, "min", 5),
        inputBits: fc.constantFrom(1, 8, 16),
        digitBits: fc.constantFrom(1, 4),
      }),
    )
    .map((problem) => ({ ...problem, ...goal }));
}

describe.each(GOALS)("for $objective with $adderInputs inputs", (goal) => {
  // Activity is slow to simulate, and its search is that for full adders under another tariff.
  const isSlow = goal.objective === "activity";
  const depthLimits = isSlow ? [] : [undefined, "min"];

  it("the search gives valid graphs, none worse than CSD", async () => {
    const property = fc.asyncProperty(problems(goal, 32, 12), fc.nat(), async (problem, seed) => {
      expectSearched(problem, await optimiseConstants(problem, { seed, effort: 0.3, runJobs: cutShort }));
    });
    await fc.assert(property, { seed: 1, numRuns: isSlow ? 5 : 24 });
  });

  it.each(depthLimits)("so it does in sections, with the depth limit %s", async (maxDepth) => {
    const constants = fc.sample(fc.noBias(signed(19)), {
      seed: 2,
      numRuns: goal.objective === "registers" ? 410 : 180,
    });
    const problem = { ...goal, constants, maxDepth, keep: [11, 683] };
    expectSearched(problem, await optimiseConstants(problem, { effort: 0.01 }));
  });

  it.each(depthLimits)("and on many wide constants, with the depth limit %s", async (maxDepth) => {
    const problem = { ...goal, constants: fc.sample(fc.noBias(signed(32)), { seed: 3, numRuns: 130 }), maxDepth };
    expectSearched(problem, await optimiseConstants(problem, { effort: 0.002 }));
  });

  it("its result is the same in any order of jobs, and across a structured clone", async () => {
    const problem = { ...goal, constants: [40503, -21911, 58211, 13579, 47111, 30871], maxDepth: 4 };
    const runJobs = async (jobs) =>
      jobs
        .toReversed()
        .map((job) => structuredClone(runSearchJob(structuredClone(job))))
        .reverse();
    const effort = isSlow ? 0.02 : 0.09;
    const inPlace = await optimiseConstants(problem, { effort });
    expect(await optimiseConstants(problem, { effort, runJobs })).toEqual(inPlace);
  });

  it.each(Object.values(ALGORITHMS).filter(({ id }) => id !== "default"))(
    "$label gives valid graphs",
    async ({ id }) => {
      let solved = 0;
      const property = fc.asyncProperty(problems(goal, 11, 6), async (problem) => {
        const solution = await optimiseConstants(problem, { algorithm: id, effort: 0.004 }).catch((error) => {
          // A published method may be unable to keep to a depth limit, but then it must say so.
          if (!(error instanceof GraphError && error.field && problem.maxDepth)) throw error;
        });
        if (!solution) return;
        expectValid(problem, solution);
        expect(solution.cost).toBeGreaterThanOrEqual(firstAnswer(problem).lowerBound);
        solved++;
      });
      await fc.assert(property, { seed: 1, numRuns: 6 });
      expect(solved).toBeGreaterThan(0);
    },
  );
});

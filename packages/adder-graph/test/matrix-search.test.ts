import { describe, expect, it } from "vitest";
import {
  adderDepth,
  firstMatrixAnswer,
  GraphError,
  leastMatrixDepth,
  MATRIX_ALGORITHMS,
  type MatrixProblem,
  matrixLowerBound,
  OBJECTIVES,
  optimiseMatrix,
  outputWeights,
  type Solution,
} from "../src/index.ts";
import { Random } from "../src/search/random.ts";
import { expectSound, matrix, seededMatrix } from "./support/matrices.ts";

async function solve(problem: MatrixProblem, effort = 0.02, seed = 1) {
  const solution = await optimiseMatrix(problem, { effort, seed });
  expectSound(problem, solution);
  return solution;
}

/** With zeros, repeats and multiples, as real matrices have. */
function untidyMatrix(random: Random) {
  const [bits, columns] = [random.pick([1, 2, 4, 8, 13, 32]), 1 + random.below(5)];
  const entry = () => (random.below(4) === 0 ? 0 : random.below(2 ** (bits + 1) - 1) - 2 ** bits + 1);
  const rows = Array.from({ length: 1 + random.below(5) }, () => Array.from({ length: columns }, entry));
  const multiple = random.pick(rows).map((value) => (bits < 32 ? -2 : -1) * value + 0);
  return random.sample([...rows, ...random.sample([multiple, rows[0], rows[0].map(() => 0)], random.below(3))]);
}

describe("the matrix search", () => {
  const goals = Object.keys(OBJECTIVES).flatMap((objective) =>
    [2, 3].map((adderInputs) => ({ objective, adderInputs })),
  );
  it.each(goals)("is sound for $objective with $adderInputs inputs", async (goal) => {
    const random = new Random(goal.adderInputs, goal.objective.length);
    for (let round = 0; round < 15; round++) {
      const rows = untidyMatrix(random);
      const maxDepth = [undefined, "min", leastMatrixDepth(rows, goal.adderInputs) + 1][round % 3];
      const problem = { rows, maxDepth, ...goal };
      expect((await solve(problem, 0.01)).cost).toBeLessThanOrEqual(firstMatrixAnswer(problem).cost);
    }
  });

  it.each(Object.keys(MATRIX_ALGORITHMS))("takes zeros, repeats, one row and one column by %s", async (algorithm) => {
    for (const text of ["0", "0 0; 0 0", "1 0; 0 -4", "3 0 5", "3; 0; -6; 5", "3 0 1; 0 0 0; -6 0 -2; 3 0 1; 0 0 8"]) {
      for (const objective of ["adders", "registers"] as const) {
        const problem = { rows: matrix(text), objective };
        expectSound(problem, await optimiseMatrix(problem, { algorithm, effort: 0.02 }));
      }
    }
  });

  it.each(["h2mc", "hcmvm", "hcmvm-dc"] as const)("is sound by %s", (algorithm) => {
    const random = new Random(7);
    for (let round = 0; round < 45; round++) {
      const rows = untidyMatrix(random);
      const problem = { rows, maxDepth: [undefined, leastMatrixDepth(rows), leastMatrixDepth(rows) + 2][round % 3] };
      expectSound(problem, firstMatrixAnswer(problem, algorithm));
    }
  });

  it.each([
    [{}, "hcmvm"],
    [{ maxDepth: "min" }, "hcmvm-dc"],
    [{ objective: "registers" }, "hcmvm-dc"],
    [{ objective: "full-adders" }, "hcmvm"],
    [{ objective: "serial" }, "hcmvm"],
  ] as const)("for %o, is 4 percent under %s", async (goal, algorithm) => {
    const problem = { rows: seededMatrix(6, 6, 500), ...goal };
    expect((await solve(problem, 0.15)).cost).toBeLessThan(0.96 * firstMatrixAnswer(problem, algorithm).cost);
  });

  it("does as well as the fast Walsh-Hadamard transform and H.264's butterflies, with no output negated", async () => {
    const sign = (bits: number): number => (bits === 0 ? 1 : -sign(bits & (bits - 1)));
    const walsh = Array.from({ length: 16 }, (_, row) => Array.from({ length: 16 }, (_, at) => sign(row & at)));
    const { cost, graph } = await solve({ rows: walsh });
    expect(cost).toBeLessThanOrEqual(16 * 4);
    expect(graph.outputs.filter((output) => output?.sign !== 1)).toEqual([]);
    expect((await solve({ rows: matrix("1 1 1 1; 2 1 -1 -2; 1 -1 -1 1; 1 -2 2 -1") })).cost).toBe(8);
  });

  it("repeats itself, streams ever better graphs from its first answer on, and stops when asked", async () => {
    const problem = { rows: seededMatrix(5, 5, 500) };
    expect(await solve(problem, 0.05, 3)).toEqual(await solve(problem, 0.05, 3));
    const seen: Solution[] = [];
    let pauses = 0;
    const report = ({ best }) => seen.push(best);
    const last = await optimiseMatrix(problem, {
      effort: Infinity,
      report,
      pause: async () => pauses++,
      stop: () => pauses === 3,
    });
    expect(seen[0]).toEqual(firstMatrixAnswer(problem));
    expect(seen[0]).toEqual(await solve(problem, 0));
    expect(seen.map(({ cost }) => cost)).toEqual(seen.map(({ cost }) => cost).sort((a, b) => b - a));
    expect([seen.length, seen.at(-1)]).toEqual([4, last]);
    expect(last.cost).toBeLessThan(seen[0].cost);
  });

  it("ends by itself once it meets the bound", async () => {
    expect(await solve({ rows: matrix("1 1 0; 1 0 1; 2 1 1") }, Infinity)).toMatchObject({ cost: 3, optimal: true });
    expect(await solve({ rows: matrix("29; 43") }, Infinity)).toMatchObject({ cost: 3, optimal: true });
    expect(await solve({ rows: matrix("1 2 3 4") }, Infinity)).toMatchObject({ cost: 4, optimal: true });
  });

  it.each([2, 3] as const)("has a bound that no random graph of %i-input adders beats", (adderInputs) => {
    const random = new Random(adderInputs);
    for (let round = 0; round < 400; round++) {
      const inputs = 1 + random.below(4);
      const term = (ids: number) => ({ from: random.below(ids), shift: random.below(4), sign: random.pick([1, -1]) });
      const nodes = Array.from({ length: 1 + random.below(5) }, (_, index) => ({
        terms: Array.from({ length: adderInputs }, () => term(inputs + index)),
      }));
      const outputs = [{ ...term(1), from: inputs + nodes.length - 1 }, term(inputs + nodes.length)];
      const graph = { inputs, nodes, outputs };
      const rows = outputWeights(graph).map((weights) => weights.map(Number));
      expect(leastMatrixDepth(rows, adderInputs)).toBeLessThanOrEqual(adderDepth(graph));
      for (const [objective, { cost }] of Object.entries(OBJECTIVES)) {
        expect(matrixLowerBound({ rows, objective, adderInputs })).toBeLessThanOrEqual(cost(graph, {}));
      }
    }
  });

  it.each([
    [{ rows: [] }, "rows", /no entries/],
    [{ rows: matrix("1 2; 3 4; 5") }, "rows", /Rows 1 and 3 differ in length: 2 and 1/],
    [{ rows: matrix("1 2; 3 0.5") }, "rows", /Row 2, column 2 holds 0.5/],
    [{ rows: [[1, -(2 ** 32)]] }, "rows", /Row 1, column 2 .* more than 32 bits/],
    [{ rows: seededMatrix(65, 2, 0) }, "rows", /65 by 2/],
    [{ rows: matrix("1 1; 23 37"), maxDepth: 2 }, "maxDepth", /row 2 .* Raise the limit to 3/],
  ])("refuses bad input by name (%#)", async (problem, field, message) => {
    const error = await optimiseMatrix(problem).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(GraphError);
    expect(error).toMatchObject({ field, message: expect.stringMatching(message) });
  });
});

// Figures from Aksoy, Costa, Flores and Monteiro (2012) and Aksoy, Flores and Monteiro (2016).
import { describe, expect, it } from "vitest";
import { leastMatrixDepth, type MatrixAlgorithmId, optimiseMatrix } from "../src/index.ts";
import { splitsOf } from "../src/matrix/exact-cse.ts";
import { dct, expectSound, matrix, meanOver, seededMatrix, sizeBy } from "./support/matrices.ts";

const FOUR_BY_FOUR = "7 8 2 13; 12 11 7 13; 5 8 2 15; 7 11 7 11";

describe("exact CSE", () => {
  const solve = async (text: string, algorithm: MatrixAlgorithmId, maxDepth?: number) => {
    const problem = { rows: matrix(text), maxDepth };
    const solution = await optimiseMatrix(problem, { algorithm, effort: 10 });
    expectSound(problem, solution);
    expect(solution.bestOfMethod).toBe(true);
    return solution;
  };

  it.each([
    ["5 7; 1 3", 3, 4, 4],
    ["3 11; 5 13", 4, 5, 4],
    ["29; 43", 4, 4, 4],
    ["1 1 0; 1 0 1; 2 1 1", 4, 4, 4],
  ])("makes [%s] with %i, %i and %i adders in binary, CSD and MSD", async (text, binary, csd, msd) => {
    expect((await solve(text, "exact-cse-binary")).cost).toBe(binary);
    expect((await solve(text, "exact-cse-csd")).cost).toBe(csd);
    expect((await solve(text, "exact-cse")).cost).toBe(msd);
    expect(csd).toBeLessThanOrEqual(sizeBy("h2mc", matrix(text)).adders);
  });

  it("parts q digits in 2^(q-1) - 1 ways", () => {
    expect(splitsOf([5, 7], "csd")).toHaveLength(7);
    expect(splitsOf([1, 3], "csd")).toHaveLength(3);
  });

  it("does not call its best optimal where digits can cancel", async () => {
    const text = "1 1 0 0; 1 1 1 0; 1 1 1 1; 0 1 1 1";
    const exact = await solve(text, "exact-cse");
    expect([exact.cost, exact.optimal, sizeBy("hcmvm", matrix(text)).adders]).toEqual([5, false, 4]);
  });

  it("keeps to a depth limit", async () => {
    // u = (1, 2) gives (3, 6) = u + 2u and (6, 9) = 4u + (2, 1).
    expect((await solve("24 36; 12 24", "exact-cse", 2)).cost).toBe(4);
  });

  it("refuses a matrix with too many digits, and a depth that binary digits cannot meet", async () => {
    await expect(optimiseMatrix({ rows: seededMatrix(8, 8, 0) }, { algorithm: "exact-cse" })).rejects.toThrow(/hcmvm/);
    await expect(optimiseMatrix({ rows: [[255, 0]], maxDepth: 1 }, { algorithm: "exact-cse-binary" })).rejects.toThrow(
      /depth of 3/,
    );
  });
});

describe("H2MC and HCMVM", () => {
  it.each([
    ["h2mc", "15 43; 38 51", 7],
    ["h2mc", FOUR_BY_FOUR, 19],
    ["hcmvm", FOUR_BY_FOUR, 13],
    ["hcmvm", "1 4 0; 2 0 1; 5 4 2", 3],
    ["hcmvm", "23 37; 11 25", 6],
    ["hcmvm", "3 11; 5 13", 4],
    ["hcmvm", "5 7; 1 3", 3],
    ["csd", "23 37; 11 25", 10],
  ] as const)("%s makes [%s] with %i adders", (algorithm, text, adders) => {
    expect(sizeBy(algorithm, matrix(text)).adders).toBe(adders);
  });

  it("trades adders for depth", () => {
    expect(sizeBy("hcmvm", matrix("23 37; 11 25")).depth).toBe(5);
    expect(sizeBy("hcmvm-dc", matrix("23 37; 11 25"))).toEqual({ adders: 7, depth: 3 });
    expect(sizeBy("hcmvm-dc", matrix("24 36; 12 24"), 2)).toEqual({ adders: 5, depth: 2 });
  });

  it("draws the seeded set", () => {
    expect(seededMatrix(2, 2, 0)).toEqual(matrix("254 155; 201 138"));
  });

  it.each([
    [2, 100, 8.73, 8.16],
    [4, 100, 31.7, 27.62],
    [8, 20, 114.1, 96.27],
  ])("is near the published means at size %i", (size, count, h2mc, hcmvm) => {
    expect(meanOver(count, (i) => sizeBy("h2mc", seededMatrix(size, size, i)).adders)).toBeLessThan(1.02 * h2mc);
    expect(meanOver(count, (i) => sizeBy("hcmvm", seededMatrix(size, size, i)).adders)).toBeLessThan(1.02 * hcmvm);
  });

  it.each([
    [0, 32.38],
    [2, 28.35],
  ])("at %i levels over the least depth, is near a second implementation", (slack, adders) => {
    const mean = meanOver(100, (instance) => {
      const rows = seededMatrix(4, 4, instance);
      return sizeBy("hcmvm-dc", rows, leastMatrixDepth(rows) + slack).adders;
    });
    expect(Math.abs(mean / adders - 1)).toBeLessThan(0.02);
  });

  it.each([
    [2, 5.8],
    [10, 21.1],
  ])("is near the published mean for %i rows of two", (size, adders) => {
    const mean = meanOver(200, (instance) => sizeBy("hcmvm", seededMatrix(size, 2, instance, -63, 63)).adders);
    expect(Math.abs(mean / adders - 1)).toBeLessThan(0.07);
  });

  it.each([
    [4, 15.94],
    [6, 32.75],
    [8, 56.81],
    [10, 75.38],
  ])("is near a second implementation on DCTs of size %i", (size, adders) => {
    const mean = meanOver(16, (bits) => sizeBy("hcmvm", dct(size, bits + 1)).adders);
    expect(Math.abs(mean / adders - 1)).toBeLessThan(0.03);
  });
});

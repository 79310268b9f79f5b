// The example is from Aksoy, Flores and Monteiro (2016). The least digit counts are a 0-1 solver's.
import { describe, expect, it } from "vitest";
import { approximateMatrix, csdWeight, errorCurve, type Matrix, optimiseMatrix } from "../src/index.ts";
import { repeatedPairs } from "../src/matrix/aura.ts";
import { Nudges } from "../src/matrix/nudge.ts";
import { Random } from "../src/search/random.ts";
import { dct, matrix, meanOver, seededMatrix, sizeBy } from "./support/matrices.ts";

const EXAMPLE = matrix("23 37; 11 25");
const sum = (values: number[]) => values.reduce((all, value) => all + value, 0);
const digits = (rows: Matrix) => sum(rows.flat().map(csdWeight));
const limits = (limit: number) => ({ rowError: limit, columnError: limit });
const nudged = (rows: Matrix, limit: number, tied: boolean, count: number) =>
  new Nudges(rows, limits(limit), tied, 256).candidates(count, new Random(1));

function errors(exact: Matrix, near: Matrix) {
  const changes = exact.map((row, i) => row.map((entry, j) => Math.abs(entry - near[i][j])));
  const columns = changes[0].map((_, j) => sum(changes.map((row) => row[j])));
  return { rowError: Math.max(...changes.map(sum)), columnError: Math.max(...columns) };
}

describe("AURA", () => {
  it("finds both optima of the paper's example, and returns the cheaper", async () => {
    expect(nudged(EXAMPLE, 2, false, 4).sort()).toEqual([matrix("24 36; 10 24"), matrix("24 36; 12 24")]);
    expect(["24 36; 10 24", "24 36; 12 24"].map(matrix).map(repeatedPairs)).toEqual([2, 6]);
    const free = approximateMatrix({ rows: EXAMPLE, ...limits(2) });
    expect(free).toMatchObject({ rows: matrix("24 36; 12 24"), digits: 8, adders: 4, ...limits(2) });
    expect(sizeBy("hcmvm", free.rows)).toEqual({ adders: 4, depth: 3 });
    const shallow = approximateMatrix({ rows: EXAMPLE, ...limits(2), maxDepth: "min" });
    expect(shallow).toMatchObject({ rows: free.rows, depth: 2 });
    expect((await optimiseMatrix({ rows: shallow.rows, maxDepth: 2 }, { effort: 0.01 })).cost).toBeLessThanOrEqual(5);
  });

  it.each([
    [4, 184, 1, 54],
    [8, 160, 9, 47],
    [16, 144, 7, 43],
  ])("within %i, leaves the 8-point DCT %i digits in %i ways", (limit, fewest, ways, adders) => {
    const rows = dct(8, 8);
    // The paper changes no entry by more than 4.
    const isNear = (near: Matrix) => near.flat().every((entry, at) => Math.abs(entry - rows.flat()[at]) <= 4);
    expect(nudged(rows, limit, true, 16).filter(isNear).map(digits)).toEqual(Array(ways).fill(fewest));
    const found = approximateMatrix({ rows, ...limits(limit) });
    expect(found).toMatchObject(errors(rows, found.rows));
    expect(Math.max(found.rowError, found.columnError)).toBeLessThanOrEqual(limit);
    expect(found.adders).toBeLessThanOrEqual(adders);
  });

  it.each([
    [8, 770.8],
    [16, 702.3],
    [32, 624],
  ])("within %i, is less than 1 percent over the fewest digits for 16 by 16", (limit, fewest) => {
    const mean = meanOver(10, (instance) => {
      const rows = seededMatrix(16, 16, instance);
      const [near] = nudged(rows, limit, false, 1);
      expect(Math.max(...Object.values(errors(rows, near)))).toBeLessThanOrEqual(limit);
      return digits(near);
    });
    expect(mean).toBeLessThan(1.01 * fewest);
  });

  it("holds each limit by itself, and reaches far in wide entries", () => {
    const rows = seededMatrix(3, 5, 0, -(2 ** 20), 2 ** 20);
    const exact = approximateMatrix({ rows });
    expect(exact).toMatchObject({ rows, ...limits(0) });
    for (const field of ["rowError", "columnError"] as const) {
      const found = approximateMatrix({ rows, [field]: 5000.5 });
      expect(errors(rows, found.rows)[field]).toBeLessThanOrEqual(5000);
      expect(found.adders).toBeLessThan(0.7 * exact.adders);
    }
    expect(() => approximateMatrix({ rows, rowError: -1 })).toThrow(/not negative/);
    expect(approximateMatrix({ rows: matrix("0 0"), rowError: 3 })).toMatchObject({ rows: [[0, 0]], adders: 0 });
  });

  it("meets a depth limit that the exact matrix cannot, or says that it cannot", () => {
    expect(approximateMatrix({ rows: EXAMPLE, ...limits(2), maxDepth: 2 }).depth).toBe(2);
    expect(() => approximateMatrix({ rows: EXAMPLE, ...limits(2), maxDepth: 1 })).toThrow(/Raise the limit/);
  });

  it("draws a falling curve of adders against error", () => {
    const rows = seededMatrix(4, 4, 0);
    const points = errorCurve({ rows });
    expect(points[0]).toMatchObject({ rows, limit: 0 });
    for (const [index, point] of points.slice(1).entries()) {
      expect(point.limit).toBeGreaterThan(points[index].limit);
      expect(point.adders).toBeLessThanOrEqual(points[index].adders);
      expect(Math.max(...Object.values(errors(rows, point.rows)))).toBeLessThanOrEqual(point.limit);
    }
    expect(points.at(-1)?.adders).toBeLessThan(0.6 * points[0].adders);
  });
});

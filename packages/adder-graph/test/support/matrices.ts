import { expect } from "vitest";
import {
  adderCount,
  adderDepth,
  checkMatrix,
  firstMatrixAnswer,
  graphCost,
  isPipelined,
  leastMatrixDepth,
  type MatrixAlgorithmId,
  type MatrixProblem,
  type Solution,
} from "../../src/index.ts";

/** "1 2; 3 4", as in MATLAB. */
export const matrix = (text: string) => text.split(";").map((row) => row.trim().split(/\s+/).map(Number));

/** Entries from `low` to `high`, drawn by mulberry32. */
export function seededMatrix(rows: number, columns: number, instance: number, low = 128, high = 255) {
  let state = 1000 * rows + instance;
  const draw = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return low + Math.floor(((high - low + 1) * ((mixed ^ (mixed >>> 14)) >>> 0)) / 2 ** 32);
  };
  return Array.from({ length: rows }, () => Array.from({ length: columns }, draw));
}

/** The orthonormal DCT-II times `2^bits`, rounded. */
export function dct(size: number, bits: number) {
  const entry = (row: number, column: number) =>
    Math.sqrt((row === 0 ? 1 : 2) / size) * Math.cos((Math.PI * row * (2 * column + 1)) / (2 * size));
  const rounded = (value: number) => Math.sign(value) * Math.floor(Math.abs(value) * 2 ** bits + 0.5 + 1e-9) + 0;
  return Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, at) => rounded(entry(row, at))));
}

export const meanOver = (count: number, figure: (instance: number) => number) =>
  Array.from({ length: count }, (_, instance) => figure(instance)).reduce((sum, value) => sum + value) / count;

/** Everything that a solution promises. */
export function expectSound(problem: MatrixProblem, { graph, cost, lowerBound, optimal }: Solution) {
  const { rows, maxDepth = Infinity, adderInputs = 2 } = problem;
  checkMatrix(graph, rows);
  expect(graph.inputs).toBe(rows[0].length);
  expect(adderDepth(graph)).toBeLessThanOrEqual(maxDepth === "min" ? leastMatrixDepth(rows, adderInputs) : maxDepth);
  expect(graph.nodes.every(({ terms }) => terms.length <= adderInputs && terms.some(({ sign }) => sign > 0))).toBe(
    true,
  );
  if (problem.objective === "registers") expect(isPipelined(graph)).toBe(true);
  else expect(adderCount(graph)).toBe(graph.nodes.length);
  const read = new Set([...graph.nodes.flatMap(({ terms }) => terms), ...graph.outputs].map((term) => term?.from));
  expect(graph.nodes.every((_, index) => read.has(graph.inputs + index))).toBe(true);
  expect(cost).toBe(graphCost(graph, problem));
  expect(lowerBound).toBeLessThanOrEqual(cost);
  expect(optimal).toBe(cost === lowerBound);
}

/** The adders and depth of a method's first answer, once that is checked. */
export function sizeBy(algorithm: MatrixAlgorithmId, rows: MatrixProblem["rows"], maxDepth?: number | "min") {
  const solution = firstMatrixAnswer({ rows, maxDepth }, algorithm);
  expectSound({ rows, maxDepth }, solution);
  return { adders: solution.cost, depth: adderDepth(solution.graph) };
}

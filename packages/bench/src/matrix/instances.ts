import {
  adderDepth,
  checkMatrix,
  isPipelined,
  type Matrix,
  type MatrixAlgorithmId,
  type MatrixProblem,
  optimiseMatrix,
} from "@tapsmith/adder-graph";
import { cpuClock, timed } from "../benchmark.ts";

export interface Run {
  readonly cost: number;
  readonly depth: number;
  readonly cpuSeconds: number;
}

/** Entries from `low` to `high`, drawn row by row by mulberry32 with the seed 1000 * size + instance. */
export function seededMatrix(size: number, instance: number, low = 128, high = 255): Matrix {
  let state = 1000 * size + instance;
  const draw = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return low + Math.floor((high - low + 1) * (((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32));
  };
  return Array.from({ length: size }, () => Array.from({ length: size }, draw));
}

export function seededMatrices(size: number, count: number, low?: number, high?: number): Matrix[] {
  return Array.from({ length: count }, (_, instance) => seededMatrix(size, instance, low, high));
}

/** Searches for so many seconds of CPU time, and checks the graph, so that no wrong graph is ever counted. */
export async function solve(problem: MatrixProblem, seconds: number, algorithm?: MatrixAlgorithmId): Promise<Run> {
  const options = { algorithm, effort: seconds, clock: cpuClock(seconds) };
  const { result, cpuSeconds } = await timed(() => optimiseMatrix(problem, options));
  checkMatrix(result.graph, problem.rows);
  if (problem.objective === "registers" && !isPipelined(result.graph)) throw new Error("The graph is not pipelined.");
  return { cost: result.cost, depth: adderDepth(result.graph), cpuSeconds };
}

export async function solveEach(
  problems: readonly MatrixProblem[],
  seconds: number,
  algorithm?: MatrixAlgorithmId,
): Promise<Run[]> {
  const runs: Run[] = [];
  for (const problem of problems) runs.push(await solve(problem, seconds, algorithm));
  return runs;
}

import { leastDepth } from "../digits.ts";
import type { Task } from "./problem.ts";

/**
 * Each target takes an adder, and more come before some of them: with the targets in order of least depth, the levels
 * below the k-th that the k - 1 before it cannot fill need other nodes (after Gustafsson, 2007).
 */
export function adderLowerBound({ targets }: Task): number {
  const depths = targets.map(leastDepth).sort((a, b) => a - b);
  return targets.length + depths.reduce((extras, depth, earlier) => Math.max(extras, depth - 1 - earlier), 0);
}

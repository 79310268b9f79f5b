import {
  adderCount,
  adderDepth,
  checkConstants,
  type McmProblem,
  optimiseConstants,
  type Solution,
} from "@tapsmith/adder-graph";
import { readData, timed } from "../benchmark.ts";

/** A peer's recorded run. One that failed or ran out of time has no count. */
interface PeerRun {
  readonly adders?: number;
  readonly depth?: number;
  readonly cpuSeconds: number;
}

export interface Instance {
  readonly name: string;
  readonly bits: number;
  readonly constants: readonly number[];
  readonly hcub: Required<PeerRun>;
  readonly hcubMinDepth?: PeerRun;
  readonly best?: { readonly adders: number };
}

export interface Run extends Solution {
  readonly adders: number;
  readonly depth: number;
  readonly cpuSeconds: number;
}

export function readInstances(file: string): Instance[] {
  return readData<{ instances: Instance[] }>(file).instances;
}

/** Solves the problem and checks the graph, so that no wrong graph is ever counted. */
export async function solve(problem: McmProblem, effort: number): Promise<Run> {
  const { result, cpuSeconds } = await timed(() => optimiseConstants(problem, { effort }));
  checkConstants(result.graph, problem.constants);
  return { ...result, adders: adderCount(result.graph), depth: adderDepth(result.graph), cpuSeconds };
}

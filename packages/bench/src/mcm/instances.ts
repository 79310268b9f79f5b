import {
  adderCount,
  adderDepth,
  checkConstants,
  isPipelined,
  type McmProblem,
  optimiseConstants,
  type Solution,
} from "@tapsmith/adder-graph";
import { cpuClock, readData, timed } from "../benchmark.ts";

/** A peer's recorded run. One that failed or ran out of time has no count. */
export interface PeerRun {
  readonly adders?: number;
  readonly depth?: number;
  readonly registeredOps?: number;
  readonly stages?: number;
  readonly cpuSeconds: number;
}

export interface Instance {
  readonly name: string;
  readonly bits: number;
  readonly constants: readonly number[];
  readonly hcub: PeerRun & { readonly adders: number };
  readonly hcubMinDepth?: PeerRun;
  readonly rpag?: PeerRun;
  readonly rpagGreedy?: PeerRun;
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

/** Searches for so many seconds of CPU time, and checks the graph, so that no wrong graph is ever counted. */
export async function solve(problem: McmProblem, seconds: number): Promise<Run> {
  const clock = cpuClock(seconds);
  const { result, cpuSeconds } = await timed(() => optimiseConstants(problem, { effort: seconds, clock }));
  checkConstants(result.graph, problem.constants);
  if (problem.objective === "registers" && !isPipelined(result.graph)) throw new Error("The graph is not pipelined.");
  return { ...result, adders: adderCount(result.graph), depth: adderDepth(result.graph), cpuSeconds };
}

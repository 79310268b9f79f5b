import { type AdderGraph, nodeStages } from "../graph.ts";
import { withRegisters } from "../registers.ts";
import { total } from "./counts.ts";
import { bitCosts } from "./full-adders.ts";

/** A fully pipelined graph stays as it is. Any other gets the plain registers it lacks, each node as early as it can be. */
function pipelined(graph: AdderGraph): AdderGraph {
  return withRegisters(graph, nodeStages(graph)).graph;
}

/** Registered adders and plain registers when fully pipelined, which cost about the same on an FPGA. */
export function registeredOperations(graph: AdderGraph): number {
  return pipelined(graph).nodes.length;
}

/** Flip-flops when fully pipelined. */
export function registerBits(graph: AdderGraph, inputBits: number): number {
  const nodes = bitCosts(pipelined(graph), inputBits).slice(graph.inputs);
  return total(nodes.map(({ bits }) => bits));
}

import { type AdderGraph, adderDepths, isAdder } from "../graph.ts";

export function adderCount(graph: AdderGraph): number {
  return graph.nodes.filter(isAdder).length;
}

export function adderDepth(graph: AdderGraph): number {
  return adderDepths(graph).reduce((deepest, depth) => Math.max(deepest, depth));
}

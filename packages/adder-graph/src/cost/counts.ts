import { type AdderGraph, adderDepths, isAdder, propagate } from "../graph.ts";

export function total(figures: readonly number[]): number {
  return figures.reduce((sum, figure) => sum + figure, 0);
}

export function adderCount(graph: AdderGraph): number {
  return graph.nodes.filter(isAdder).length;
}

export function adderDepth(graph: AdderGraph): number {
  return adderDepths(graph).reduce((deepest, depth) => Math.max(deepest, depth));
}

/**
 * A rough guide to switching power (Demirsoy, Dempster and Kale): the paths along which a glitch made in one adder
 * reaches the output of another, or its own. A plain register ends them.
 */
export function glitchPathCount(graph: AdderGraph): number {
  return total(
    propagate<number>(
      graph,
      () => 0,
      (node, paths) => (isAdder(node) ? 1 + total(node.terms.map(({ from }) => paths[from])) : 0),
    ),
  );
}

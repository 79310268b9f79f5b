// An output's sign is free in the count of adders, but in hardware a negation is a carry chain of its own.
import type { AdderGraph, Sign, Term } from "./graph.ts";

/** The ways to turn one output that are tried. */
const MOST_TRIES = 48;

const times = (a: Sign, b: Sign): Sign => (a === b ? 1 : -1);

/** Each node's polarity: as wished for where it subtracts, and otherwise the one that leaves it only adding. */
function polaritiesFor({ inputs, nodes }: AdderGraph, wishes: readonly Sign[]): Sign[] {
  const polarities = Array<Sign>(inputs).fill(1);
  for (const { terms } of nodes) {
    const [first, ...others] = terms.map(({ from, sign }) => times(sign, polarities[from]));
    polarities.push(others.includes(times(first, -1)) ? wishes[polarities.length] : first);
  }
  return polarities;
}

/** The paths from a node back through its operands, shortest first. To turn its last node may free all the others. */
function pathsFrom({ inputs, nodes }: AdderGraph, id: number): number[][] {
  const paths = id < inputs ? [] : [[id]];
  for (const path of paths) {
    if (paths.length >= MOST_TRIES) break;
    for (const { from } of nodes[path[path.length - 1] - inputs].terms) if (from >= inputs) paths.push([...path, from]);
  }
  return paths;
}

/**
 * The same adders and outputs, with fewer outputs negated: a node that subtracts may as well hold its negative.
 * Every node keeps an added term.
 */
export function withPositiveOutputs(graph: AdderGraph): AdderGraph {
  const outputs = graph.outputs.filter((output) => output !== null);
  const negated = (polarities: readonly Sign[]) => outputs.filter(({ from, sign }) => sign !== polarities[from]);
  let best = polaritiesFor(graph, Array<Sign>(graph.inputs + graph.nodes.length).fill(1));
  for (const { from, sign } of outputs) {
    for (const path of best[from] === sign ? [] : pathsFrom(graph, from)) {
      const wishes = [...best];
      for (const id of path) wishes[id] = times(best[id], -1);
      const tried = polaritiesFor(graph, wishes);
      if (negated(tried).length >= negated(best).length) continue;
      best = tried;
      break;
    }
  }

  const turned = (term: Term, by: Sign = 1): Term => ({ ...term, sign: times(times(term.sign, best[term.from]), by) });
  const nodes = graph.nodes.map((node, index) => ({
    ...node,
    terms: node.terms.map((term) => turned(term, best[graph.inputs + index])).sort((a, b) => b.sign - a.sign),
  }));
  return { inputs: graph.inputs, nodes, outputs: graph.outputs.map((output) => output && turned(output)) };
}

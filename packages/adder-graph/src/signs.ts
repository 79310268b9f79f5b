// A node that both adds and subtracts can hold its negative for free. An output with a minus sign costs a negation.
import type { AdderGraph, Sign, Term } from "./graph.ts";

const ATTEMPTS = 5;

const times = (term: Term, sign: Sign): Term => ({ ...term, sign: term.sign === sign ? 1 : -1 });
const negations = ({ outputs }: AdderGraph): number => outputs.filter((output) => output?.sign === -1).length;

/** Each node takes the sign that is wished for it, unless that leaves it nothing to add. */
function withSigns(graph: AdderGraph, wishes: ReadonlyMap<number, Sign>): { graph: AdderGraph; signs: Sign[] } {
  const signs = Array<Sign>(graph.inputs).fill(1);
  const reread = (term: Term): Term => times(term, signs[term.from]);
  const nodes = graph.nodes.map((node) => {
    const terms = node.terms.map(reread);
    const wish = wishes.get(signs.length) ?? 1;
    const sign = terms.some((term) => term.sign === wish) ? wish : terms[0].sign;
    signs.push(sign);
    return { ...node, terms: terms.map((term) => times(term, sign)).sort((a, b) => b.sign - a.sign) };
  });
  return { graph: { ...graph, nodes, outputs: graph.outputs.map((output) => output && reread(output)) }, signs };
}

/** The same outputs, from nodes that each add at least one term, and with few of them negated. */
export function withPositiveOutputs(graph: AdderGraph): AdderGraph {
  const { inputs, nodes, outputs } = graph;
  const wishes = new Map(outputs.flatMap((output) => (output ? [[output.from, output.sign] as const] : [])));
  let best = withSigns(graph, wishes);
  for (let attempt = 0, { signs } = best; attempt < ATTEMPTS && negations(best.graph) > 0; attempt++) {
    // A node that could not have its wish passes it on to its operands.
    for (const [id, wish] of [...wishes]) {
      if (id < inputs || signs[id] === wish) continue;
      for (const term of nodes[id - inputs].terms) {
        if (!wishes.has(term.from)) wishes.set(term.from, times(term, wish).sign);
      }
    }
    const next = withSigns(graph, wishes);
    signs = next.signs;
    if (negations(next.graph) < negations(best.graph)) best = next;
  }
  return best.graph;
}

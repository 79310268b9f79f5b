// From sums to adders.
import type { AdderGraph, AdderNode, Term } from "../graph.ts";
import { withPositiveOutputs } from "../signs.ts";
import { normalise, unitExpressions } from "./expression.ts";
import type { MatrixTask } from "./problem.ts";
import { idOf, inOrder, type Packed, pack, type Sums, scaled, shifted, shiftOf, unpack } from "./sums.ts";

/** Each sum becomes a tree of least depth, by always joining its shallowest terms, and of those the least shifted. */
export function graphOfSums(task: MatrixTask, sums: Sums): AdderGraph {
  const { inputs, adderInputs } = task;
  const nodes: AdderNode[] = [];
  const depths = Array<number>(inputs).fill(0);
  const join = (group: readonly Packed[]): Packed => {
    const shift = Math.min(...group.map(shiftOf));
    const terms = group.map((term) => unpack(shifted(term, -shift)));
    nodes.push({ terms });
    return pack(depths.push(1 + Math.max(...terms.map(({ from }) => depths[from]))) - 1, shift);
  };
  const order = (a: Packed, b: Packed): number => depths[idOf(a)] - depths[idOf(b)] || shiftOf(a) - shiftOf(b) || a - b;

  const made = new Map<number, Packed>(depths.map((_, id) => [id, pack(id)]));
  for (const id of inOrder(sums)) {
    const waiting = sums.terms[id].flatMap((term) => {
      const source = made.get(idOf(term));
      return source === undefined ? [] : [scaled(source, term)];
    });
    waiting.sort(order);
    while (waiting.length > 1) {
      const joined = join(waiting.splice(0, 2 + ((waiting.length - 2) % (adderInputs - 1))));
      waiting.splice(waiting.findLastIndex((term) => order(term, joined) < 0) + 1, 0, joined);
    }
    if (waiting.length > 0) made.set(id, waiting[0]);
  }
  const targets = sums.targets.map((id) => made.get(id) ?? 0);
  return withPositiveOutputs({ inputs, nodes, outputs: outputsOf(task, targets) });
}

/** A term for each row, given one for each target. */
function outputsOf({ rows, inputs, targets }: MatrixTask, terms: readonly Packed[]): (Term | null)[] {
  const byKey = new Map(unitExpressions(inputs).map((unit, id) => [unit.join(), pack(id)]));
  for (const [index, target] of targets.entries()) byKey.set(target.join(), terms[index]);
  return rows.map(normalise).map(({ key, shift, sign }) => {
    const term = byKey.get(key);
    return term === undefined ? null : unpack(scaled(term, pack(0, shift, sign)));
  });
}

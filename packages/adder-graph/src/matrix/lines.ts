// A narrow matrix is a few sets of constants, and the search for those can make digits cancel as pairs never do.
import { csdDigits, levelsFor } from "../digits.ts";
import { fundamentals } from "../evaluate.ts";
import type { Term } from "../graph.ts";
import { firstGraph } from "../mcm/optimise.ts";
import { transposed } from "./expression.ts";
import type { Side } from "./factor.ts";
import { leastMatrixDepth, type MatrixTask } from "./problem.ts";
import { inputTerms, pack, type Sums } from "./sums.ts";

/** A graph for each column, whose products the rows add up; or one for each row, run backwards. */
export function sumsByLines({ inputs, targets, maxDepth }: MatrixTask, side: Side): Sums {
  const terms = inputTerms(inputs + targets.length);
  const connect = (sum: number, from: number, { shift, sign }: Omit<Term, "from">) =>
    side === "columns" ? terms[sum].push(pack(from, shift, sign)) : terms[from].push(pack(sum, shift, sign));
  const lines = side === "columns" ? transposed(targets) : targets;
  const [firstOwn, firstAcross] = side === "columns" ? [0, inputs] : [inputs, 0];
  for (const [line, constants] of lines.entries()) {
    const least = leastMatrixDepth(transposed([constants]));
    const graph = firstGraph({ constants, maxDepth: Math.max(least, maxDepth - levelsFor(inputs, 2)) });
    const values = fundamentals(graph);
    const ids = [firstOwn + line, ...graph.nodes.map(() => terms.push([]) - 1)];
    for (const [index, node] of graph.nodes.entries()) {
      // Sums have no right shifts.
      const parts = node.rightShift ? csdDigits(values[index + 1]).map((digit) => ({ ...digit, from: 0 })) : node.terms;
      for (const part of parts) connect(ids[index + 1], ids[part.from], part);
    }
    for (const [index, output] of graph.outputs.entries()) {
      if (output) connect(firstAcross + index, ids[output.from], output);
    }
  }
  return { inputs, terms, targets: targets.map((_, index) => inputs + index) };
}

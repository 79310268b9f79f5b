import { outputWeights } from "./evaluate.ts";
import { type AdderGraph, GraphError, nodeStages, type Term } from "./graph.ts";

export const MAX_SHIFT = 64;

function checkShift(shift: number, owner: string): void {
  if (!Number.isInteger(shift) || shift < 0 || shift > MAX_SHIFT) {
    throw new GraphError(`${owner} has the shift ${shift}; shifts are whole numbers from 0 to ${MAX_SHIFT}.`);
  }
}

function checkTerm({ from, shift }: Term, available: number, owner: string): void {
  if (!Number.isInteger(from) || from < 0 || from >= available) {
    throw new GraphError(`${owner} reads id ${from}, but may only read ids 0 to ${available - 1}.`);
  }
  checkShift(shift, owner);
}

/** Throws unless the graph can be evaluated: no loop, no missing node, no impossible shift. */
export function checkShape(graph: AdderGraph): void {
  graph.nodes.forEach(({ terms, rightShift = 0 }, index) => {
    const id = graph.inputs + index;
    if (terms.length < 1 || terms.length > 3) {
      throw new GraphError(`Node ${id} has ${terms.length} terms; a node takes one, two or three.`);
    }
    for (const term of terms) checkTerm(term, id, `Node ${id}`);
    checkShift(rightShift, `Node ${id}`);
  });
  graph.outputs.forEach((output, index) => {
    if (output) checkTerm(output, graph.inputs + graph.nodes.length, `Output ${index}`);
  });
}

/** The judge of every optimiser and every edit: throws unless the graph multiplies by exactly this matrix. */
export function checkMatrix(graph: AdderGraph, rows: readonly (readonly number[])[]): void {
  checkShape(graph);
  if (graph.outputs.length !== rows.length) {
    throw new GraphError(`The graph has ${graph.outputs.length} outputs where ${rows.length} are needed.`);
  }
  outputWeights(graph).forEach((weights, index) => {
    const row = rows[index];
    if (row.length !== weights.length || row.some((entry, input) => BigInt(entry) !== weights[input])) {
      throw new GraphError(`Output ${index} multiplies by ${weights.join(", ")} instead of ${row.join(", ")}.`);
    }
  });
}

export function checkConstants(graph: AdderGraph, constants: readonly number[]): void {
  checkMatrix(
    graph,
    constants.map((constant) => [constant]),
  );
}

/** Whether every node reads only the stage just before its own, and all outputs leave from the last stage. */
export function isPipelined(graph: AdderGraph): boolean {
  const stages = nodeStages(graph);
  const last = stages.reduce((deepest, stage) => Math.max(deepest, stage));
  return (
    graph.nodes.every(({ terms }, index) =>
      terms.every(({ from }) => stages[from] === stages[graph.inputs + index] - 1),
    ) && graph.outputs.every((output) => output === null || stages[output.from] === last)
  );
}

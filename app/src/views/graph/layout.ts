import { type AdderGraph, nodeStages } from "@tapsmith/adder-graph";

export type Point = readonly [x: number, y: number];

const COLUMN_WIDTH = 190;
const ROW_HEIGHT = 68;
const SWEEPS = 8;

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A place for each id: a column for each depth, ordered by barycentre sweeps so that few edges cross. */
export function layOut(graph: AdderGraph): Point[] {
  const stages = nodeStages(graph);
  const neighbours = stages.map((): number[] => []);
  graph.nodes.forEach(({ terms }, index) => {
    for (const { from } of terms) {
      neighbours[from].push(graph.inputs + index);
      neighbours[graph.inputs + index].push(from);
    }
  });
  const columns: number[][] = [];
  for (const [id, stage] of stages.entries()) columns[stage] = [...(columns[stage] ?? []), id];

  const rows = stages.map(() => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of sweep % 2 === 0 ? columns : columns.toReversed()) {
      const pulls = new Map(column.map((id) => [id, mean(neighbours[id].map((other) => rows[other])) || 0]));
      column.sort((a, b) => (pulls.get(a) ?? 0) - (pulls.get(b) ?? 0));
      for (const [row, id] of column.entries()) rows[id] = row - (column.length - 1) / 2;
    }
  }
  return stages.map((stage, id) => [stage * COLUMN_WIDTH, rows[id] * ROW_HEIGHT]);
}

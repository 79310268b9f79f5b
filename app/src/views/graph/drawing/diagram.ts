// What is drawn for a graph, apart from where the user has put it.
import {
  type AdderGraph,
  isAdder,
  nodeStages,
  nodeWeights,
  usedNodes,
  type Weights,
  wrongOutputs,
} from "@tapsmith/adder-graph";
import type { Multiplier } from "@tapsmith/engine";
import { type Point, TAG_ROOM, TERMINAL_PITCH } from "./geometry.ts";
import { type Room, tidyHeights } from "./layout.ts";
import { nameAt, nodeName, someOf, sumText } from "./notation.ts";

const LONGEST_LABEL = 18;
const GAP = 11;

export interface NodeShape extends Room {
  readonly id: number;
  /** Unlike the id, it lasts through edits elsewhere. */
  readonly key: string;
  readonly kind: "input" | "adder" | "register";
  readonly name: string;
  readonly label: string;
  readonly equation: string;
  /** Where the name does not show it. */
  readonly value?: string;
  readonly rightShift: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** The outputs that it serves, and their names in short. */
  readonly outputs: readonly number[];
  readonly tag: string;
  readonly wrong: boolean;
  readonly unused: boolean;
}

export interface Diagram extends Pick<Multiplier, "graph" | "rows" | "pipelined"> {
  readonly values: readonly Weights[];
  readonly nodes: readonly NodeShape[];
  /** The nodes in an order that outlasts a change of ids, so that a redraw need not move their elements. */
  readonly stacked: readonly NodeShape[];
  readonly wrong: readonly number[];
  readonly columnWidth: number;
  readonly lastColumn: number;
  outputName(index: number): string;
  /** Where each node goes unless it has been moved. */
  tidyPlaces(): readonly Point[];
}

/** It follows from the constants alone, so that no edit moves the columns under the stored positions. */
function columnWidthFor(rows: Multiplier["rows"], pipelined: boolean): number {
  const narrowest = rows[0]?.length > 1 ? 220 : rows.some(([constant]) => Math.abs(constant) >= 1e6) ? 200 : 150;
  return narrowest + (pipelined ? 40 : 0) + 20 * Math.min(16, Math.floor(rows.length / 32));
}

function outputsById({ inputs, nodes, outputs }: AdderGraph): number[][] {
  const served = Array.from({ length: inputs + nodes.length }, (): number[] => []);
  for (const [index, output] of outputs.entries()) if (output) served[output.from].push(index);
  return served;
}

/** The inputs, and then the rest by value. */
function byKey(a: NodeShape, b: NodeShape): number {
  const inputsFirst = Number(b.kind === "input") - Number(a.kind === "input");
  return inputsFirst || a.key.length - b.key.length || (a.key < b.key ? -1 : 1);
}

export function diagramOf(
  { graph, rows, pipelined }: Pick<Multiplier, "graph" | "rows" | "pipelined">,
  outputName: (index: number) => string,
): Diagram {
  const values = nodeWeights(graph);
  const columns = nodeStages(graph);
  const wrong = wrongOutputs({ graph, rows });
  const served = outputsById(graph);
  const used = usedNodes(graph);
  const namesakes = new Map<string, number>();

  const nodes = values.map((value, id): NodeShape => {
    const node = id < graph.inputs ? undefined : graph.nodes[id - graph.inputs];
    const kind = !node ? "input" : isAdder(node) ? "adder" : "register";
    const [name, full] = [nameAt(values, id), nodeName(value)];
    const label = name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
    const family = kind === "register" ? `${full} in ${columns[id]}` : full;
    namesakes.set(family, (namesakes.get(family) ?? 0) + 1);
    const halfHeight = kind === "register" ? 11 : (Math.max(2, node?.terms.length ?? 0) * TERMINAL_PITCH) / 2;
    const outputs = served[id];
    const unused = node !== undefined && !used.has(id);
    const sum = node && sumText(node, values);
    return {
      ...{ id, kind, name, label, halfHeight, outputs, unused },
      key: `${family} ${namesakes.get(family)}`,
      equation: sum && sum !== name ? `${name} = ${sum}` : name,
      value: name === full ? undefined : full,
      rightShift: node?.rightShift ?? 0,
      column: columns[id],
      halfWidth: Math.max(18, 9 + 4 * label.length),
      above: halfHeight + GAP,
      below: halfHeight + (outputs.length > 0 || unused ? TAG_ROOM + GAP / 2 : GAP),
      tag: someOf(outputs.map(outputName), 2, " "),
      wrong: outputs.some((index) => wrong.includes(index)),
    };
  });

  const columnWidth = columnWidthFor(rows, pipelined);
  let tidy: Point[] | undefined;
  return {
    ...{ graph, rows, pipelined, values, nodes, wrong, columnWidth, outputName },
    stacked: nodes.toSorted(byKey),
    lastColumn: columns.reduce((last, column) => Math.max(last, column)),
    tidyPlaces: () => (tidy ??= tidyHeights(graph, nodes).map((y, id) => [columns[id] * columnWidth, y])),
  };
}

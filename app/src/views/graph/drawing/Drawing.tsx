import "./drawing.css";
import { range } from "d3";
import { memo } from "react";
import type { Diagram } from "./diagram.ts";
import type { Box, Point } from "./geometry.ts";
import { Node, Terminal, WireLine } from "./Shapes.tsx";
import type { Wire } from "./wires.ts";

/** What stands out for the moment, as class names. */
export interface Emphasis {
  node(id: number): string;
  wire(wire: Wire): string;
}

/** Lights some nodes and the wires into them. */
export function lighting(lit: ReadonlySet<number>): Emphasis {
  return { node: (id) => (lit.has(id) ? "lit" : ""), wire: ({ to }) => (lit.has(to) ? "lit" : "") };
}

interface BandsProps {
  diagram: Diagram;
  bounds: Box;
  /** While a node is dragged: the stages that it can go to, and the one that it is over. */
  drop?: { readonly earliest: number; readonly over: number };
}

/** The stages of a pipelined graph as bands; in any other, a heading for each depth. */
export function Bands({ diagram: { pipelined, columnWidth, lastColumn }, bounds: { top, bottom }, drop }: BandsProps) {
  return range(lastColumn + (drop ? 2 : 1)).map((column) => {
    const x = column * columnWidth;
    const state = !drop ? "" : column < drop.earliest ? "closed" : column === drop.over ? "over" : "";
    const title =
      column === 0 ? "Input" : column > lastColumn ? "New stage" : `${pipelined ? "Stage" : "Depth"} ${column}`;
    return (
      <g key={column} className={`band ${state}`} data-band={column}>
        {pipelined && column > 0 && (
          <rect x={x - columnWidth / 2 + 3} y={top} width={columnWidth - 6} height={bottom - top} rx={10} />
        )}
        <text x={x} y={top + 20}>
          {title}
        </text>
      </g>
    );
  });
}

export const Wires = memo(function Wires({ wires, emphasis }: { wires: readonly Wire[]; emphasis: Emphasis }) {
  const common = (wire: Wire) => ({
    slot: `${wire.to}.${wire.term}`,
    state: emphasis.wire(wire),
    negative: wire.negative,
  });
  return (
    <>
      <g aria-hidden>
        {wires.map((wire) => (
          <WireLine key={wire.key} {...common(wire)} path={wire.path} gripped={wire.text !== ""} />
        ))}
      </g>
      <g aria-hidden>
        {wires.map(
          (wire) =>
            wire.text && <Terminal key={wire.key} {...common(wire)} text={wire.text} x={wire.end[0]} y={wire.end[1]} />,
        )}
      </g>
    </>
  );
});

interface NodesProps {
  diagram: Diagram;
  places: readonly Point[];
  emphasis: Emphasis;
  selection: readonly number[];
  pinned?: readonly number[];
  readings?: readonly (string | undefined)[];
}

export const Nodes = memo(function Nodes({ diagram, places, emphasis, selection, pinned, readings }: NodesProps) {
  const [selected, held] = [new Set(selection), new Set(pinned)];
  return diagram.stacked.map((shape) => (
    <Node
      key={shape.key}
      shape={shape}
      x={places[shape.id][0]}
      y={places[shape.id][1]}
      state={emphasis.node(shape.id)}
      selected={selected.has(shape.id)}
      pinned={held.has(shape.id)}
      reading={readings?.[shape.id]}
    />
  ));
});

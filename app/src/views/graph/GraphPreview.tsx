import { coneOf } from "@tapsmith/adder-graph";
import type { Solved } from "@tapsmith/engine";
import { type MouseEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { outputNamesOf } from "../../kinds/kinds.ts";
import { useSize } from "../../kit/use-size.ts";
import { select, useUi } from "../../store/ui.ts";
import { Camera } from "./drawing/camera.ts";
import { Bands, lighting, Nodes, Wires } from "./drawing/Drawing.tsx";
import { diagramOf } from "./drawing/diagram.ts";
import { withMinus } from "./drawing/notation.ts";
import { boundsOf, placesOf } from "./drawing/places.ts";
import { lanesOf, wiresOf } from "./drawing/wires.ts";

interface Props {
  solved: Solved;
  /** What each node carries at the moment, by id. */
  values?: { readonly [id: number]: string | bigint | undefined };
}

/** The adder graph, to look at and to select in. It fills its parent. */
export function GraphPreview({ solved, values }: Props) {
  const { multiplier } = solved;
  const frame = useRef<HTMLDivElement>(null);
  const [camera] = useState(() => new Camera(false));
  const selection = useUi((ui) => ui.selection);
  const { diagram, places, wires, bounds } = useMemo(() => {
    const names = outputNamesOf(solved);
    const diagram = diagramOf(multiplier, (index) => names[index]);
    const places = placesOf(diagram, multiplier.chosen.positions);
    const wires = wiresOf(diagram, places, lanesOf(diagram, places));
    return { diagram, places, wires, bounds: boundsOf(diagram, places) };
  }, [multiplier, solved]);
  const emphasis = useMemo(() => lighting(coneOf(multiplier.graph, selection)), [multiplier, selection]);
  const readings = diagram.nodes.map(({ id }) => {
    const value = values?.[id];
    return typeof value === "bigint" ? withMinus(value) : value;
  });

  const { width, height } = useSize(frame);
  useLayoutEffect(() => {
    if (width * height > 0 && !camera.steered) camera.fit(bounds);
  }, [camera, bounds, width, height]);

  function onClick({ target, shiftKey }: MouseEvent): void {
    const clicked = (target as Element).closest("[data-node]")?.getAttribute("data-node");
    const others = shiftKey ? selection.filter((id) => `${id}` !== clicked) : [];
    select(!clicked || (shiftKey && others.length < selection.length) ? others : [...others, Number(clicked)]);
  }

  return (
    <div className="graph-frame" ref={frame}>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the editor selects by keyboard, and the selection is shared */}
      <svg
        ref={camera.attach}
        className="graph"
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its nodes are options, as in the editor
        role="listbox"
        aria-multiselectable
        aria-label="Adder graph"
        onClick={onClick}
      >
        <g>
          <Bands diagram={diagram} bounds={bounds} />
          <Wires {...{ wires, emphasis }} />
          <Nodes {...{ diagram, places, emphasis, selection, readings }} />
        </g>
      </svg>
    </div>
  );
}

import "./graph.css";
import { fundamentals } from "@tapsmith/adder-graph";
import type { Solved } from "@tapsmith/engine";
import { Maximize } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { KINDS } from "../../kinds/kinds.ts";
import { IconButton } from "../../kit/IconButton.tsx";
import { useSize } from "../../kit/use-size.ts";
import { editDesign } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { GraphEdge, GraphNode } from "./GraphParts.tsx";
import { layOut, type Point } from "./layout.ts";
import { useCamera } from "./use-camera.ts";

function Graph({ solved }: { solved: Solved }) {
  const { graph, chosen, optimal, lowerBound } = solved.multiplier;
  const canvas = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const fit = useCamera(canvas, scene);
  const [dragged, setDragged] = useState<{ id: number; to: Point; over: Solved }>();
  const tidyPlaces = useMemo(() => layOut(graph), [graph]);
  const homes = tidyPlaces.map((place, id): Point => chosen.positions?.[id] ?? place);
  const nodes = fundamentals(graph).map((value, id) => ({
    id,
    label: id < graph.inputs ? "x" : `${value}`,
    at: dragged?.id === id && dragged.over === solved ? dragged.to : homes[id],
    outputs: graph.outputs.flatMap((output, index) =>
      output?.from === id ? [KINDS[solved.kind].outputName(index)] : [],
    ),
  }));

  const { width, height } = useSize(canvas);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a dragged node must not move the camera
  useEffect(() => fit(homes), [JSON.stringify(tidyPlaces), width, height]);

  function drag(id: number, to: Point, done: boolean): void {
    setDragged({ id, to, over: solved });
    // Starting from the choices on screen keeps a search that is still running from replacing them.
    if (done)
      editDesign((file) =>
        withValue({ ...file, chosen: solved.file.chosen }, ["chosen", "multiplier", "positions", `${id}`], to),
      );
  }

  return (
    <>
      <div className="toolbar">
        <h2>{optimal ? "Proved optimal" : `No graph costs less than ${lowerBound}`}</h2>
        <span className="hint">Each node adds two earlier ones; «3 shifts left by 3. Drag a node to move it.</span>
        <span className="spacer" />
        <IconButton icon={Maximize} label="Fit to the window" onClick={() => fit(homes)} />
      </div>
      <svg ref={canvas} className="graph" role="img" aria-label="Adder graph">
        <g ref={scene}>
          {graph.nodes.flatMap(({ terms }, index) => {
            const to = nodes[graph.inputs + index];
            const topDown = terms.toSorted((a, b) => nodes[a.from].at[1] - nodes[b.from].at[1]);
            return topDown.map((term, slot) => (
              <GraphEdge
                key={`${to.id} ${terms.indexOf(term)}`}
                {...{ term, to }}
                from={nodes[term.from]}
                slot={slot / (terms.length - 1 || 1) - 0.5}
              />
            ));
          })}
          {nodes.map((node) => (
            <GraphNode key={node.id} {...node} home={homes[node.id]} onDrag={(to, done) => drag(node.id, to, done)} />
          ))}
        </g>
      </svg>
    </>
  );
}

export default function GraphView() {
  const solved = useResults((results) => results.solved);
  return solved ? <Graph solved={solved} /> : <NoResult />;
}

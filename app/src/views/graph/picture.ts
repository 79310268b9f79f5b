// The shown graph with its shapes and places, worked out once for each change.
import type { Editable } from "@tapsmith/adder-graph";
import { outputNamesOf } from "../../kinds/kinds.ts";
import { type Diagram, diagramOf } from "./drawing/diagram.ts";
import type { Point } from "./drawing/geometry.ts";
import { placesOf } from "./drawing/places.ts";
import { type Lanes, lanesOf, type Wire, wiresOf } from "./drawing/wires.ts";
import { type Shown, useShown } from "./shown.ts";

const LIVELY_NODES = 120;

interface Routes {
  readonly lanes: Lanes;
  readonly wires: readonly Wire[];
}

export interface Picture extends Shown {
  readonly diagram: Diagram;
  readonly places: readonly Point[];
  /** In a larger graph nothing glides, wires keep their lanes until a drag ends, and work is cut into short tasks. */
  readonly lively: boolean;
  /** The wires between those places. They are routed when first asked for. */
  routes(): Routes;
}

let latest: { of: Shown; picture: Picture } | undefined;
let latestDiagram: Diagram | undefined;

function draws(diagram: Diagram, { graph, rows, pipelined }: Editable): boolean {
  return diagram.graph === graph && diagram.rows === rows && diagram.pipelined === pipelined;
}

/** An edit needs its diagram to place the nodes, and the picture that follows takes the same one. */
export function diagramFor(editable: Editable, solved: Shown["solved"]): Diagram {
  const names = outputNamesOf(solved);
  const known = [latest?.picture.diagram, latestDiagram].find(
    (diagram) =>
      diagram && draws(diagram, editable) && names.every((name, index) => diagram.outputName(index) === name),
  );
  latestDiagram = known ?? diagramOf(editable, (index) => names[index]);
  return latestDiagram;
}

function routing(diagram: Diagram, places: readonly Point[]): () => Routes {
  let routes: Routes | undefined;
  return () => {
    if (routes) return routes;
    const lanes = lanesOf(diagram, places);
    routes = { lanes, wires: wiresOf(diagram, places, lanes) };
    return routes;
  };
}

export function pictureOf(shown: Shown): Picture {
  if (latest?.of === shown) return latest.picture;
  const last = latest?.picture;
  const diagram = diagramFor(shown.editable, shown.solved);
  const { positions } = shown.chosen;
  const places =
    diagram === last?.diagram && last.chosen.positions === positions ? last.places : placesOf(diagram, positions);
  const routes = places === last?.places ? last.routes : routing(diagram, places);
  latest = { of: shown, picture: { ...shown, diagram, places, routes, lively: diagram.nodes.length <= LIVELY_NODES } };
  return latest.picture;
}

export function currentPicture(): Picture | undefined {
  const { shown } = useShown.getState();
  return shown && pictureOf(shown);
}

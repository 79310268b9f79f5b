// The shown graph with its shapes and places, worked out once for each change.
import type { Editable } from "@tapsmith/adder-graph";
import { outputNamesOf } from "../../kinds/kinds.ts";
import { type Diagram, diagramOf } from "./drawing/diagram.ts";
import type { Point } from "./drawing/geometry.ts";
import { placesOf } from "./drawing/places.ts";
import { type Shown, useShown } from "./shown.ts";

export interface Picture extends Shown {
  readonly diagram: Diagram;
  readonly places: readonly Point[];
}

let latest: { of: Shown; picture: Picture } | undefined;

function draws(diagram: Diagram, { graph, rows, pipelined }: Editable): boolean {
  return diagram.graph === graph && diagram.rows === rows && diagram.pipelined === pipelined;
}

export function pictureOf(shown: Shown): Picture {
  if (latest?.of === shown) return latest.picture;
  const last = latest?.picture;
  const names = outputNamesOf(shown.solved);
  const isReusable =
    last &&
    draws(last.diagram, shown.editable) &&
    names.every((name, index) => last.diagram.outputName(index) === name);
  const diagram = isReusable ? last.diagram : diagramOf(shown.editable, (index) => names[index]);
  const { positions } = shown.chosen;
  const places = isReusable && last.chosen.positions === positions ? last.places : placesOf(diagram, positions);
  latest = { of: shown, picture: { ...shown, diagram, places } };
  return latest.picture;
}

export function currentPicture(): Picture | undefined {
  const { shown } = useShown.getState();
  return shown && pictureOf(shown);
}

// Dragging nodes about, and in a pipelined graph into another stage.
import { adderDepths, moveToStage } from "@tapsmith/adder-graph";
import type { Point } from "../drawing/geometry.ts";
import { columnAt, keptInBand } from "../drawing/places.ts";
import type { Picture } from "../picture.ts";
import { prepare, storePlaces } from "./commit.ts";
import type { Gesture } from "./gestures.ts";
import { camera, type DragLook } from "./state.ts";

const SNAP_PIXELS = 5;
const GUIDE_REACH = 400;

/** The places with some nodes moved, each kept to its stage's band. */
export function moved({ diagram, places }: Picture, ids: readonly number[], [dx, dy]: Point): Point[] {
  const moving = new Set(ids);
  return places.map((place, id) =>
    moving.has(id)
      ? keptInBand(diagram, diagram.nodes[id], [Math.round(place[0] + dx), Math.round(place[1] + dy)])
      : place,
  );
}

/** @param ids all that move with the one that is held */
export function moveGesture(picture: Picture, held: number, ids: readonly number[], start: Point): Gesture {
  const { diagram, places } = picture;
  const { graph, nodes, columnWidth, lastColumn } = diagram;
  const reads = (reader: number, source: number) =>
    graph.nodes[reader - graph.inputs]?.terms.some(({ from }) => from === source);
  const neighbours = places.filter((_, id) => !ids.includes(id) && (reads(id, held) || reads(held, id)));
  const changesStage = diagram.pipelined && ids.length === 1 && nodes[held].kind === "adder";
  const earliest = adderDepths(graph)[held];

  /** It snaps to the middle of a column, and to the height of a node that it is wired to. */
  function snapped([pointerX, pointerY]: Point, free: boolean): { at: Point; guides: DragLook["guides"] } {
    const [x, y] = [places[held][0] + pointerX - start[0], places[held][1] + pointerY - start[1]];
    const pull = free ? -1 : SNAP_PIXELS / camera.scale;
    const middle = columnAt(diagram, x) * columnWidth;
    const level = neighbours.find((place) => Math.abs(place[1] - y) <= pull);
    const at: Point = [Math.abs(middle - x) <= pull ? middle : Math.round(x), level?.[1] ?? Math.round(y)];
    const upright: [Point, Point] = [
      [middle, y - GUIDE_REACH],
      [middle, y + GUIDE_REACH],
    ];
    return { at, guides: [...(at[0] === middle ? [upright] : []), ...(level ? [[level, at] as const] : [])] };
  }
  const shifted = (at: Point) => moved(picture, ids, [at[0] - places[held][0], at[1] - places[held][1]]);
  const stageAt = ([x]: Point) => Math.min(lastColumn + 1, columnAt(diagram, x));

  return {
    look(point, free) {
      const { at, guides } = snapped(point, free);
      if (!changesStage) return { places: shifted(at), guides };
      const over = stageAt(at);
      const [text, tone] =
        over < earliest ? [`Not before stage ${earliest}`, "bad" as const] : [`To stage ${over}`, "good" as const];
      const caption = over === nodes[held].column ? undefined : { at: point, text, tone };
      return { places: places.with(held, at), guides, bands: { earliest, over }, caption };
    },
    drop(point, free) {
      const { at } = snapped(point, free);
      const stage = stageAt(at);
      if (!changesStage || stage === nodes[held].column) return () => storePlaces(picture, shifted(at));
      return prepare((editable) => moveToStage(editable, held, stage), { dropped: [held, at] });
    },
  };
}

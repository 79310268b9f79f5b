// The arrow keys, which belong to the drawing only while it has the focus.
import type { KeyboardEvent } from "react";
import { select, useUi } from "../../../store/ui.ts";
import type { Point } from "../drawing/geometry.ts";
import { currentPicture, type Picture } from "../picture.ts";
import { pictureToEdit, storePlaces } from "./commit.ts";
import { moved } from "./move-gesture.ts";
import { camera, focusDrawing } from "./state.ts";

const DIRECTIONS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const NUDGE = { near: 4, far: 24 };
const PAN_PIXELS = 80;
/** A step to the side counts as so many ahead. */
const ASIDE = 2;

/** One for as long as a key is held down, so that its repeats are one undo step. */
let nudge = {};

function goTo({ places }: Picture, id: number, adding = false): void {
  select(adding ? [...useUi.getState().selection.filter((other) => other !== id), id] : [id]);
  camera.reveal(places[id]);
}

function nearestTowards({ places }: Picture, from: number, [dx, dy]: Point): number | undefined {
  const distances = places.map(([x, y]) => {
    const [right, down] = [x - places[from][0], y - places[from][1]];
    const ahead = right * dx + down * dy;
    return ahead > 0 ? ahead + ASIDE * Math.abs(right * dy - down * dx) : Infinity;
  });
  const least = distances.reduce((a, b) => Math.min(a, b));
  return least < Infinity ? distances.indexOf(least) : undefined;
}

/** Selects the next node or the one before, column by column from the top down. */
export function stepSelection(step: 1 | -1): void {
  const picture = currentPicture();
  if (!picture) return;
  const { diagram, places } = picture;
  const order = diagram.nodes.toSorted((a, b) => a.column - b.column || places[a.id][1] - places[b.id][1]);
  const at = order.findIndex(({ id }) => id === useUi.getState().selection.at(-1));
  goTo(picture, order[at < 0 ? 0 : (at + step + order.length) % order.length].id);
  focusDrawing();
}

export function onArrowKey(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  const picture = currentPicture();
  if (!direction || !picture || event.altKey) return;
  event.preventDefault();
  const { selection } = useUi.getState();
  const last = selection.at(-1);
  const scaled = (length: number): Point => [direction[0] * length, direction[1] * length];
  if (event.ctrlKey || event.metaKey) {
    const next = last === undefined ? 0 : nearestTowards(picture, last, direction);
    if (next !== undefined) goTo(picture, next, event.shiftKey);
  } else if (last === undefined) camera.panBy(scaled(-PAN_PIXELS));
  else if (pictureToEdit()) {
    if (!event.repeat) nudge = {};
    storePlaces(picture, moved(picture, selection, scaled(event.shiftKey ? NUDGE.far : NUDGE.near)), nudge);
  }
}

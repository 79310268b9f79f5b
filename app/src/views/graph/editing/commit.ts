// Writes edits into the design. Each starts from the choices on screen, so a search that is running cannot undo it.
import { type Editable, type Edited, GraphError } from "@tapsmith/adder-graph";
import type { ChosenMultiplier } from "@tapsmith/engine";
import type { Remote } from "comlink";
import { editDesign } from "../../../store/design.ts";
import { withValue } from "../../../store/paths.ts";
import { select, useUi } from "../../../store/ui.ts";
import { problemsOf } from "../../../workers/transfer.ts";
import { WorkerClient } from "../../../workers/worker-client.ts";
import type { Point } from "../drawing/geometry.ts";
import { placesAfter, placesOf } from "../drawing/places.ts";
import { currentPicture, diagramFor, type Picture } from "../picture.ts";
import { CHOSEN, hold } from "../shown.ts";
import type { EditorApi } from "./editor.worker.ts";
import { camera, remark, useEditor } from "./state.ts";

/** Does the edits that search, and prices the ones on offer. */
export const editorWorker = new WorkerClient<EditorApi>(
  () => new Worker(new URL("./editor.worker.ts", import.meta.url), { type: "module" }),
);

interface Aftermath {
  /** The node to select, by its id before the edit. */
  readonly select?: number;
  /** Where a node was dropped. */
  readonly dropped?: readonly [id: number, at: Point];
}

/** The picture, if it is one that can be edited. */
export function pictureToEdit(): Picture | undefined {
  const picture = currentPicture();
  if (!picture?.outdated) return picture;
  remark("This graph belongs to an earlier state of the design, so it cannot be edited.", true);
  return undefined;
}

export function store({ solved, chosen }: Picture, change: Partial<ChosenMultiplier>, gesture?: object): void {
  const kept = Object.entries({ ...chosen, ...change }).filter(([, value]) => value !== undefined);
  useEditor.setState({ remark: undefined, hovered: undefined, marked: undefined });
  editDesign(() => withValue(solved.file, CHOSEN, Object.fromEntries(kept)), gesture);
}

/** @param places of every node */
export function storePlaces(picture: Picture, places: readonly Point[], gesture?: object): void {
  const differing = (from: readonly Point[]) =>
    [...places.entries()].filter(([id, place]) => `${place}` !== `${from[id]}`);
  const moved = differing(picture.places);
  if (moved.length === 0) return;
  const few = { ...picture.chosen.positions, ...Object.fromEntries(moved) };
  // Nodes with no stored place make way for those with one, which a drag must not set off.
  const othersStay = differing(placesOf(picture.diagram, few)).length === 0;
  store(picture, { positions: othersStay ? few : Object.fromEntries(places.entries()) }, gesture);
}

export type Commit = () => void;

/** Places the nodes, and gives the function that stores the edit, unless it changes nothing. */
function commitOf(
  picture: Picture,
  { graph, ids }: Edited,
  { select: chosen, dropped }: Aftermath,
): Commit | undefined {
  if (JSON.stringify(graph) === JSON.stringify(picture.editable.graph)) return undefined;
  const diagram = diagramFor({ ...picture.editable, graph }, picture.solved);
  const places = placesAfter(picture, diagram, ids, dropped);
  const renamed = (old: readonly number[]) => old.flatMap((id) => ids[id] ?? []);
  const pinned = renamed(picture.chosen.pinned ?? []);
  const selection = renamed(chosen === undefined ? useUi.getState().selection : [chosen]);
  const positions = Object.fromEntries(places.entries());
  return () => {
    store(picture, { graph, positions, pinned: pinned.length > 0 ? pinned : undefined, edited: true });
    select(selection);
    if (selection.length === 1) camera.reveal(places[selection[0]]);
  };
}

/** Works an edit out, or says why it cannot be made. */
export function prepare(change: (editable: Editable) => Edited, aftermath: Aftermath): Commit | undefined {
  const picture = pictureToEdit();
  try {
    return picture && commitOf(picture, change(picture.editable), aftermath);
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
    remark(error.message, true);
    return undefined;
  }
}

export function edit(change: (editable: Editable) => Edited, aftermath: Aftermath = {}): void {
  prepare(change, aftermath)?.();
}

/** The same for an edit that searches. It is given up if the design changes meanwhile. */
export async function editInWorker(
  change: (api: Remote<EditorApi>, editable: Editable) => Promise<Edited>,
): Promise<"changed" | "same" | undefined> {
  const picture = pictureToEdit();
  if (!picture) return undefined;
  let overtaken = false;
  const release = hold(() => {
    overtaken = true;
  });
  try {
    const edited = await editorWorker.call((api) => change(api, picture.editable));
    if (overtaken) return undefined;
    const commit = commitOf(picture, edited, {});
    commit?.();
    return commit ? "changed" : "same";
  } catch (error) {
    remark(problemsOf(error)[0].message, true);
    return undefined;
  } finally {
    release();
  }
}

// Everything that the editor can do without a pointer. Its buttons, the keyboard and the palette share these.
import {
  adderDepth,
  adderDepths,
  dropSpareStages,
  MAX_CONSTANT_BITS,
  moveToStage,
  outputWeights,
  type RewiringGoal,
  removeUnused,
  withoutHalfAdders,
} from "@tapsmith/adder-graph";
import { reopened, safeName } from "@tapsmith/engine";
import type { Action } from "../../../actions/actions.ts";
import { adoptionOf } from "../../../kinds/kinds.ts";
import { download } from "../../../kit/files.ts";
import { editDesign } from "../../../store/design.ts";
import { withValue } from "../../../store/paths.ts";
import { select, useUi } from "../../../store/ui.ts";
import { someOf } from "../drawing/notation.ts";
import { boundsOf } from "../drawing/places.ts";
import { toggleHeat } from "../heat/heat.ts";
import { currentPicture, type Picture } from "../picture.ts";
import { CHOSEN } from "../shown.ts";
import { edit, editInWorker, pictureToEdit, store } from "./commit.ts";
import { svgOf } from "./export-svg.ts";
import { stepSelection } from "./keys.ts";
import { askForAdder } from "./questions.ts";
import { camera, focusControl, focusDrawing, remark } from "./state.ts";

const ZOOM_STEP = 1.4;

const selection = () => useUi.getState().selection;
const selectedAdders = ({ diagram }: Picture) => selection().filter((id) => diagram.nodes[id]?.kind === "adder");

const when = (test: (picture: Picture) => boolean) => (): boolean => {
  const picture = currentPicture();
  return picture !== undefined && test(picture);
};
const anyAdder = when((picture) => selectedAdders(picture).length > 0);
const oneAdder = when((picture) => selection().length === 1 && selectedAdders(picture).length === 1);
const anyWrong = when(({ diagram }) => diagram.wrong.length > 0);

function using(find: () => Picture | undefined, run: (picture: Picture) => unknown): () => void {
  return () => {
    const picture = find();
    if (picture) run(picture);
  };
}

function fit({ diagram, places }: Picture): void {
  camera.fit(boundsOf(diagram, places), { glide: true });
}

function tidy(picture: Picture): void {
  if (picture.chosen.positions) store(picture, { positions: undefined });
  fit({ ...picture, places: picture.diagram.tidyPlaces() });
}

function exportSvg({ solved, diagram, places }: Picture): void {
  const name = `${safeName(solved.design.name)}_graph.svg`;
  if (camera.element) download(name, svgOf(camera.element, boundsOf(diagram, places)));
}

function togglePins(picture: Picture): void {
  const [pins, adders] = [picture.chosen.pinned ?? [], selectedAdders(picture)];
  const others = pins.filter((id) => !adders.includes(id));
  const pinned = adders.every((id) => pins.includes(id)) ? others : [...others, ...adders].sort((a, b) => a - b);
  if (adders.length === 0) remark("Select an adder to pin it.", true);
  else store(picture, { pinned: pinned.length > 0 ? pinned : undefined });
}

async function remove(picture: Picture): Promise<void> {
  const adders = selectedAdders(picture);
  // With no adder among them, the edit says why those nodes must stay.
  const ids = adders.length > 0 ? adders : selection();
  if (ids.length === 0) return;
  const serving = ids.map((id) => picture.diagram.nodes[id]).filter(({ outputs }) => outputs.length > 0);
  const names = serving.map(({ label }) => label);
  const outcome = await editInWorker((api, editable) => api.deleteAdders(editable, ids));
  if (outcome === "changed" && serving.length > 0)
    remark(`An output needs ${someOf(names, 3)}, which is now made in another way.`);
  focusDrawing();
}

function addAdder(): void {
  const [first, second = first, ...more] = selection();
  if (first === undefined || more.length > 0)
    remark("Select the one or two nodes that the new adder should read.", true);
  else askForAdder(first, second);
}

function shiftStage(step: 1 | -1): () => void {
  return using(pictureToEdit, ({ diagram }) => {
    if (selection().length !== 1) return remark("Select one adder to move it to another stage.", true);
    const [id] = selection();
    edit((editable) => moveToStage(editable, id, diagram.nodes[id].column + step));
  });
}

function rewiring(goal: RewiringGoal): () => Promise<void> {
  return async () => {
    const outcome = await editInWorker((api, editable) => api.rewireAll(editable, goal));
    if (outcome === "same") remark("No other choice of recipes was found to do better with these values.");
  };
}

function adopt({ solved, chosen: { basis: _, ...chosen } }: Picture): void {
  const adoption = adoptionOf(solved);
  const rows = outputWeights(chosen.graph).map((row) => row.map(Number));
  if (!adoption) return;
  if (rows.flat().some((value) => Math.abs(value) >= 2 ** MAX_CONSTANT_BITS)) {
    remark(`The new ${adoption.noun} have more than ${MAX_CONSTANT_BITS} bits, so they cannot be adopted.`, true);
    return;
  }
  // A choice with no basis stands, and gets the new one from the solver.
  editDesign(() => withValue(adoption.adopt(solved, rows), CHOSEN, chosen));
}

/** The stages of a pipelined graph beyond those that its depth needs. */
export function spareStages({ diagram: { pipelined, lastColumn, graph } }: Picture): number {
  return pipelined ? lastColumn - adderDepth(graph) : 0;
}

const isPipelinedAdder = () => oneAdder() && currentPicture()?.diagram.pipelined === true;

export const EDITOR_ACTIONS = {
  search: { label: "Find a node", keys: ["/"], run: () => focusControl("search") },
  next: { label: "Select the next node", keys: ["N"], run: () => stepSelection(1) },
  previous: { label: "Select the previous node", keys: ["Shift+N"], run: () => stepSelection(-1) },
  all: {
    label: "Select all nodes",
    keys: ["Ctrl+A"],
    run: using(currentPicture, ({ places }) => select([...places.keys()])),
  },
  none: { label: "Select no node", keys: ["Escape"], enabled: () => selection().length > 0, run: () => select([]) },
  operands: { label: "Edit the operands", keys: ["E"], enabled: oneAdder, run: () => focusControl("source 0") },
  recipes: { label: "Pick another recipe", keys: ["R"], enabled: oneAdder, run: () => focusControl("recipe") },
  add: { label: "New adder from the selection", keys: ["A"], enabled: () => selection().length > 0, run: addAdder },
  remove: {
    label: "Delete and repair",
    keys: ["Delete", "Backspace"],
    enabled: anyAdder,
    run: using(pictureToEdit, remove),
  },
  pin: { label: "Pin or unpin", keys: ["P"], enabled: anyAdder, run: using(pictureToEdit, togglePins) },
  earlier: { label: "Move to the stage before", keys: ["["], enabled: isPipelinedAdder, run: shiftStage(-1) },
  later: { label: "Move to the stage after", keys: ["]"], enabled: isPipelinedAdder, run: shiftStage(1) },
  shorten: {
    label: "Drop the spare stages",
    enabled: when((picture) => spareStages(picture) > 0),
    run: () => edit(dropSpareStages),
  },
  optimise: {
    label: "Optimise around the pins",
    keys: ["O"],
    run: using(pictureToEdit, (picture) => store(picture, reopened(picture.chosen))),
  },
  shallowest: { label: "Rewire for least depth", run: rewiring("depth") },
  narrowest: { label: "Rewire for fewest full adders", run: rewiring("full-adders") },
  negate: {
    label: "Remove the half adders",
    run: () => edit(({ graph }) => ({ graph: withoutHalfAdders(graph), ids: [...adderDepths(graph).keys()] })),
  },
  unused: {
    label: "Remove unused adders",
    enabled: when(({ diagram }) => diagram.nodes.some(({ unused }) => unused)),
    run: () => edit(removeUnused),
  },
  repair: {
    label: "Repair the wrong outputs",
    enabled: anyWrong,
    run: () => editInWorker((api, editable) => api.repair(editable)),
  },
  adopt: {
    label: "Adopt the graph's outputs",
    enabled: when(({ solved, diagram }) => diagram.wrong.length > 0 && adoptionOf(solved) !== undefined),
    run: using(pictureToEdit, adopt),
  },
  heat: { label: "Show or hide switching activity", keys: ["H"], run: toggleHeat },
  tidy: { label: "Tidy the layout", keys: ["T"], run: using(pictureToEdit, tidy) },
  fit: { label: "Fit to the window", keys: ["F"], run: using(currentPicture, fit) },
  zoomIn: { label: "Zoom in", keys: ["+", "="], run: () => camera.zoomBy(ZOOM_STEP) },
  zoomOut: { label: "Zoom out", keys: ["-"], run: () => camera.zoomBy(1 / ZOOM_STEP) },
  exportSvg: { label: "Export as SVG", run: using(currentPicture, exportSvg) },
} satisfies Record<string, Action>;

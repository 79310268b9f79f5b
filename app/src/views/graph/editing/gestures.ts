// What each kind of drag shows on its way, and does on the drop.
import {
  GraphError,
  nodeWeights,
  outputSources,
  rewire,
  rewireOutputs,
  type Slot,
  setTerm,
  sourcesFor,
} from "@tapsmith/adder-graph";
import { select, useUi } from "../../../store/ui.ts";
import { boxAround, contains, type Point } from "../drawing/geometry.ts";
import { clipped, nodeName, sumText } from "../drawing/notation.ts";
import { nodeAt } from "../drawing/places.ts";
import type { Picture } from "../picture.ts";
import { type Commit, prepare } from "./commit.ts";
import { askForAdder } from "./questions.ts";
import { camera, type DragLook } from "./state.ts";

const REACH_PIXELS = 10;

/** Points are in the drawing's units. `free` is whether Ctrl or Cmd is held, which turns snapping off. */
export interface Gesture {
  look(point: Point, free: boolean): DragLook;
  /** Works out what the drop does, if anything, and gives the function that does it. */
  drop(point: Point, free: boolean): Commit | undefined;
}

type Verdict = Omit<NonNullable<DragLook["caption"]>, "at">;

const targetAt = ({ diagram, places }: Picture, point: Point) =>
  nodeAt(diagram, places, point, REACH_PIXELS / camera.scale);

/** Where a node's value leaves it, or with -1 where its operands enter. */
function sideOf({ diagram, places }: Picture, id: number, side: 1 | -1): Point {
  return [places[id][0] + side * diagram.nodes[id].halfWidth, places[id][1]];
}

/** A drag whose loose end looks for a new source. */
function sourceGesture(
  picture: Picture,
  fixed: Pick<DragLook, "lifted" | "targets"> & { end: Point },
  verdictOn: (id: number) => Verdict,
  connect: (id: number) => Commit | undefined,
): Gesture {
  const verdicts = new Map<number, Verdict>();
  return {
    look(point) {
      const over = targetAt(picture, point);
      if (over === undefined) return { ...fixed, wire: [point, fixed.end] };
      const verdict = verdicts.get(over) ?? verdictOn(over);
      verdicts.set(over, verdict);
      const from = verdict.tone === "bad" ? point : sideOf(picture, over, 1);
      return { ...fixed, over, wire: [from, fixed.end], caption: { at: point, ...verdict } };
    },
    drop(point) {
      const over = targetAt(picture, point);
      return over === undefined ? undefined : connect(over);
    },
  };
}

/** @param end where the wire meets its terminal */
export function rewireGesture(picture: Picture, slot: Slot, end: Point): Gesture {
  const { editable, diagram } = picture;
  const { name } = diagram.nodes[slot.node];
  const targets = sourcesFor(editable, slot);
  function verdictOn(from: number): Verdict {
    const keeping = targets.keeping.get(from);
    if (keeping) return { text: `${name} = ${sumText(keeping, diagram.values)}`, tone: "good" };
    try {
      const { graph, ids } = setTerm(editable, slot, { from });
      const id = ids[slot.node];
      const outcome = id === undefined ? "" : ` to ${clipped(nodeName(nodeWeights(graph)[id]))}`;
      return { text: `Changes ${name}${outcome}`, tone: "warn" };
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      return { text: targets.barred.has(from) ? "Would make a loop" : error.message, tone: "bad" };
    }
  }
  const lifted = { to: slot.node, term: slot.term };
  return sourceGesture(picture, { end, lifted, targets }, verdictOn, (from) =>
    prepare((current) => rewire(current, slot, from, targets), { select: slot.node }),
  );
}

/** Drags the outputs that a node serves to another. */
export function outputsGesture(picture: Picture, id: number, end: Point): Gesture {
  const { outputs, tag } = picture.diagram.nodes[id];
  const keeping = outputSources(picture.editable, outputs);
  const verdictOn = (from: number): Verdict =>
    keeping.has(from) ? { text: `Right for ${tag}`, tone: "good" } : { text: `Wrong for ${tag}`, tone: "warn" };
  return sourceGesture(picture, { end, targets: { keeping, barred: new Set() } }, verdictOn, (from) =>
    prepare((current) => rewireOutputs(current, outputs, from), { select: from }),
  );
}

/** Drags from a node's port to another node, or back to the same, for a new adder. */
export function connectGesture(picture: Picture, id: number): Gesture {
  const { nodes } = picture.diagram;
  const port = sideOf(picture, id, 1);
  return {
    look(point) {
      const over = targetAt(picture, point);
      const text =
        over === undefined ? "Drop on a node to add the two" : `Add ${nodes[id].label} and ${nodes[over].label}`;
      return { over, wire: [port, point], caption: { at: point, text, tone: over === undefined ? "plain" : "good" } };
    },
    drop(point) {
      const over = targetAt(picture, point);
      return over === undefined ? undefined : () => askForAdder(id, over);
    },
  };
}

export function marqueeGesture({ places }: Picture, start: Point): Gesture {
  return {
    look: (point) => ({ marquee: boxAround([start, point]) }),
    drop(point) {
      const inside = [...places.keys()].filter((id) => contains(boxAround([start, point]), places[id]));
      return () => select([...new Set([...useUi.getState().selection, ...inside])]);
    },
  };
}

// Turns a press on the drawing into a click or a drag.
import type { Slot } from "@tapsmith/adder-graph";
import { timer } from "d3";
import { flushSync } from "react-dom";
import { select, useUi } from "../../../store/ui.ts";
import { type Point, terminalWidth } from "../drawing/geometry.ts";
import { currentPicture, type Picture } from "../picture.ts";
import { hold } from "../shown.ts";
import { pictureToEdit } from "./commit.ts";
import { connectGesture, type Gesture, marqueeGesture, outputsGesture, rewireGesture } from "./gestures.ts";
import { moveGesture } from "./move-gesture.ts";
import { askForAdder } from "./questions.ts";
import { camera, focusControl, useEditor } from "./state.ts";

/** A click that moves less than this edits nothing. */
const SLACK_PIXELS = 3;

/** What a drag needs is made ready on the press, as the first move shares its task with the painting of a frame. */
interface Grip {
  press?(): void;
  click(): void;
  /** Left out where the camera takes the drag. */
  drag?(picture: Picture): Gesture;
}

function dataOf(target: EventTarget | null, name: string): string | undefined {
  return (target as Element | null)?.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
}

/** The node that an element belongs to. */
export function nodeOf(target: EventTarget | null): number | undefined {
  const id = dataOf(target, "node") ?? dataOf(target, "port") ?? dataOf(target, "outputs");
  return id === undefined ? undefined : Number(id);
}

function selectAndType(id: number, control: string): void {
  flushSync(() => select([id]));
  focusControl(control);
}

function wireGrip(pressed: Picture, slot: Slot): Grip {
  const wire = pressed.routes().wires.find(({ to, term }) => to === slot.node && term === slot.term);
  if (!wire || pressed.diagram.nodes[slot.node].kind !== "adder") return { click: () => select([slot.node]) };
  const gesture = rewireGesture(pressed, slot, [wire.end[0] - terminalWidth(wire.text) - 2, wire.end[1]]);
  return {
    click: () => selectAndType(slot.node, `shift ${slot.term}`),
    drag: () => gesture,
  };
}

function gripOf({ target, shiftKey }: PointerEvent, start: Point, pressed: Picture): Grip {
  const wire = dataOf(target, "terminal") ?? dataOf(target, "edge");
  if (wire) {
    const [node, term] = wire.split(".").map(Number);
    return wireGrip(pressed, { node, term });
  }
  const id = nodeOf(target);
  if (id === undefined) {
    return shiftKey ? { click() {}, drag: (picture) => marqueeGesture(picture, start) } : { click: () => select([]) };
  }
  if (dataOf(target, "port"))
    return { click: () => askForAdder(id, id), drag: (picture) => connectGesture(picture, id) };
  if (dataOf(target, "outputs"))
    return { click: () => select([id]), drag: (picture) => outputsGesture(picture, id, start) };
  const { selection } = useUi.getState();
  const selected = selection.includes(id);
  return {
    press: () => selected || select(shiftKey ? [...selection, id] : [id]),
    click: () => selected && select(shiftKey ? selection.filter((other) => other !== id) : [id]),
    drag: (picture) => moveGesture(picture, id, useUi.getState().selection, start),
  };
}

/** Follows one press until it is let go, or given up with Escape. */
export function press(down: PointerEvent): void {
  const pressed = currentPicture();
  if (down.button !== 0 || !down.isPrimary || !pressed) return;
  const grip = gripOf(down, camera.toDrawing(down), pressed);
  grip.press?.();
  useEditor.setState({ hovered: undefined });
  const listening = new AbortController();
  const release = hold(end);
  let gesture: Gesture | undefined;
  let travelled = false;
  let latest = down;
  const isFree = () => latest.ctrlKey || latest.metaKey;
  const show = () => gesture && useEditor.setState({ drag: gesture.look(camera.toDrawing(latest), isFree()) });
  const panning = timer(() => gesture && camera.followPointer(latest) && show());

  function end(): void {
    gesture = undefined;
    listening.abort();
    panning.stop();
    useEditor.setState({ drag: undefined });
    release();
  }

  function move(event: PointerEvent): void {
    latest = event;
    if (travelled) show();
    else if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLACK_PIXELS) {
      travelled = true;
      const picture = grip.drag && pictureToEdit();
      gesture = picture && grip.drag?.(picture);
      if (gesture) camera.element?.setPointerCapture(down.pointerId);
      // The first look may change every node, so it has a task of its own.
      setTimeout(show);
    }
  }

  async function letGo(event: PointerEvent): Promise<void> {
    latest = event;
    listening.abort();
    panning.stop();
    try {
      if (!travelled) return grip.click();
      const commit = gesture?.drop(camera.toDrawing(event), isFree());
      if (commit && !pressed?.lively) await new Promise((nextTask) => setTimeout(nextTask));
      if (gesture) commit?.();
    } finally {
      end();
    }
  }

  function giveUp(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    end();
  }

  const options = { signal: listening.signal, capture: true };
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", letGo, options);
  addEventListener("pointercancel", end, options);
  addEventListener("keydown", giveUp, options);
}

import { type D3DragEvent, drag, select } from "d3";
import { type RefObject, useEffect, useRef } from "react";

/** A click that moves less than this edits nothing. */
const SLACK_PIXELS = 3;

export interface Drag {
  /** The pointer, in the coordinates of the element's parent. */
  readonly x: number;
  readonly y: number;
  /** How far it has come, in the same coordinates. */
  readonly dx: number;
  readonly dy: number;
  /** Ctrl or Cmd is held, which turns snapping off. */
  readonly free: boolean;
  /** The same object throughout the drag. */
  readonly gesture: object;
}

interface Handlers {
  move(drag: Drag): void;
  end?(drag: Drag): void;
}

/** Makes an SVG element draggable. */
export function useDrag<E extends SVGElement>(handlers: Handlers): RefObject<E | null> {
  const element = useRef<E>(null);
  const latest = useRef(handlers);
  latest.current = handlers;
  useEffect(() => {
    if (!element.current) return;
    type Event = D3DragEvent<E, unknown, unknown>;
    const behaviour = drag<E, unknown>()
      .filter(({ button }: MouseEvent) => !button)
      .clickDistance(SLACK_PIXELS)
      .on("start", (start: Event) => {
        const gesture = { began: false };
        const { clientX, clientY } = start.sourceEvent;
        const toDrag = ({ x, y, sourceEvent }: Event): Drag => ({
          ...{ x, y, dx: x - start.x, dy: y - start.y },
          free: sourceEvent.ctrlKey || sourceEvent.metaKey,
          gesture,
        });
        start.on("drag", (event: Event) => {
          gesture.began ||= !(
            Math.hypot(event.sourceEvent.clientX - clientX, event.sourceEvent.clientY - clientY) <= SLACK_PIXELS
          );
          if (gesture.began) latest.current.move(toDrag(event));
        });
        start.on("end", (event: Event) => gesture.began && latest.current.end?.(toDrag(event)));
      });
    const selection = select<E, unknown>(element.current).call(behaviour);
    return () => void selection.on(".drag", null);
  }, []);
  return element;
}

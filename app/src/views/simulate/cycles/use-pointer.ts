import { type PointerEvent, type RefObject, useEffect } from "react";
import { moveCursor, scrollBy, useScope, zoomBy } from "./scope.ts";

const WHEEL_PIXELS_PER_DOUBLING = 250;

/**
 * The mouse on the waveforms: a click or a drag moves the cursor, Ctrl and the wheel zoom, and a sideways wheel scrolls.
 * @param area lies over the waveforms, and gives their left edge
 */
export function usePointer(
  frame: RefObject<HTMLElement | null>,
  area: RefObject<HTMLElement | null>,
): (event: PointerEvent<HTMLElement>) => void {
  useEffect(() => {
    const element = frame.current;
    const onWheel = (event: WheelEvent) => {
      const { deltaX, deltaY, ctrlKey, metaKey, shiftKey, clientX } = event;
      const pixel = Math.max(0, clientX - (area.current?.getBoundingClientRect().left ?? 0));
      if (ctrlKey || metaKey) zoomBy(2 ** (-deltaY / WHEEL_PIXELS_PER_DOUBLING), pixel);
      else if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) scrollBy(deltaX || deltaY);
      else return;
      event.preventDefault();
    };
    // React's own listener is passive, and could not keep the browser from zooming the page.
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  }, [frame, area]);

  return ({ button, clientX, currentTarget, pointerId }) => {
    const box = area.current?.getBoundingClientRect();
    if (button !== 0 || !box || clientX < box.left || clientX > box.right) return;
    const follow = (x: number) => {
      const { left, pixelsPerClock } = useScope.getState();
      moveCursor(Math.floor(left + (x - box.left) / pixelsPerClock), 0);
    };
    follow(clientX);
    currentTarget.setPointerCapture(pointerId);
    currentTarget.onpointermove = (move) => follow(move.clientX);
    currentTarget.onlostpointercapture = () => {
      currentTarget.onpointermove = null;
    };
  };
}

import { startTransition, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Picture } from "../picture.ts";
import { hold } from "../shown.ts";
import { camera } from "./state.ts";

const WIRE_STEPS = 4;
const STEPS = WIRE_STEPS + 1;
/** How long a redrawn graph stays before a search may replace it, so that it can be taken hold of. */
const REST_MS = 600;

export interface Redraw {
  /** The picture whose nodes are on screen. */
  readonly drawn: Picture;
  /** The share of the wires that are the new graph's. */
  readonly wired: number;
  /** Whether any of the drawing is still an earlier graph's. */
  readonly behind: boolean;
}

/** A new large graph is rendered in the background, its wires in parts and then its nodes, so that no task is long. */
export function useRedraw(picture: Picture): Redraw {
  const { diagram, lively } = picture;
  const [progress, setProgress] = useState({ diagram, step: STEPS });
  const step = lively ? STEPS : progress.diagram === diagram ? progress.step : 0;
  const behind = step < STEPS;
  const finished = useRef(picture);

  useEffect(() => {
    if (step < STEPS) startTransition(() => setProgress({ diagram, step: step + 1 }));
  }, [diagram, step]);

  useEffect(() => {
    const release = behind ? hold() : undefined;
    return release && (() => void setTimeout(release, REST_MS));
  }, [behind]);

  // Measuring has the browser style and lay out each part now, which leaves only the painting to the frame's task.
  useLayoutEffect(() => {
    if (step > 0) camera.element?.getBoundingClientRect();
  }, [step]);

  useLayoutEffect(() => {
    if (!behind) finished.current = picture;
  });
  return { drawn: behind ? finished.current : picture, wired: Math.min(1, step / WIRE_STEPS), behind };
}

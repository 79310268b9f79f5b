import { type RefObject, useLayoutEffect, useRef } from "react";
import { useSize } from "../../../kit/use-size.ts";
import type { Box } from "../drawing/geometry.ts";
import type { Picture } from "../picture.ts";
import { camera } from "./state.ts";

/** Fits a new graph to the window, and follows the search and the window until the user arranges or steers. */
export function useFraming(
  frame: RefObject<HTMLElement | null>,
  { chosen, diagram, lively }: Picture,
  bounds: Box,
): void {
  const { width, height } = useSize(frame);
  const arranged = chosen.positions !== undefined;
  const last = useRef<Pick<Picture, "diagram"> & { width: number }>(undefined);

  useLayoutEffect(() => {
    if (width * height === 0) return;
    const before = last.current?.diagram;
    // An edit changes only the graph, and adopting its outputs only the rows.
    const isNew =
      diagram.pipelined !== before?.pipelined || (diagram.rows !== before.rows && diagram.graph !== before.graph);
    if (isNew || (!camera.steered && (!arranged || width !== last.current?.width)))
      camera.fit(bounds, { loosely: !lively });
    last.current = { diagram, width };
  }, [diagram, bounds, width, height, arranged, lively]);
}

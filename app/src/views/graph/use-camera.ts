import { extent, select, zoom, zoomIdentity } from "d3";
import { type RefObject, useCallback, useEffect, useState } from "react";
import type { Point } from "./layout.ts";

const PADDING = 70;
const LARGEST_FIT = 1.3;

/** Pans and zooms `scene` inside `canvas`, without rendering anything again. */
export function useCamera(canvas: RefObject<SVGSVGElement | null>, scene: RefObject<SVGGElement | null>) {
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.02, 4])
      .on("zoom", ({ transform }) => scene.current?.setAttribute("transform", transform)),
  );
  useEffect(() => {
    if (canvas.current) select(canvas.current).call(behaviour);
  }, [canvas, behaviour]);

  return useCallback(
    (points: readonly Point[]) => {
      if (!canvas.current) return;
      const { width, height } = canvas.current.getBoundingClientRect();
      const [left = 0, right = 0] = extent(points, ([x]) => x);
      const [top = 0, bottom = 0] = extent(points, ([, y]) => y);
      const scale = Math.min(LARGEST_FIT, width / (right - left + 2 * PADDING), height / (bottom - top + 2 * PADDING));
      const centred = zoomIdentity
        .translate(width / 2, height / 2)
        .scale(scale)
        .translate(-(left + right) / 2, -(top + bottom) / 2);
      select(canvas.current).call(behaviour.transform, centred);
    },
    [canvas, behaviour],
  );
}

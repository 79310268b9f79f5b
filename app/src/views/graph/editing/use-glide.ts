import { easeCubicOut, timer } from "d3";
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Diagram } from "../drawing/diagram.ts";
import type { Point } from "../drawing/geometry.ts";

const GLIDE_MS = 200;

/** The places on their way from where the nodes were last drawn, so that the eye can follow an edit. */
export function useGlide({ nodes }: Diagram, goal: readonly Point[], atOnce: boolean): readonly Point[] {
  const drawn = useRef(new Map<string, Point>());
  const [frame, setFrame] = useState<{ goal: readonly Point[]; places: readonly Point[] }>();

  useLayoutEffect(() => {
    const from = nodes.map(({ id, key }) => drawn.current.get(key) ?? goal[id]);
    if (atOnce || `${from}` === `${goal}` || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    setFrame({ goal, places: from });
    const ticks = timer((elapsed) => {
      const share = easeCubicOut(Math.min(1, elapsed / GLIDE_MS));
      const between = (a: number, b: number) => Math.round(a + (b - a) * share);
      const places = from.map(([x, y], id): Point => [between(x, goal[id][0]), between(y, goal[id][1])]);
      setFrame(share < 1 ? { goal, places } : undefined);
      if (share === 1) ticks.stop();
    });
    return () => {
      ticks.stop();
      setFrame(undefined);
    };
  }, [nodes, goal, atOnce]);

  const places = frame?.goal === goal ? frame.places : goal;
  useEffect(() => {
    drawn.current = new Map(nodes.map(({ id, key }) => [key, places[id]]));
  });
  return places;
}

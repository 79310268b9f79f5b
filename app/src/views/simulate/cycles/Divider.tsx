import type { KeyboardEvent, PointerEvent } from "react";
import { useScope } from "./scope.ts";

const [LEAST_SHARE, MOST_SHARE, KEY_STEP] = [0.15, 0.8, 0.05];

function share(graphShare: number): void {
  useScope.setState({ graphShare: Math.max(LEAST_SHARE, Math.min(MOST_SHARE, graphShare)) });
}

function onPointerMove({ currentTarget, pointerId, clientY }: PointerEvent<HTMLElement>): void {
  const box = currentTarget.closest(".cycles")?.getBoundingClientRect();
  if (box && currentTarget.hasPointerCapture(pointerId)) share((box.bottom - clientY) / box.height);
}

function onKeyDown({ key }: KeyboardEvent): void {
  const direction = { ArrowUp: 1, ArrowDown: -1 }[key];
  if (direction) share(useScope.getState().graphShare + direction * KEY_STEP);
}

/** Shares the height between the waveforms and the graph. */
export function Divider() {
  const graphShare = useScope((scope) => scope.graphShare);
  return (
    <hr
      className="divider"
      tabIndex={0}
      aria-label="Height of the graph"
      aria-valuenow={Math.round(100 * graphShare)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      {...{ onPointerMove, onKeyDown }}
    />
  );
}

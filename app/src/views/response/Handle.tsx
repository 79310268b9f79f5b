import { type KeyboardEvent, useState } from "react";
import { type Drag, useDrag } from "../../kit/use-drag.ts";

interface Props {
  label: string;
  value: number;
  text: string;
  /** The line that is dragged, across its own direction. */
  line: { x1: number; y1: number; x2: number; y2: number };
  /** Where on it the grip sits. */
  grip: { x: number; y: number };
  onDrag(drag: Drag): void;
  /** Positive is rightward or upward. */
  onNudge(steps: number): void;
}

/** A line of the specification that can be dragged, or nudged with the arrow keys. */
export function Handle({ label, value, text, line, grip, onDrag, onNudge }: Props) {
  const [dragging, setDragging] = useState(false);
  const upright = line.x1 === line.x2;
  const ref = useDrag<SVGGElement>({
    move(drag) {
      setDragging(true);
      onDrag(drag);
    },
    end: () => setDragging(false),
  });

  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    onNudge(direction * (event.shiftKey ? 10 : 1));
  }

  const [width, height] = upright ? [7, 20] : [20, 7];
  return (
    <>
      {" "}
      <g
        ref={ref}
        className={`handle ${upright ? "upright" : "level"} ${dragging ? "dragging" : ""}`}
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuenow={value}
        aria-valuetext={text}
        onKeyDown={onKeyDown}
      >
        <line className="reach" {...line} />
        <line className="guide" {...line} />
        <rect x={grip.x - width / 2} y={grip.y - height / 2} width={width} height={height} rx={3} />
      </g>
      <text x={grip.x + (upright ? 9 : 0)} y={grip.y + (upright ? 4 : -9)} textAnchor={upright ? "start" : "middle"}>
        {text}
      </text>
    </>
  );
}

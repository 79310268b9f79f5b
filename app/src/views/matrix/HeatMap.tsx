import type { Changes } from "@tapsmith/engine";
import { type MouseEvent, useRef } from "react";
import { useSize } from "../../kit/use-size.ts";
import { withMinus } from "../graph/drawing/notation.ts";
import { moveCursor, useCursor } from "./grid/cursor.ts";

const [WIDEST_CELL, TALLEST_CELL] = [56, 34];
/** Cells with less room show no figures. */
const [TEXT_WIDTH, TEXT_HEIGHT] = [20, 13];
const [SUM_WIDTH, SUM_HEIGHT] = [34, 20];

/** The cells of each size of change as one path, so that 64 by 64 is no more to draw than 4 by 4. */
function pathsOf(entries: Changes["entries"], [width, height]: readonly number[], gap: number): Map<number, string> {
  const paths = new Map<number, string>();
  const box = `h${width - gap}v${height - gap}h${gap - width}z`;
  for (const [k, row] of entries.entries()) {
    for (const [n, change] of row.entries())
      paths.set(change, `${paths.get(change) ?? ""}M${n * width} ${k * height}${box}`);
  }
  return paths;
}

/** What the allowed error did to each entry, with the sums of the rows and columns. A click shows an entry in the grid. */
export function HeatMap({ changes: { entries, rows, columns, count } }: { changes: Changes }) {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const [row, column] = useCursor(({ cell }) => cell);
  const width = Math.max(1, Math.min(WIDEST_CELL, Math.floor((room.width - SUM_WIDTH) / columns.length)));
  const height = Math.max(1, Math.min(TALLEST_CELL, Math.floor((room.height - SUM_HEIGHT) / rows.length)));
  const hasFigures = width >= TEXT_WIDTH && height >= TEXT_HEIGHT;
  const gap = Math.min(width, height) > 6 ? 1 : 0;
  const largest = Math.max(1, ...entries.flat().map(Math.abs));
  const figure = (k: number, n: number, text: string | number, className?: string) => (
    <text
      key={`${k} ${n}`}
      x={n * width + (n < columns.length ? width : SUM_WIDTH) / 2}
      y={k * height + (k < rows.length ? height : SUM_HEIGHT) / 2}
      className={className}
    >
      {text}
    </text>
  );

  function onClick({ currentTarget, clientX, clientY }: MouseEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    moveCursor([Math.floor((clientY - top) / height), Math.floor((clientX - left) / width)]);
    useCursor.setState({ showing: "built" });
  }

  return (
    <div className="heat-map" ref={frame}>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the grid of built entries shows the same by keyboard */}
      <svg
        role="img"
        aria-label={`Heat map of the ${count} changed entries`}
        width={width * columns.length + (hasFigures ? SUM_WIDTH : 0)}
        height={height * rows.length + (hasFigures ? SUM_HEIGHT : 0)}
        onClick={onClick}
      >
        {[...pathsOf(entries, [width, height], gap)].map(([change, path]) => (
          <path
            key={change}
            d={path}
            className={change === 0 ? undefined : change > 0 ? "raised" : "lowered"}
            fillOpacity={change === 0 ? 1 : (hasFigures ? 0.45 : 1) * (0.25 + (0.75 * Math.abs(change)) / largest)}
          />
        ))}
        {hasFigures && [
          ...entries.flatMap((line, k) =>
            line.map((change, n) => change !== 0 && figure(k, n, change > 0 ? `+${change}` : withMinus(change))),
          ),
          ...rows.map((sum, k) => figure(k, columns.length, sum, "sum")),
          ...columns.map((sum, n) => figure(rows.length, n, sum, "sum")),
          figure(rows.length, columns.length, "Σ", "sum"),
        ]}
        {row < rows.length && column < columns.length && (
          <rect x={column * width} y={row * height} width={width - gap} height={height - gap} />
        )}
      </svg>
    </div>
  );
}

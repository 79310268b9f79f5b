import "./tradeoff.css";
import { curveStepAfter, extent, line, scaleLinear, scaleLog } from "d3";
import { useRef } from "react";
import { useSize } from "../use-size.ts";
import type { Axes, Axis } from "./front.ts";
import { outlineOf } from "./Mark.tsx";

const MARGIN = { left: 62, right: 18, top: 10, bottom: 40 };
/** Figures that span this factor get a log axis. */
const LOG_SPAN = 12;

interface Props<T> extends Axes<T> {
  points: readonly T[];
  /** From `paretoFront`. */
  front: readonly T[];
  /** It gets a ring. */
  current?: T;
  lit?: T;
  nameOf(point: T): string;
  shapeOf?(point: T): number;
  onLight(point: T | undefined): void;
  onPick(point: T): void;
}

function scaleOf<T>({ of }: Axis<T>, points: readonly T[], pixels: readonly [number, number]) {
  const values = points.map((point) => of(point) ?? Number.NaN).filter(Number.isFinite);
  const [least = 0, most = 1] = extent(values);
  const isLog = least > 0 && most / least >= LOG_SPAN;
  const isWhole = values.every(Number.isInteger);
  const room = Math.max(isWhole ? 0.5 : 0.01, (most - least) / 14);
  const scale = isLog
    ? scaleLog([least / 1.25, most * 1.25], pixels)
    : scaleLinear([least - room, most + room], pixels);
  const isRound = (tick: number) => (most / least > 3000 ? /^1e/ : /^[125]e/).test(tick.toExponential());
  const ticks = isLog
    ? scale.ticks().filter(isRound)
    : scale.ticks(6).filter((tick) => !isWhole || Number.isInteger(tick));
  // A figure with no limit, such as the SNR of an exact result, stands at the edge.
  return { ticks, scale, at: (point: T) => scale.clamp(true)(Math.min(of(point) ?? 0, Number.MAX_VALUE)) };
}

/** One figure against another, filling its parent. A table beside it must offer the same by keyboard. */
export function TradeoffChart<T>({ points, front, current, lit, nameOf, shapeOf, onLight, onPick, ...axes }: Props<T>) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [bottom, right] = [height - MARGIN.bottom, width - MARGIN.right];
  const isDrawn = (point: T) => axes.x.of(point) !== undefined && axes.y.of(point) !== undefined;
  const all = current ? [...points, current] : points;
  const [x, y] = [scaleOf(axes.x, all, [MARGIN.left, right]), scaleOf(axes.y, all, [bottom, MARGIN.top])];
  const place = (point: T) => `translate(${x.at(point)} ${y.at(point)})`;
  const label = `${axes.y.label} against ${axes.x.label}, with the best trade-offs joined`;
  return (
    <div className="tradeoff-chart" ref={frame}>
      {width > 0 && (
        <svg width={width} height={height} role="img" aria-label={label}>
          {x.ticks.map((tick) => (
            <g key={tick} transform={`translate(${x.scale(tick)})`}>
              <line y1={MARGIN.top} y2={bottom} />
              <text y={bottom + 15}>{tick.toLocaleString("en")}</text>
            </g>
          ))}
          {y.ticks.map((tick) => (
            <g key={tick} transform={`translate(0 ${y.scale(tick)})`}>
              <line x1={MARGIN.left} x2={right} />
              <text className="end" x={MARGIN.left - 6} y={4}>
                {tick.toLocaleString("en")}
              </text>
            </g>
          ))}
          <text x={(MARGIN.left + right) / 2} y={height - 8}>
            {axes.x.label}
          </text>
          <text transform={`translate(14 ${bottom / 2}) rotate(-90)`}>{axes.y.label}</text>
          <path className="front" d={line(x.at, y.at).curve(curveStepAfter)(front) ?? ""} />
          {current && isDrawn(current) && <circle className="current" transform={place(current)} r={10} />}
          {/* Of the points in one place, the best is drawn on top. */}
          {[...points.filter((point) => isDrawn(point) && !front.includes(point)), ...front].map((point) => (
            <path
              key={nameOf(point)}
              className={front.includes(point) ? "mark best" : "mark"}
              transform={place(point)}
              d={outlineOf(shapeOf?.(point) ?? 0, point === lit ? 130 : undefined)}
              onPointerEnter={() => onLight(point)}
              onPointerLeave={() => onLight(undefined)}
              onPointerUp={() => onPick(point)}
            />
          ))}
          {lit && points.includes(lit) && isDrawn(lit) && (
            <text
              className={`lit ${x.at(lit) > 0.7 * width ? "end" : x.at(lit) < 0.3 * width ? "start" : ""}`}
              x={x.at(lit)}
              y={y.at(lit) + (y.at(lit) < 40 ? 24 : -14)}
            >
              {nameOf(lit)}
            </text>
          )}
        </svg>
      )}
    </div>
  );
}

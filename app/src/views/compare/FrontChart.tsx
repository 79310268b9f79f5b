import { curveStepAfter, extent, line, scaleLinear } from "d3";
import { paretoFront } from "./front.ts";

const [WIDTH, HEIGHT] = [330, 340];
const MARGIN = { left: 46, right: 14, top: 14, bottom: 40 };

export interface ChartPoint {
  readonly label: string;
  readonly adders: number;
  readonly depth: number;
  adopt(): void;
}

interface Props {
  points: readonly ChartPoint[];
  /** The design's graph as it stands. */
  current: { adders: number; depth: number };
  lit?: string;
  onLight(label: string | undefined): void;
}

function axis(values: readonly number[], pixels: readonly [number, number]) {
  const [least = 0, most = 1] = extent(values);
  const room = Math.max(0.5, (most - least) / 14);
  const scale = scaleLinear([least - room, most + room], pixels);
  return { scale, ticks: scale.ticks(7).filter(Number.isInteger) };
}

/** Adders against depth. The table beside it offers the same by keyboard. */
export function FrontChart({ points, current, lit, onLight }: Props) {
  const all = [...points, current];
  const [bottom, right] = [HEIGHT - MARGIN.bottom, WIDTH - MARGIN.right];
  const x = axis(
    all.map(({ depth }) => depth),
    [MARGIN.left, right],
  );
  const y = axis(
    all.map(({ adders }) => adders),
    [bottom, MARGIN.top],
  );
  const at = ({ depth, adders }: Props["current"]) => ({ cx: x.scale(depth), cy: y.scale(adders) });
  const front = paretoFront(points);
  const steps = line<ChartPoint>(
    (point) => at(point).cx,
    (point) => at(point).cy,
  ).curve(curveStepAfter);
  const litPoint = points.find(({ label }) => label === lit);
  return (
    <svg
      className="front-chart"
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label="Adders against depth, with the best trade-offs joined"
    >
      {x.ticks.map((tick) => (
        <g key={tick} transform={`translate(${x.scale(tick)})`}>
          <line y1={MARGIN.top} y2={bottom} />
          <text y={bottom + 15}>{tick}</text>
        </g>
      ))}
      {y.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y.scale(tick)})`}>
          <line x1={MARGIN.left} x2={right} />
          <text x={MARGIN.left - 13} y={4}>
            {tick}
          </text>
        </g>
      ))}
      <text x={(MARGIN.left + right) / 2} y={HEIGHT - 6}>
        Depth (adders in a chain)
      </text>
      <text transform={`translate(11 ${bottom / 2}) rotate(-90)`}>Adders</text>
      <path d={steps(front) ?? ""} />
      <circle className="current" {...at(current)} r={9} />
      {/* Of the points in one place, the first is drawn on top. */}
      {points.toReversed().map((point) => (
        <circle
          key={point.label}
          className={front.includes(point) ? "best" : "other"}
          {...at(point)}
          r={point === litPoint ? 6.5 : 4.5}
          onPointerEnter={() => onLight(point.label)}
          onPointerLeave={() => onLight(undefined)}
          onPointerUp={point.adopt}
        />
      ))}
      {litPoint && (
        <text
          className="lit"
          x={Math.min(Math.max(at(litPoint).cx, 110), WIDTH - 80)}
          y={at(litPoint).cy + (at(litPoint).cy < 40 ? 24 : -14)}
        >
          {litPoint.label}
        </text>
      )}
    </svg>
  );
}

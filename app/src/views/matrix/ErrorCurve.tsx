import { adderCount, type ErrorPoint } from "@tapsmith/adder-graph";
import type { Changes, SolvedMatrix } from "@tapsmith/engine";
import { type KeyboardEvent, useMemo } from "react";
import { Note } from "../../kit/Notices.tsx";
import type { Series } from "../../kit/plot/layout.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { counted, roundStep } from "../../kit/quantity.ts";
import { Tip } from "../../kit/Tip.tsx";
import { setField } from "../../store/design.ts";
import { useErrorCurve } from "./use-error-curve.ts";

const HELP =
  "What a quick search needs when each row and each column may change by so much. The full search, whose result for your design is " +
  "the ring, often saves a few more.";
const TICKS = 6;

function allow({ limit }: ErrorPoint): void {
  setField(["allowedError"], limit === 0 ? undefined : { row: limit, column: limit });
}

function Stop({ point, x, y }: { point: ErrorPoint; x: number; y: number }) {
  const label = `Allow ${point.limit === 0 ? "no error" : `an error of ${point.limit}`}: ${counted(point.adders, "adder")}`;
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    allow(point);
  }
  return (
    <Tip text={label}>
      {/* biome-ignore lint/a11y/useSemanticElements: SVG has no button */}
      <circle
        className="stop"
        cx={x}
        cy={y}
        r={4}
        role="button"
        tabIndex={0}
        aria-label={label}
        onClick={() => allow(point)}
        onKeyDown={onKeyDown}
      />
    </Tip>
  );
}

/** Whole numbers only, as both axes count. */
function axisOver(title: string, values: readonly number[]) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const step = Math.max(1, roundStep((most - least) / (TICKS / 2) || 1));
  const margin = Math.max(0.5, 0.08 * (most - least));
  const first = step * Math.floor(least / step);
  const ticks = Array.from({ length: 2 + (most - first) / step }, (_, index) => first + index * step);
  return { title, range: [least - margin, most + margin] as const, ticks: ticks.map((at) => [at, `${at}`] as const) };
}

export function ErrorCurve({ solved, changes }: { solved: SolvedMatrix; changes: Changes }) {
  const { points, done, error } = useErrorCurve(solved);
  const { row, column } = solved.design.allowedError;
  const own = {
    limit: changes.count === 0 ? 0 : Math.max(row ?? Math.max(...changes.rows), column ?? Math.max(...changes.columns)),
    adders: adderCount(solved.multiplier.graph),
  };
  const series = useMemo(
    (): Series[] => [{ name: "Adders", x: points.map(({ limit }) => limit), y: points.map(({ adders }) => adders) }],
    [points],
  );
  const all = [...points, own];
  return (
    <section className="pane" aria-label="Adders against error" aria-busy={!done}>
      <div className="toolbar">
        <Tip text={HELP}>
          <h2>Adders against error</h2>
        </Tip>
        <span className="hint">{done ? "Click a point to allow its error" : "Working it out"}</span>
      </div>
      {error && <Note tone="error">{error}</Note>}
      <Plot
        label="Adders against the allowed error"
        series={series}
        x={axisOver(
          "Allowed error per row and per column (LSB of an entry)",
          all.map(({ limit }) => limit),
        )}
        y={axisOver(
          "Adders",
          all.map(({ adders }) => adders),
        )}
        overlay={(x, y) => (
          <>
            <circle className="own" cx={x(own.limit)} cy={y(own.adders)} r={8} />
            {points.map((point) => (
              <Stop key={point.limit} point={point} x={x(point.limit)} y={y(point.adders)} />
            ))}
          </>
        )}
      />
    </section>
  );
}

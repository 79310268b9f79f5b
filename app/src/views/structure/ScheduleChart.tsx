import "./schedule.css";
import type { Schedule } from "@tapsmith/cores";
import { type CSSProperties, useState } from "react";

type Row = Schedule["units"][number];
type Span = Row["spans"][number];

/** In pixels. A chart whose steps would be narrower scrolls sideways. */
const STEP = { labelled: 38, least: 16 };
const MOST_LABELLED_STEPS = 128;
const CHARACTER_WIDTH = 5.6;
const LEAST_TICK_GAP = 36;

const colourOf = (level: number) =>
  ({ "--level": level === 0 ? "var(--faint)" : `oklch(0.66 0.15 ${(118 + 137 * level) % 360})` }) as CSSProperties;

interface Scale extends Pick<Schedule, "from" | "to" | "step"> {
  /** The least width of a step. */
  readonly pixels: number;
}

/** Where some steps stand in a track, cut to those that are shown. */
function placeOf(scale: Scale, span: Pick<Span, "from" | "to">) {
  const [from, to] = [Math.max(span.from, scale.from), Math.min(span.to, scale.to)];
  const share = (steps: number) => `${(100 * steps) / (scale.to - scale.from)}%`;
  return { steps: to - from, style: { left: share(from - scale.from), width: share(to - from) } };
}

function Track({ row, scale }: { row: Row; scale: Scale }) {
  return (
    <div className="schedule-row">
      <span className="name">{row.name}</span>
      <div className="track">
        {row.spans.map((span) => {
          const { from, to, level, label } = span;
          const { steps, style } = placeOf(scale, span);
          if (steps <= 0) return null;
          const when = to - from > 1 ? `${scale.step}s ${from} to ${to - 1}` : `${scale.step} ${from}`;
          const fits = (label.length + 0.5) * CHARACTER_WIDTH <= steps * scale.pixels;
          return (
            <span key={from} data-level={level} style={{ ...style, ...colourOf(level) }} title={`${label}: ${when}`}>
              {fits ? label : level || "x"}
            </span>
          );
        })}
      </div>
    </div>
  );
}

function Axis({ scale }: { scale: Scale }) {
  const { from, to, step, pixels } = scale;
  const every = pixels >= LEAST_TICK_GAP ? 1 : 4;
  const ticks = Array.from({ length: to - from }, (_, k) => from + k).filter((tick) => tick % every === 0);
  return (
    <div className="schedule-row axis">
      <span className="name">{step}</span>
      <div className="track">
        {ticks.map((tick) => (
          <span key={tick} style={placeOf(scale, { from: tick, to: tick + 1 }).style}>
            {tick}
          </span>
        ))}
      </div>
    </div>
  );
}

/** Which level has each unit of a folded core in each step, and how long each register holds its word. */
export function ScheduleChart({ schedule }: { schedule: Schedule }) {
  const { from, to, units, registers, caption } = schedule;
  const [picked, pick] = useState<number>();
  const levels = [...new Set([...units, ...registers].flatMap(({ spans }) => spans.map(({ level }) => level)))];
  const only = levels.find((level) => level === picked);
  const scale = { ...schedule, pixels: to - from <= MOST_LABELLED_STEPS ? STEP.labelled : STEP.least };
  const tracks = (title: string, rows: readonly Row[]) => (
    <>
      {rows.length > 0 && <h3>{title}</h3>}
      {rows.map((row) => {
        const spans = row.spans.filter(({ level }) => only === undefined || level === only);
        return <Track key={row.name} row={{ ...row, spans }} scale={scale} />;
      })}
    </>
  );
  return (
    <section className="schedule" aria-label="Schedule">
      <header>
        <h2>Schedule</h2>
        {levels
          .sort((a, b) => a - b)
          .map((level) => (
            <button
              key={level}
              type="button"
              style={colourOf(level)}
              title="Show this alone"
              aria-pressed={level === only}
              onClick={() => pick(level === only ? undefined : level)}
            >
              {level === 0 ? "Samples" : `Level ${level}`}
            </button>
          ))}
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div className="schedule-scroll" tabIndex={0}>
        <div className="schedule-rows" style={{ "--steps": to - from, "--step": `${scale.pixels}px` } as CSSProperties}>
          <Axis scale={scale} />
          {tracks("At work", units)}
          {tracks("Register lifetimes", registers)}
        </div>
      </div>
      <p className="hint">{caption}</p>
    </section>
  );
}

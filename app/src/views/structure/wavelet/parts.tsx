// What the drawings of a level share: two rails, the split into even and odd samples, and the symbols on them.
import type { Direction } from "@tapsmith/cores";
import type { ReactNode } from "react";
import { fractionText } from "../../../kinds/dwt/notation.ts";

export const RADIUS = 9;
const LINE = 14;
/** For the samples' side, and for the bands'. */
const SPLIT = 132;
const BANDS = 64;
const MARGIN = 32;

export const widthOfText = (lines: readonly string[]): number =>
  6.3 * Math.max(0, ...lines.map(({ length }) => length));

export function Arrow({ d }: { d: string }) {
  return <path d={d} markerEnd="url(#level-arrow)" />;
}

export function Adder({ x, y, subtracts }: { x: number; y: number; subtracts?: boolean }) {
  return (
    <g className="arithmetic">
      <circle cx={x} cy={y} r={RADIUS} />
      <path d={`M${x - 4} ${y}h8${subtracts ? "" : "m-4 -4v8"}`} />
    </g>
  );
}

export function Joint({ x, y }: { x: number; y: number }) {
  return <circle className="joint" cx={x} cy={y} r={2.5} />;
}

export const heightOfBox = (lines: number): number => LINE * lines + 28;

/** Centred on its place. */
export function Box(props: { x: number; y: number; width: number; title: string; lines: readonly string[] }) {
  const { x, y, width, title, lines } = props;
  const height = heightOfBox(lines.length);
  return (
    <g className="arithmetic" transform={`translate(${x} ${y - height / 2})`}>
      <rect x={-width / 2} width={width} height={height} rx={10} />
      <text className="label" y={18}>
        {title}
      </text>
      {[...lines.entries()].map(([row, line]) => (
        <text key={row} className="constant" y={33 + LINE * row}>
          {line}
        </text>
      ))}
    </g>
  );
}

export function Stage({ x, y, text }: { x: number; y: number; text: string }) {
  return (
    <>
      <rect x={x - 14} y={y - 11} width={28} height={22} rx={2} />
      <text className="constant" x={x} y={y + 4}>
        {text}
      </text>
    </>
  );
}

export const widthOfGains = (gains: readonly number[]): number =>
  gains.every((gain) => gain === 1) ? 0 : Math.max(56, widthOfText(gains.map(fractionText)) + 12);

/** A multiplier on each rail, unless it is by 1. */
export function Gains({ x, gap, gains }: { x: number; gap: number; gains: readonly number[] }) {
  return [0, gap].map(
    (y, rail) =>
      gains[rail] !== 1 && (
        <g key={y} className="arithmetic">
          <path className="gain" d={`M${x - 10} ${y - 11}l22 11l-22 11z`} />
          <text className="constant" x={x} y={y + (rail ? 26 : -18)}>
            {fractionText(gains[rail])}
          </text>
        </g>
      ),
  );
}

interface LevelProps {
  description: string;
  direction: Direction;
  /** Of what lies on the rails, which starts at x = 0. The rails lie at y = 0 and y = `gap`. */
  width: number;
  gap: number;
  /** For each rail, the samples that it starts with and the band that it ends as. */
  phases: readonly [string, string];
  bands: readonly [string, string];
  /** How far what lies on the rails stands out above and below them. */
  overhang?: number;
  children: ReactNode;
}

/** One level, from the samples to the bands or back. */
export function Level({ description, direction, width, gap, phases, bands, overhang = 0, children }: LevelProps) {
  const isForward = direction === "forward";
  const [left, right] = isForward ? [-SPLIT, width + BANDS] : [-BANDS, width + SPLIT];
  const fromSamples = (distance: number) => (isForward ? left + distance : right - distance);
  const margin = Math.max(MARGIN, overhang + 4);
  const fork = fromSamples(36);
  return (
    <svg
      className="block-diagram level"
      viewBox={`${left} ${-margin} ${right - left} ${gap + 2 * margin}`}
      style={{ minWidth: 0.8 * (right - left), maxWidth: 1.15 * (right - left) }}
      role="img"
      aria-label={description}
    >
      <marker id="level-arrow" viewBox="0 0 8 8" refX={8} refY={4} markerWidth={5} markerHeight={5} orient="auto">
        <polygon points="0,0 8,4 0,8" />
      </marker>
      <Arrow d={`M${isForward ? left : fork} ${gap / 2}h35`} />
      <path d={`M${fork} 0V${gap}`} />
      <text className="label" x={fromSamples(14)} y={gap / 2 - 8}>
        x
      </text>
      {[0, gap].map((y, rail) => (
        <g key={y}>
          {isForward ? <Arrow d={`M${fork} ${y}H${right - 2}`} /> : <path d={`M${left} ${y}H${fork}`} />}
          <Stage x={fromSamples(62)} y={y} text={isForward ? "↓2" : "↑2"} />
          <text x={fromSamples(104)} y={y + (rail ? 17 : -9)}>
            {phases[rail]}
          </text>
          <text className="label" x={isForward ? right - 26 : left + 22} y={y + (rail ? 19 : -9)}>
            {bands[rail]}
          </text>
        </g>
      ))}
      {children}
    </svg>
  );
}

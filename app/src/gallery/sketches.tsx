import type { AdderGraph, Matrix } from "@tapsmith/adder-graph";
import {
  bankOf,
  type ProductSum,
  type Structure,
  spectrum,
  tableOfSum,
  waveletFunctions,
  withoutEndZeros,
} from "@tapsmith/dsp";
import { MAX_TABLE_ENTRIES } from "@tapsmith/engine";
import type { ReactNode } from "react";

export const WIDTH = 240;
export const HEIGHT = 96;
const MARGIN = 14;
const RANGE_DB = 90;
const MOST_NODES = 200;
const MOST_ENTRIES = 12;

const point = (x: number, y: number) => `${x.toFixed(1)},${y.toFixed(1)}`;

/** A filter's response, or its taps where it stops so little that the response is a flat line. */
export function filterSketch(taps: readonly number[]): ReactNode {
  const magnitudes = spectrum(taps, 2 * WIDTH);
  const peak = magnitudes.reduce((most, each) => Math.max(most, each)) || 1;
  const stopped = magnitudes.filter((magnitude) => magnitude < peak / 10).length / magnitudes.length;
  return stopped < 0.03 && taps.length < WIDTH / 2 ? tapsSketch(taps) : responseSketch(magnitudes, peak);
}

function tapsSketch(taps: readonly number[]): ReactNode {
  const [low, high] = [Math.min(0, ...taps), Math.max(1, ...taps)];
  const heightOf = (tap: number) => MARGIN + ((high - tap) * (HEIGHT - 2 * MARGIN)) / (high - low);
  const tips = taps.map((tap, k) => ({
    x: MARGIN + ((k + 0.5) * (WIDTH - 2 * MARGIN)) / taps.length,
    y: heightOf(tap),
  }));
  return (
    <>
      <path className="wires" d={`M${point(MARGIN, heightOf(0))}H${WIDTH - MARGIN}`} />
      <path className="curve" d={tips.map(({ x, y }) => `M${point(x, y)}V${heightOf(0)}`).join("")} />
      {tips.map(({ x, y }) => (
        <circle key={x} cx={x} cy={y} r={taps.length > 20 ? 1.5 : 3} />
      ))}
    </>
  );
}

/** In dB below the peak, from 0 to half the sample rate. */
function responseSketch(magnitudes: Float64Array, peak: number): ReactNode {
  const curve = Array.from(magnitudes, (magnitude, bin) => {
    const depth = Math.min(1.02, (-20 * Math.log10(magnitude / peak)) / RANGE_DB);
    return point((bin * WIDTH) / (magnitudes.length - 1), MARGIN + depth * (HEIGHT - MARGIN));
  }).join(" ");
  return (
    <>
      <polygon className="area" points={`0,${HEIGHT} ${curve} ${WIDTH},${HEIGHT}`} />
      <polyline className="curve" points={curve} />
    </>
  );
}

/** The synthesis wavelet. */
export function waveletSketch(structure: Structure): ReactNode {
  const wavelet = [0, ...withoutEndZeros(waveletFunctions(bankOf(structure), "synthesis", 5).wavelet), 0];
  const [low, high] = [Math.min(...wavelet), Math.max(...wavelet)];
  if (!(high > low && Number.isFinite(high - low))) return undefined;
  const curve = wavelet.map((value, k) =>
    point((k * WIDTH) / (wavelet.length - 1), MARGIN + ((high - value) * (HEIGHT - 2 * MARGIN)) / (high - low)),
  );
  return (
    <>
      <polygon className="area" points={curve.join(" ")} />
      <polyline className="curve" points={curve.join(" ")} />
    </>
  );
}

const POINTS = WIDTH / 2;

function curveOf(values: readonly number[]): string {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const heightOf = (y: number) => MARGIN + ((high - y) * (HEIGHT - 2 * MARGIN)) / (high - low || 1);
  return values.map((y, k) => point((k * WIDTH) / POINTS, heightOf(y))).join(" ");
}

export function sineCosineSketch(): ReactNode {
  return [Math.sin, Math.cos]
    .map((wave) => curveOf(Array.from({ length: POINTS + 1 }, (_, k) => wave((2 * Math.PI * k) / POINTS))))
    .map((curve) => <polyline key={curve} className="curve" points={curve} />);
}

/** The function that a sum makes. A stored mask may be out of range, and then nothing is drawn. */
export function sumSketch(sum: ProductSum): ReactNode {
  const used = sum.products.reduce((all, mask) => all | mask, sum.inverted | 1);
  if (used < 0 || used >= MAX_TABLE_ENTRIES) return undefined;
  const table = tableOfSum(sum, 2 ** (32 - Math.clz32(used)));
  const curve = curveOf(
    Array.from({ length: POINTS + 1 }, (_, k) => table[Math.round((k * (table.length - 1)) / POINTS)]),
  );
  return (
    <>
      <polygon className="area" points={`0,${HEIGHT} ${curve} ${WIDTH},${HEIGHT}`} />
      <polyline className="curve" points={curve} />
    </>
  );
}

/** A dot for each entry of its corner, as large as the entry is, and hollow if that is negative. */
export function matrixSketch(rows: Matrix): ReactNode {
  const corner = rows.slice(0, MOST_ENTRIES).map((row) => row.slice(0, MOST_ENTRIES));
  const pitch = Math.min(2 * MARGIN, (HEIGHT - MARGIN) / corner.length);
  const peak = Math.max(...corner.flat().map(Math.abs)) || 1;
  const dots = corner.flatMap((row, k) =>
    row.map((entry, n) => ({
      cx: WIDTH / 2 + 1.5 * pitch * (n + 0.5 - row.length / 2),
      cy: HEIGHT / 2 + pitch * (k + 0.5 - corner.length / 2),
      r: 0.42 * pitch * Math.sqrt(Math.abs(entry) / peak),
      className: entry > 0 ? "solid" : undefined,
    })),
  );
  return dots.map((dot) => <circle key={point(dot.cx, dot.cy)} {...dot} />);
}

/** The nodes in columns by level. A stored graph may be unsound, so a term that names no earlier node is passed over. */
export function graphSketch({ inputs, nodes }: AdderGraph): ReactNode {
  const sources = [...Array<number[]>(inputs).fill([]), ...nodes.map(({ terms }) => terms.map(({ from }) => from))]
    .slice(0, MOST_NODES)
    .map((froms, id) => froms.filter((from) => from >= 0 && from < id));
  const levels: number[] = [];
  for (const froms of sources) levels.push(Math.max(-1, ...froms.map((from) => levels[from])) + 1);
  const deepest = Math.max(1, ...levels);
  const places = levels.map((level, id) => {
    const column = levels.flatMap((each, other) => (each === level ? [other] : []));
    const x = 2 * MARGIN + (level * (WIDTH - 4 * MARGIN)) / deepest;
    return { x, y: MARGIN / 2 + ((column.indexOf(id) + 0.5) * (HEIGHT - MARGIN)) / column.length };
  });
  const wires = sources.flatMap((froms, id) =>
    froms.map((from) => {
      const [start, end] = [places[from], places[id]];
      const middle = (start.x + end.x) / 2;
      return `M${point(start.x, start.y)}C${point(middle, start.y)} ${point(middle, end.y)} ${point(end.x, end.y)}`;
    }),
  );
  return (
    <>
      <path className="wires" d={wires.join("")} />
      {places.map(({ x, y }) => (
        <circle key={point(x, y)} cx={x} cy={y} r={3.5} />
      ))}
    </>
  );
}

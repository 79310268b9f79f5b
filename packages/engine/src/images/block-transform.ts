// A picture through a square matrix, block by block in both directions, and back through another's exact inverse.
import type { Matrix } from "@tapsmith/adder-graph";
import type { Job } from "../simulation/simulate.ts";
import type { Frame, Raster } from "./raster.ts";

/** The cosine of the angle between two rows. The integer transforms of video coding stay far below it. */
const MOST_SKEW = 0.05;

const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, entry, n) => sum + entry * b[n], 0);
const norm = (row: readonly number[]) => Math.sqrt(dot(row, row));

/** Whether a matrix is square with rows nearly at right angles, as that of a transform for pictures is. */
export function isBlockTransform(rows: Matrix): boolean {
  if (rows.length < 2 || rows.some(({ length }) => length !== rows.length)) return false;
  // A skew that is small against the size also keeps the matrix far from singular.
  const [norms, limit] = [rows.map(norm), Math.min(MOST_SKEW, 0.5 / rows.length)];
  return rows.every((row, k) =>
    rows.every((other, n) => n >= k || Math.abs(dot(row, other)) < limit * norms[k] * norms[n]),
  );
}

/** By Gauss-Jordan elimination with partial pivoting. */
function inverseOf(rows: Matrix): number[][] {
  const size = rows.length;
  const lines = rows.map((row, k) => [...row, ...row.map((_, n) => Number(n === k))]);
  for (let k = 0; k < size; k++) {
    const best = lines.reduce((at, line, n) => (n > k && Math.abs(line[k]) > Math.abs(lines[at][k]) ? n : at), k);
    const pivot = lines[best].map((entry) => entry / lines[best][k]);
    [lines[best], lines[k]] = [lines[k], pivot];
    for (const [n, line] of lines.entries())
      if (n !== k) lines[n] = line.map((entry, at) => entry - line[k] * pivot[at]);
  }
  return lines.map((line) => line.slice(size));
}

/** Turns each block X of a plane into T X Tᵀ, in place. */
function* transformBlocks(
  { width, height, values }: Raster<Float64Array>,
  rows: Matrix,
  from: number,
  to: number,
): Job<void> {
  const size = rows.length;
  const vector = new Float64Array(size);
  function multiply(start: number, step: number): void {
    for (let n = 0; n < size; n++) vector[n] = values[start + n * step];
    for (let k = 0; k < size; k++) {
      let sum = 0;
      for (let n = 0; n < size; n++) sum += rows[k][n] * vector[n];
      values[start + k * step] = sum;
    }
  }
  for (let top = 0; top < height; top += size) {
    for (let start = top * width; start < (top + size) * width; start += size) multiply(start, 1);
    for (let x = 0; x < width; x++) multiply(top * width + x, width);
    yield from + ((to - from) * top) / height;
  }
}

/** Sets to 0 all but so many of the coefficients, and those that tie with the last. @returns how many it kept */
function keepLargest({ values }: Raster<Float64Array>, count: number): number {
  if (count >= values.length) return values.length;
  const least = values.map(Math.abs).sort()[values.length - count];
  let kept = 0;
  for (let index = 0; index < values.length; index++) {
    if (Math.abs(values[index]) < least) values[index] = 0;
    else kept++;
  }
  return kept;
}

export interface BlockRoundTrip {
  /** Scaled as an orthonormal transform's are. The picture's edges were repeated to fill whole blocks. */
  readonly coefficients: Raster<Int32Array>;
  readonly kept: number;
  readonly copy: Frame;
}

/**
 * As a codec would: mid-grey is taken off, and only the largest coefficients reach a decoder that knows the ideal.
 * @param built and `ideal` are at one scale
 */
export function* blockRoundTrip(frame: Frame, built: Matrix, ideal: Matrix, keptShare = 1): Job<BlockRoundTrip> {
  const { black, white } = frame;
  const grey = (black + white + 1) / 2;
  const [width, height] = [frame.width, frame.height].map((length) => built.length * Math.ceil(length / built.length));
  const values = new Float64Array(width * height).map((_, index) => {
    const [x, y] = [Math.min(index % width, frame.width - 1), Math.min(Math.floor(index / width), frame.height - 1)];
    return frame.values[y * frame.width + x] - grey;
  });
  const plane = { width, height, values };
  const norms = ideal.map(norm);
  const normalised = (rows: Matrix) => rows.map((row, k) => row.map((entry) => entry / norms[k]));

  yield* transformBlocks(plane, normalised(built), 0, 0.5);
  const kept = keepLargest(plane, Math.max(1, Math.round(keptShare * values.length)));
  const coefficients = { width, height, values: new Int32Array(values.map(Math.round)) };
  yield* transformBlocks(plane, inverseOf(normalised(ideal)), 0.5, 1);
  const pixels = frame.values.map((_, index) => {
    const level = values[Math.floor(index / frame.width) * width + (index % frame.width)];
    return Math.max(black, Math.min(white, Math.round(level + grey)));
  });
  return { coefficients, kept, copy: { ...frame, values: pixels } };
}

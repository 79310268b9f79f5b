// Separable transforms of an image that is stored row after row. A size is `[width, height]`.
import { type Lifting, lift, unlift } from "./lifting.ts";
import { liftedLengths } from "./lifting-bounds.ts";

/** The size of each level's input, and then of the last approximation. */
export function levelSizes([width, height]: readonly number[], levels: number): number[][] {
  const heights = liftedLengths(height, levels);
  return liftedLengths(width, levels).map((levelWidth, level) => [levelWidth, heights[level]]);
}

/** A column or a row of one level: `count` words that lie `stride` apart. */
export interface ImageLine {
  readonly start: number;
  readonly stride: number;
  readonly count: number;
}

/** Which way each level filters first. JPEG 2000 starts with the columns. */
export type FirstPass = "columns" | "rows";

/** The lines that an in-place transform filters, in order. Its inverse goes backwards. */
export function imageLines(size: readonly number[], levels: number, first: FirstPass = "columns"): ImageLine[] {
  return levelSizes(size, levels - 1).flatMap(([width, height], level) => {
    const [across, down] = [1 << level, size[0] << level];
    const columns = Array.from({ length: width }, (_, x) => ({ start: x * across, stride: down, count: height }));
    const rows = Array.from({ length: height }, (_, y) => ({ start: y * down, stride: across, count: width }));
    return first === "columns" ? columns.concat(rows) : rows.concat(columns);
  });
}

function alongLines(lines: readonly ImageLine[], image: ArrayLike<number>, filter: (line: number[]) => number[]) {
  const y = Float64Array.from(image);
  for (const { start, stride, count } of lines) {
    const filtered = filter(Array.from({ length: count }, (_, k) => y[start + k * stride]));
    for (let k = 0; k < count; k++) y[start + k * stride] = filtered[k];
  }
  return y;
}

/** In floating point and in place: `imageBands` says where each band ends up. */
export function liftImage(lifting: Lifting, size: readonly number[], levels: number, image: ArrayLike<number>) {
  return alongLines(imageLines(size, levels), image, (line) => lift(lifting, line));
}

export function unliftImage(lifting: Lifting, size: readonly number[], levels: number, bands: ArrayLike<number>) {
  return alongLines(imageLines(size, levels).reverse(), bands, (line) => unlift(lifting, line));
}

/** A band of an in-place transform. Its sample in column x of row y stands at `start + x * across + y * down`. */
export interface ImageBand {
  /** As in `hl2`: high-pass along the rows, low-pass down the columns, at level 2. */
  readonly name: string;
  /** 0 for the approximation; then 1, 2 and 3 for `hl1`, `lh1` and `hh1`, 4 for `hl2`, and so on. */
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly start: number;
  readonly across: number;
  readonly down: number;
}

/** Coarsest first: `ll2`, `hl2`, `lh2`, `hh2`, `hl1`, `lh1`, `hh1`. */
export function imageBands(size: readonly number[], levels: number): ImageBand[] {
  const byLevel = levelSizes(size, levels - 1).map(([width, height], level) =>
    ["ll", "hl", "lh", "hh"].map((filters, k): ImageBand => {
      const [right, below] = [k % 2, k >> 1];
      return {
        name: `${filters}${level + 1}`,
        number: k && 3 * level + k,
        width: (width + 1 - right) >> 1,
        height: (height + 1 - below) >> 1,
        start: (right + below * size[0]) << level,
        across: 2 << level,
        down: size[0] << (level + 1),
      };
    }),
  );
  return byLevel.reverse().flatMap((bands, index) => bands.slice(index === 0 ? 0 : 1));
}

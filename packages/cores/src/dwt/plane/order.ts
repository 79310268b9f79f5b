// The order of an image's coefficients, which is the one in which a line-based forward transform finds them.
//
// Level 1 gives its rows in place, and each of its LL samples is a slot for the next word of level 2. Level 2 lags by
// some rows, so the first slots stay empty, and its last rows follow when level 1 is done. So on for every level.
// A line of this order is a row of the finest level that is not yet done, with what fills its slots.
import { type Lifting, levelSizes } from "@tapsmith/dsp";
import { columnSchedule } from "./schedule.ts";

export interface PlaneLevel {
  readonly width: number;
  readonly height: number;
  /** The rows by which the level's output follows its input, in the forward core and in the inverse. */
  readonly lag: number;
  readonly inverseLag: number;
}

/** Level 1 first. */
export function planeLevels({ steps }: Lifting, size: readonly number[], levels: number): PlaneLevel[] {
  return levelSizes(size, levels - 1).map(([width, height]) => {
    const [lag, inverseLag] = [steps, steps.toReversed()].map((run) => columnSchedule(run, height).lag);
    return { width, height, lag, inverseLag };
  });
}

/** How many rows of each level the first lines hold. */
export function rowsInLines(levels: readonly PlaneLevel[], lines: number): number[] {
  let own = lines;
  return levels.map(({ height }, k) => {
    const rows = Math.min(own, height);
    own = Math.max(0, Math.ceil(rows / 2) - (levels.at(k + 1)?.lag ?? 0)) + (own - rows);
    return rows;
  });
}

/** The coefficients in so many rows of each level. Only the last level's include LL. */
export function wordsInRows(levels: readonly PlaneLevel[], rows: readonly number[]): number[] {
  return levels.map(({ width }, k) => rows[k] * width - Math.ceil(rows[k] / 2) * (levels.at(k + 1)?.width ?? 0));
}

/** The rows that level 1 of an inverse can take, and those that it can give, once the first lines are in. */
export function restoredRows(levels: readonly PlaneLevel[], lines: number): { taken: number; given: number } {
  const arrived = rowsInLines(levels, lines);
  return levels.reduceRight(
    (coarser, { height, inverseLag }, k) => {
      const taken = Math.min(arrived[k], 2 * coarser.given);
      return { taken, given: taken === height ? height : Math.max(0, taken - inverseLag) };
    },
    { taken: 0, given: Infinity },
  );
}

/**
 * The words of each level that an inverse must hold to run at a steady distance behind its input. They suffice if
 * every line has to be in before it is used, and no level works ahead, so no stall can make the core hang.
 */
export function alignmentWords(levels: readonly PlaneLevel[]): number[] {
  const [{ height }] = levels;
  const rows = Array.from({ length: height }, (_, row) => row);
  const distance = Math.max(...rows.map((lines) => lines - restoredRows(levels, lines).taken)) + 1;
  let peaks = levels.map(() => 0);
  for (const row of rows) {
    const taken = [row];
    for (const [k, coarser] of levels.slice(1).entries())
      taken.push(row && Math.min(coarser.height, Math.ceil(taken[k] / 2) + coarser.inverseLag));
    const arrived = rowsInLines(levels, row + distance < height ? row + distance : Infinity);
    const [come, gone] = [arrived, taken].map((counts) => wordsInRows(levels, counts));
    peaks = peaks.map((peak, k) => Math.max(peak, come[k] - gone[k]));
  }
  return peaks;
}

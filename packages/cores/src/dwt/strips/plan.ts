// A periodic frame is stored whole and scanned in strips: for each pair of columns, a window moves down the rows.
import { areaOf, type Span, type Trees, treeSpans } from "@tapsmith/dsp";
import { type Range, union } from "@tapsmith/rtl";
import type { Obstacle } from "../../architecture.ts";
import type { DwtTask } from "../architecture.ts";
import { integersOf } from "../parts/words.ts";
import { whyNotImage } from "../plane/limits.ts";

/** Column c lies in RAM c modulo this, so that a window's columns are read at once. */
export const BANKS = 16;
export const BANK_BITS = 4;

/** How a datapath reads a frame, and in what order its bands come. */
export interface StripShape {
  readonly window: number;
  /** The window of band sample k starts at sample 2k less this. */
  readonly before: number;
  readonly trees: number;
  /**
   * The two bands that an even step gives and, for an image, those of an odd step. 0 is the approximation, 1 is high
   * along the rows, 2 is high down the columns and 3 is both.
   */
  readonly bands: readonly (readonly number[])[];
}

/** A level's input. A signal is one column, which is filtered only downwards. */
export interface StripLevel {
  readonly width: number;
  readonly height: number;
  readonly strips: number;
  /** In a strip: one for each row, and those that fill the window. */
  readonly steps: number;
  /** The addresses that a row takes in each RAM. */
  readonly groups: number;
  /** Its first address. Level 1 has RAMs of its own, and the approximations share the others. */
  readonly base: number;
}

export function stripLevels({ size, levels }: DwtTask, { window, bands }: StripShape): StripLevel[] {
  let used = 0;
  return Array.from({ length: levels }, (_, level) => {
    const [width, height] = size.length === 1 ? [1, size[0] >> level] : size.map((side) => side >> level);
    const [groups, base] = [Math.ceil(width / BANKS), used];
    if (level > 0) used += groups * height;
    return { width, height, groups, base, strips: Math.ceil(width / 2), steps: height + window - 3 + bands.length };
  });
}

/** The bands that leave the core on an even and an odd step. Only the last level's approximation does. */
export function bandsSent({ bands }: StripShape, isLastLevel: boolean): number[][] {
  return bands.map((pair) => pair.filter((band) => band > 0 || isLastLevel));
}

/** The `tuser` of a word, at a level that is counted from 0. */
export function stripUser({ trees, bands }: StripShape, level: number, band: number, tree: number): number {
  return trees * (band && level * (2 * bands.length - 1) + band) + tree;
}

export interface StripRanges {
  /** After the first pass of any level. */
  readonly halves: Range;
  /** For each level. */
  readonly approximations: readonly Range[];
  readonly bands: Range;
}

/** @param modes every transform that the core can be switched to */
export function stripRanges(modes: readonly Trees[], input: Span): StripRanges {
  const trees = modes.flatMap((mode) => treeSpans(mode, input));
  const all = (spans: readonly Span[]) => union(...spans.map(integersOf));
  return {
    halves: all(trees.flat().flatMap(([first]) => first)),
    approximations: trees[0].map((_, level) => all(trees.map((tree) => tree[level][tree[level].length - 1][0]))),
    bands: all(trees.flat().flatMap((passes) => passes[passes.length - 1])),
  };
}

function nearest(side: number, fits: (side: number) => boolean): number {
  for (let distance = 0; ; distance++) {
    const found = [side - distance, side + distance].find((other) => other > 0 && fits(other));
    if (found) return found;
  }
}

/** @param mostPixels of an image, whose frame is in RAM */
export function whyNotInStrips(label: string, task: DwtTask, mostPixels: number): Obstacle | undefined {
  const { size, levels } = task;
  const isImage = size.length === 2;
  if (isImage && areaOf(size) > mostPixels) {
    const most = `${mostPixels.toLocaleString("en")} pixels`;
    return { reason: `${label} keeps the whole image in RAM, and takes up to ${most}. Send a larger one in tiles.` };
  }
  const general = isImage ? whyNotImage(task) : undefined;
  if (general) return general;
  const halves = (side: number) => side % (1 << levels) === 0;
  const fillsBanks = (width: number) => width <= BANKS || width % BANKS === 0;
  const fitsWidth = (side: number) =>
    halves(side) && Array.from({ length: levels }, (_, k) => side >> k).every(fillsBanks);
  const rules = isImage ? [fitsWidth, halves] : [halves];
  const axis = size.findIndex((side, k) => !rules[k](side));
  if (axis < 0) return undefined;
  const rule =
    isImage && axis === 0
      ? `At each level the width must be even and, as ${BANKS} RAMs share the columns, a multiple of ${BANKS} or less than ${BANKS}. Any multiple of ${BANKS << (levels - 1)} will do`
      : `The ${isImage ? "height" : "length"} must be a multiple of ${1 << levels}, as each level halves it`;
  return {
    reason: `${label} does not take ${size[axis]}. ${rule}.`,
    mend: { option: `size.${axis}`, value: nearest(size[axis], rules[axis]) },
  };
}

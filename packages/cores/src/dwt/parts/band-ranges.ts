import { type Bank, treeFilters } from "@tapsmith/dsp";
import type { Range } from "@tapsmith/rtl";
import type { DwtTask } from "../architecture.ts";
import { integersOf, sampleSpan } from "./words.ts";

export interface LevelRanges {
  readonly low: Range;
  readonly high: Range;
}

/**
 * What the bands stay within, from level 1 on, where each level convolves a periodic signal and rounds once. The bound
 * is that of the whole cascade's filter, which is tighter than the product of the levels' own.
 */
export function periodicBandRanges({ decLo, decHi }: Bank, task: DwtTask): LevelRanges[] {
  const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
  const ranges: LevelRanges[] = [];
  let [source, length, depth, error] = [sampleSpan(task), task.size[0], 0, 0];
  for (let level = 1; level <= task.levels; level++) {
    const cascades = treeFilters(decLo, decHi, ++depth);
    const errors = [decLo, decHi].map((taps) => total(taps.map(Math.abs)) * error + 1 / 2);
    const [low, high] = errors.map((slack, band) => ({
      min: total(cascades[band].map((tap) => Math.min(tap * source.min, tap * source.max))) - slack,
      max: total(cascades[band].map((tap) => Math.max(tap * source.min, tap * source.max))) + slack,
    }));
    ranges.push({ low: integersOf(low), high: integersOf(high) });
    [length, error] = [Math.ceil(length / 2), errors[0]];
    // An odd band repeats its last sample, which no filter of the samples describes, so a new cascade starts from it.
    if (length % 2 === 1) [source, depth, error] = [low, 0, 0];
  }
  return ranges;
}

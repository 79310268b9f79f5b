// Wavelet trees that convolve a periodic signal or image, rows first. Each level halves every side exactly.
import type { Bank } from "./bank.ts";

export interface Trees {
  /** `[length]` or `[width, height]`, in multiples of 2^levels. */
  readonly size: readonly number[];
  readonly levels: number;
  /** How many trees split the same input. */
  readonly count: number;
  /** Sample k of a band is the sum of `f[j] x[2k + lead - j]`. */
  readonly lead: number;
  /** Levels count from 0. Axis 0 runs along the rows. */
  bankAt(tree: number, level: number, axis: number): Bank;
}

/** `count` words that lie `stride` apart. Filtered in place, they hold low and high words by turns. */
export interface TreeLine {
  readonly bank: Bank;
  readonly start: number;
  readonly stride: number;
  readonly count: number;
}

export const areaOf = (size: readonly number[]): number => size.reduce((product, side) => product * side);

/** In the order in which they are filtered, where each tree works on its own copy of the input, one after another. */
export function treeLines({ size, levels, count: trees, bankAt }: Trees): TreeLine[] {
  const [sides, strides] = [
    [size[0], size[1] ?? 1],
    [1, size[0]],
  ];
  const lines: TreeLine[] = [];
  for (let tree = 0; tree < trees; tree++) {
    for (let level = 0; level < levels; level++) {
      for (const axis of size.keys()) {
        const shared = { bank: bankAt(tree, level, axis), stride: strides[axis] << level, count: size[axis] >> level };
        for (let across = 0; across < sides[1 - axis]; across += 1 << level)
          lines.push({ ...shared, start: tree * areaOf(size) + across * strides[1 - axis] });
      }
    }
  }
  return lines;
}

/** The places of a line's words, continued around its ends, so that band sample k has those from 2k on, oldest first. */
export function windowPlaces({ bank, start, stride, count }: TreeLine, lead: number): Int32Array {
  const taps = bank.decLo.length;
  const places = new Int32Array(count + taps - 2);
  for (let k = 0; k < places.length; k++) places[k] = start + stride * ((k + lead + 1 + taps * (count - 1)) % count);
  return places;
}

/** Every tree's in-place transform, one after another. */
export function splitTrees(trees: Trees, input: ArrayLike<number>): Float64Array {
  const y = new Float64Array(trees.count * input.length);
  for (let tree = 0; tree < trees.count; tree++) y.set(input, tree * input.length);
  for (const line of treeLines(trees)) {
    const { bank, start, stride, count } = line;
    const x = new Float64Array(windowPlaces(line, trees.lead)).map((place) => y[place]);
    for (let k = 0; k < count; k++) {
      const taps = k % 2 ? bank.decHi : bank.decLo;
      const newest = k - (k % 2) + taps.length - 1;
      let sum = 0;
      for (let j = 0; j < taps.length; j++) sum += taps[j] * x[newest - j];
      y[start + k * stride] = sum;
    }
  }
  return y;
}

/** The mean of the trees' inverses. */
export function mergeTrees(trees: Trees, bands: ArrayLike<number>): Float64Array {
  const y = Float64Array.from(bands);
  for (const line of treeLines(trees).reverse()) {
    const { bank, start, stride, count } = line;
    const { recLo, recHi } = bank;
    const places = windowPlaces(line, trees.lead);
    const sums = new Float64Array(places.length);
    for (let k = 0, at = start; k < count; k += 2, at += 2 * stride) {
      const low = y[at];
      const high = y[at + stride];
      for (let j = 0; j < recLo.length; j++) sums[k + j] += low * recLo[j] + high * recHi[j];
      y[at] = y[at + stride] = 0;
    }
    for (let k = 0; k < places.length; k++) y[places[k]] += sums[k];
  }
  const mean = new Float64Array(areaOf(trees.size));
  for (let at = 0; at < y.length; at++) mean[at % mean.length] += y[at] / trees.count;
  return mean;
}

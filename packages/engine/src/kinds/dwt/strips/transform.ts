// The integer transform of the cores that scan a periodic frame in strips, and the order of its coefficients.
import { bandsSent, type StripShape, stripUser } from "@tapsmith/cores";
import { areaOf, type Bank, type Trees, treeLines, windowPlaces } from "@tapsmith/dsp";
import { integerPair } from "../polyphase/convolution.ts";

function integerFilters({ decLo, decHi }: Bank) {
  const { low, high, shift } = integerPair(decLo, decHi);
  const terms = (taps: readonly number[]) =>
    taps.flatMap((tap, j) => (tap === 0 ? [] : { tap: BigInt(tap), offset: taps.length - 1 - j }));
  return { filters: [terms(low), terms(high)], shift: BigInt(shift), half: (1n << BigInt(shift)) >> 1n };
}

/** As `splitTrees`, with each sum rounded half up. */
export function splitIntegers(trees: Trees, input: readonly bigint[]): bigint[] {
  const y = ([] as bigint[]).concat(...Array(trees.count).fill(input));
  const banks = new Map<Bank, ReturnType<typeof integerFilters>>();
  for (const line of treeLines(trees)) {
    const { bank, start, stride, count } = line;
    const integers = banks.get(bank) ?? integerFilters(bank);
    banks.set(bank, integers);
    const x = Array.from(windowPlaces(line, trees.lead), (place) => y[place]);
    for (let k = 0; k < count; k++) {
      let sum = integers.half;
      for (const { tap, offset } of integers.filters[k % 2]) sum += tap * x[k - (k % 2) + offset];
      y[start + k * stride] = sum >> integers.shift;
    }
  }
  return y;
}

/** For each transfer, its coefficient's place in the in-place transforms, and its `tuser`. */
export function stripOrder({ size, levels, count }: Trees, shape: StripShape) {
  const [width, height = 1] = size;
  const area = areaOf(size);
  const [places, layout] = [new Int32Array(count * area), new Uint8Array(count * area)];
  let transfer = 0;
  for (let level = 0; level < levels; level++) {
    const bands = bandsSent(shape, level + 1 === levels).flat();
    for (let x = 0; x < width; x += 2 << level) {
      for (let y = 0; y < height; y += 2 << level) {
        for (const band of bands) {
          const place = y * width + x + (((band >> 1) * width + (band & 1)) << level);
          for (let tree = 0; tree < count; tree++, transfer++) {
            places[transfer] = tree * area + place;
            layout[transfer] = stripUser(shape, level, band, tree);
          }
        }
      }
    }
  }
  return { places, layout };
}

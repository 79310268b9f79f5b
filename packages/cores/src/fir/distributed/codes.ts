// Codes and orders in which a sample's bits toggle less as they pass, after Mehendale and Sherlekar (2001).
import { rangeOf } from "@tapsmith/rtl";
import { type InputFormat, inputRange } from "../../formats.ts";

/** How often each value comes. */
export type Histogram = ReadonlyMap<bigint, number>;

/** The patterns followed at once, times the values. Up to 10 bits, that is all of them. */
const SEARCH_BREADTH = 2 ** 20;

const bitOf = (word: bigint, bit: number) => Number((word >> BigInt(bit)) & 1n);

/** The bits of a nega-binary code that weigh negatively, from their signs, the top one first. */
export function negativeBits(signs: string): bigint {
  return BigInt(`0b${signs.replaceAll("+", "0").replaceAll("-", "1")}`);
}

/** Whether the signs are one more than the input's bits, and reach all its values. A code is `(x + Q) ^ Q`. */
export function signsCover(signs: string, input: InputFormat): boolean {
  const [negative, { min, max }] = [negativeBits(signs), inputRange(input)];
  const most = rangeOf({ width: signs.length, signed: false }).max - negative;
  return signs.length === input.bits + 1 && -negative <= min && max <= most;
}

/** The signs under which fewest neighbouring bits of the samples' codes differ. They are chosen from the lowest up. */
export function quietestSigns(histogram: Histogram, input: InputFormat): string {
  const [values, counts] = [[...histogram.keys()], [...histogram.values()]];
  const breadth = Math.max(8, Math.floor(SEARCH_BREADTH / values.length));
  // For each value, a state holds the converter's carry, and above it the code's latest bit.
  let patterns = [{ signs: "", toggles: 0, states: new Uint8Array(values.length) }];
  for (let bit = 0; bit <= input.bits; bit++) {
    const bits = values.map((value) => bitOf(value, bit));
    const longer = patterns.flatMap(({ signs, toggles, states }) =>
      ["+", "-"].map((sign) => {
        const next = { signs: sign + signs, toggles, states: new Uint8Array(values.length) };
        for (let index = 0; index < values.length; index++) {
          const carry = states[index] & 1;
          const code = bits[index] ^ carry;
          if (bit > 0 && code !== states[index] >> 1) next.toggles += counts[index];
          next.states[index] = (code << 1) | (sign === "+" ? bits[index] & carry : bits[index] | carry);
        }
        return next;
      }),
    );
    patterns = longer.filter(({ signs }) => bit < input.bits || signsCover(signs, input));
    patterns = patterns.sort((a, b) => a.toggles - b.toggles).slice(0, breadth);
  }
  return patterns[0].signs;
}

export function grayCode(count: number): number {
  return count ^ (count >> 1);
}

function permutations(items: readonly number[]): number[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

/** Of the orders that a Gray counter gives with its bits exchanged, the one in which fewest bits of the words toggle. */
export function quietestOrder(histogram: Histogram, bits: number): number[] {
  const positions = [...Array(bits).keys()];
  const differences = positions.map(() => positions.map(() => 0));
  for (const [word, count] of histogram) {
    const levels = positions.map((bit) => bitOf(word, bit));
    for (const a of positions) for (const b of positions) differences[a][b] += count * (levels[a] ^ levels[b]);
  }
  const counterBits = 32 - Math.clz32(bits - 1);
  const orders = permutations(positions.slice(0, counterBits)).map((places) =>
    Array.from({ length: 2 ** counterBits }, (_, step) =>
      places.reduce((position, place, bit) => position | (((grayCode(step) >> bit) & 1) << place), 0),
    ).filter((position) => position < bits),
  );
  const toggles = orders.map((order) =>
    order.slice(1).reduce((sum, bit, step) => sum + differences[order[step]][bit], 0),
  );
  return orders[toggles.indexOf(Math.min(...toggles))];
}

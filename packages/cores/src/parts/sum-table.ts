import { type Builder, type Signal, spanning } from "@tapsmith/rtl";

/** A look-up whose terms, with a constant, add up to the sum of the weights whose bits are set. */
export interface Table {
  readonly words: number;
  readonly offset: bigint;
  read(bits: readonly Signal[]): Signal[];
}

function subsetSums(weights: readonly bigint[]): bigint[] {
  const sums = [0n];
  for (const weight of weights) sums.push(...sums.map((sum) => sum + weight));
  return sums;
}

function rom(m: Builder, name: string, contents: readonly bigint[]): (bits: readonly Signal[]) => Signal {
  const memory = m.memory(
    name,
    contents.length,
    contents.reduce((range, word) => spanning(range.min, range.max, word), spanning(contents[0])),
    contents,
  );
  return (bits) => memory.read(m.concat(bits.map((signal) => ({ signal, width: 1 }))));
}

/**
 * The table of every sum of some weights.
 * @param offsetBinary whether to store only half: about their mean, the sums of opposite addresses are opposite
 */
export function sumTable(m: Builder, name: string, weights: readonly bigint[], offsetBinary: boolean): Table {
  if (!offsetBinary || weights.length === 1) {
    const read = rom(m, name, subsetSums(weights));
    return { words: 2 ** weights.length, offset: 0n, read: (bits) => [read(bits)] };
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  const offset = (total + 1n) >> 1n;
  const read = rom(
    m,
    name,
    subsetSums(weights.slice(0, -1)).map((sum) => sum - offset),
  );
  return {
    words: 2 ** (weights.length - 1),
    offset,
    read(bits) {
      const flip = bits[bits.length - 1];
      const word = read(bits.slice(0, -1).map((bit) => m.xor(bit, flip)));
      const flipped = m.xor(word, m.slice(flip, 0, { width: 1, signed: true }));
      // About a mean that ends in a half, the complement is already the opposite.
      return total % 2n === 0n ? [flipped, flip] : [flipped];
    },
  };
}

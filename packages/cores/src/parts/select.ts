import { type Builder, type Signal, spanning } from "@tapsmith/rtl";

/** The choice that an index names, through a tree of multiplexers. Where a choice is undefined, any will do. */
export function select(m: Builder, index: Signal, choices: readonly (Signal | undefined)[]): Signal {
  const among = (from: number, bit: number): Signal | undefined => {
    if (from >= choices.length) return undefined;
    if (bit < 0) return choices[from];
    const [low, high] = [among(from, bit - 1), among(from + 2 ** bit, bit - 1)];
    return low && high && low.id !== high.id ? m.mux(m.bit(index, bit), high, low) : (low ?? high);
  };
  const chosen = among(0, index.width - 1);
  if (!chosen) throw new Error("There is nothing to select.");
  return chosen;
}

/** A function of an index, given by its values: a constant, a comparison or a straight line if it is one, else a ROM. */
export function lookUp(m: Builder, name: string, index: Signal, values: readonly (number | bigint)[]): Signal {
  const words = values.map(BigInt);
  const range = spanning(...words);
  const [first] = words;
  if (range.min === range.max) return m.constant(first);

  if (range.min === 0n && range.max === 1n && words.indexOf(1n) === words.lastIndexOf(1n)) {
    return m.named(name, m.equal(index, m.constant(BigInt(words.indexOf(1n)))));
  }
  const slope = words[1] - first;
  if ((slope === 1n || slope === -1n) && words.every((word, at) => word === first + slope * BigInt(at))) {
    if (first === 0n && slope > 0n) return index;
    const start = { signal: m.constant(first), shift: 0, sign: 1 } as const;
    return m.named(name, m.sum([start, { signal: index, shift: 0, sign: slope > 0n ? 1 : -1 }]));
  }
  return m.named(name, m.memory(`${name}_rom`, words.length, range, words).read(index));
}

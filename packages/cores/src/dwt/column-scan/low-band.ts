import { type Builder, type Format, formatOf, type Signal } from "@tapsmith/rtl";

/** A word of the memory, and whether it is wanted. The place may be noise where it is not. */
interface Access {
  readonly column: Signal;
  readonly rowPair: Signal;
  readonly wanted: Signal;
}

/** Holds LL from one level to the next, outside the core. A word is the samples of an even and an odd row. */
export interface LowBand {
  /** The samples come one step later. */
  read(access: Access, step: Signal): Signal[];
  write(access: Access, pair: readonly Signal[], step: Signal): void;
}

export function lowBand(m: Builder, format: Format, columns: number, rowPairs: number): LowBand {
  // An address is the two counts side by side, in the order that leaves fewer words unused.
  const bitsFor = (count: number) => formatOf({ min: 0n, max: BigInt(count - 1) }).width;
  const depthWith = (low: number, high: number) => ((high - 1) << bitsFor(low)) + low;
  const [byRows, byColumns] = [depthWith(columns, rowPairs), depthWith(rowPairs, columns)];
  const depth = Math.min(byRows, byColumns);
  const ram = m.outsideMemory("ll", depth, 2 * format.width);
  const addressOf = ({ column, rowPair, wanted }: Access) => {
    const fields = [
      { signal: rowPair, width: bitsFor(rowPairs) },
      { signal: column, width: bitsFor(columns) },
    ];
    const joined = m.concat(byRows < byColumns ? fields.reverse() : fields);
    return m.mux(wanted, joined, m.constant(0n), { min: 0n, max: BigInt(depth - 1) });
  };
  return {
    read(access, step) {
      const word = ram.read(m.named("ll_read_at", addressOf(access)), m.and(step, access.wanted));
      return [0, 1].map((row) => m.slice(word, row * format.width, format));
    },
    write(access, pair, step) {
      const word = m.concat(pair.map((signal) => ({ signal, width: format.width })));
      ram.write(
        m.delay("ll_write_at_q", addressOf(access), {}),
        m.delay("ll_word_q", word, {}),
        m.delay("ll_write_q", m.and(step, access.wanted), {}),
      );
    },
  };
}

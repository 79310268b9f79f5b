import { BIT, type Builder, type Format, type MemoryPorts, rangeOf, type Signal } from "@tapsmith/rtl";
import type { Circuit } from "../parts/flow.ts";
import { atLeast } from "./raster.ts";

/** A signal, and the number of registers that it has come through. */
export interface Ranked {
  readonly signal: Signal;
  readonly rank: number;
}

/** A memory with a word for each place of a line. What one line writes, the next reads. */
export interface LineMemory {
  readonly output: Ranked;
  /** At the rank of the output or later, by less than a line's length less 1. */
  write(word: Ranked, when?: Ranked): void;
}

/** A register, since GHDL cannot synthesise a RAM of one word. */
function singleWord(m: Builder, name: string, format: Format): MemoryPorts {
  const word = m.register(name, rangeOf(format));
  return { read: () => word, write: (_, data, enable) => word.drive(data, { enable }) };
}

/** A pipeline whose registers all move together. It is built before that enable is known, and `run` supplies it. */
export class Ranks {
  private readonly later = new Map<number, Signal>();
  private readonly stems = new Map<number, string>();
  private readonly drives: ((enable: Signal) => void)[] = [];
  private readonly valids: Signal[];

  /**
   * @param prefix starts the names of its wires
   * @param valid whether a word enters rank 1 when the pipeline moves
   */
  constructor(
    private readonly circuit: Circuit,
    private readonly prefix: string,
    valid: Signal,
  ) {
    this.valids = [valid];
  }

  /** Names a signal, and with it the registers that carry it on. */
  named(label: string, signal: Signal, rank: number): Ranked {
    const named = this.circuit.m.named(this.prefix + label, signal);
    this.stems.set(named.id, this.prefix + label);
    return { signal: named, rank };
  }

  at(wanted: number, { signal, rank }: Ranked): Signal {
    if (wanted === rank || signal.range.min === signal.range.max) return signal;
    const before = this.at(wanted - 1, { signal, rank });
    const known = this.later.get(before.id);
    if (known) return known;
    const stem = this.stems.get(signal.id) ?? `${this.prefix}x`;
    const register = this.circuit.m.register(`${stem}_r${wanted}_q`, signal.range);
    this.stems.set(register.id, stem);
    this.drives.push((enable) => register.drive(before, { enable }));
    this.later.set(before.id, register);
    return register;
  }

  valid(rank: number): Signal {
    if (rank < this.valids.length) return this.valids[rank];
    const { m, reset } = this.circuit;
    const before = this.valid(rank - 1);
    const register = m.register(`${this.prefix}valid_r${rank}_q`, BIT);
    this.drives.push((enable) => register.drive(before, { enable, reset }));
    this.valids.push(register);
    return register;
  }

  /**
   * @param rank of its read register, 1 or more
   * @param address may pass the depth, where nothing is kept
   */
  lineMemory(label: string, depth: number, format: Format, rank: number, address: Ranked): LineMemory {
    const { m } = this.circuit;
    const name = this.prefix + label;
    const range = { min: 0n, max: BigInt(depth - 1) };
    const place = (at: number) => {
      const wanted = this.at(at, address);
      const fits = m.not(atLeast(m, wanted, depth));
      return { fits, to: m.mux(fits, wanted, m.constant(0n), range) };
    };
    const ram = depth > 1 ? m.memory(`${name}_ram`, depth, rangeOf(format)) : singleWord(m, `${name}_word_q`, format);
    const [read, word] = [ram.read(place(rank - 1).to), m.register(`${name}_q`, rangeOf(format))];
    this.stems.set(word.id, name);
    this.drives.push((enable) => word.drive(read, { enable }));
    const write = ({ signal, rank: at }: Ranked, when?: Ranked) => {
      const { fits, to } = place(at);
      const flags = [this.valid(at), fits, ...(when ? [this.at(at, when)] : [])];
      this.drives.push((enable) => ram.write(to, signal, m.and(enable, ...flags)));
    };
    return { output: { signal: word, rank }, write };
  }

  run(enable: Signal): void {
    for (const drive of this.drives) drive(enable);
  }
}

import { BIT, type Format, rangeOf, type Signal } from "@tapsmith/rtl";
import type { Circuit } from "../parts/flow.ts";

/** A signal, and the number of registers that it has come through. */
export interface Ranked {
  readonly signal: Signal;
  readonly rank: number;
}

/** A memory with a word for each column. What one row writes, the next reads. */
export interface LineMemory {
  readonly output: Ranked;
  /** At the rank of the output or later, by less than a row's length less 1. */
  write(word: Ranked): void;
}

/** A pipeline whose registers all move together. It is built before that enable is known, and `run` supplies it. */
export class Ranks {
  private readonly later = new Map<number, Signal>();
  private readonly stems = new Map<number, string>();
  private readonly drives: ((enable: Signal) => void)[] = [];
  private readonly valids: Signal[];

  /** @param valid whether a word enters rank 1 when the pipeline moves */
  constructor(
    private readonly circuit: Circuit,
    private readonly name: string,
    valid: Signal,
    private readonly column: Signal,
  ) {
    this.valids = [valid];
  }

  /** Names a signal, and with it the registers that carry it on. */
  named(label: string, signal: Signal, rank: number): Ranked {
    const named = this.circuit.m.named(`${this.name}_${label}`, signal);
    this.stems.set(named.id, `${this.name}_${label}`);
    return { signal: named, rank };
  }

  at(wanted: number, { signal, rank }: Ranked): Signal {
    if (wanted === rank || signal.range.min === signal.range.max) return signal;
    const before = this.at(wanted - 1, { signal, rank });
    const known = this.later.get(before.id);
    if (known) return known;
    const stem = this.stems.get(signal.id) ?? `${this.name}_x`;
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
    const register = m.register(`${this.name}_valid_r${rank}_q`, BIT);
    this.drives.push((enable) => register.drive(before, { enable, reset }));
    this.valids.push(register);
    return register;
  }

  /** @param rank of its read register, 1 or more */
  lineMemory(label: string, width: number, format: Format, rank: number): LineMemory {
    const { m } = this.circuit;
    const name = `${this.name}_${label}`;
    const address = (at: number) => this.at(at, { signal: this.column, rank: 0 });
    const ram = m.memory(`${name}_ram`, width, rangeOf(format));
    const [read, word] = [ram.read(address(rank - 1)), m.register(`${name}_q`, rangeOf(format))];
    this.stems.set(word.id, name);
    this.drives.push((enable) => word.drive(read, { enable }));
    const write = ({ signal, rank: at }: Ranked) => {
      const [to, valid] = [address(at), this.valid(at)];
      this.drives.push((enable) => ram.write(to, signal, m.and(enable, valid)));
    };
    return { output: { signal: word, rank }, write };
  }

  run(enable: Signal): void {
    for (const drive of this.drives) drive(enable);
  }
}

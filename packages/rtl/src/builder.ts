import { NameTable } from "./hdl/names.ts";
import type { Cell, Memory, Net, NetId, Netlist, Port } from "./netlist.ts";
import { memoryPorts } from "./outside-memory.ts";
import { prune } from "./prune.ts";
import { BIT, contains, type Format, formatOf, type Range, rangeOf, scaled, spanning, summed, union } from "./range.ts";

/** A generator's handle on a net. */
export interface Signal extends Format {
  readonly id: NetId;
  readonly range: Range;
}

/** `sign * signal * 2^shift`, which costs nothing until it enters a sum. */
export interface Scaled {
  readonly signal: Signal;
  readonly shift: number;
  readonly sign: 1 | -1;
}

export interface Clocking {
  readonly enable?: Signal;
  readonly reset?: Signal;
}

/** A register that can be read before its input is known, for feedback. */
export interface Register extends Signal {
  drive(next: Signal, clocking?: Clocking): void;
}

export interface MemoryPorts {
  /** Put a register straight after it, with no reset, to get block RAM. */
  read(address: Signal): Signal;
  /** As with a register, a word of a wider range may be written, if it fits whenever it is. */
  write(address: Signal, data: Signal, enable: Signal): void;
}

/** A RAM of unsigned words that the core's user supplies. Each port is used once. */
interface OutsideMemory extends Pick<MemoryPorts, "write"> {
  /** The word comes a clock later, and stays until the next read. */
  read(address: Signal, enable: Signal): Signal;
}

function plain(signal: Signal): Scaled {
  return { signal, shift: 0, sign: 1 };
}

const isFixed = ({ range }: Signal) => range.min === range.max;

export function scaledRange({ signal, shift, sign }: Scaled): Range {
  return scaled(signal.range, BigInt(sign) << BigInt(shift));
}

/**
 * Builds a netlist. Each result is as wide as its range needs, so nothing overflows unasked. Where a generator knows
 * a tighter range than intervals give, it says so, and the interpreter holds it to that on every clock.
 */
export class Builder {
  private readonly nets: Net[] = [];
  private readonly ports: Port[] = [];
  private readonly memories: Memory[] = [];
  private readonly sections: string[] = [""];
  private readonly undriven = new Set<NetId>();
  private readonly names: NameTable;

  constructor(
    private readonly moduleName: string,
    private readonly clock: string,
  ) {
    this.names = new NameTable([moduleName, clock]);
  }

  /** What follows is printed under this comment. */
  section(comment: string): void {
    this.sections.push(comment);
  }

  input(name: string, width: number): Signal {
    const signal = this.named(name, this.net({ kind: "input" }, rangeOf({ width, signed: false })));
    this.ports.push({ name, direction: "input", width, net: signal.id });
    return signal;
  }

  output(name: string, signal: Signal, width = signal.width): void {
    if (width < signal.width) throw new Error(`Port ${name} has ${width} bits for a ${signal.width}-bit signal.`);
    this.ports.push({ name: this.names.claim(name), direction: "output", width, net: signal.id });
  }

  /** Gives a signal a wire of its own, in the HDL and in waveforms. */
  named(name: string, signal: Signal, comment?: string): Signal {
    const unnamed = this.nets[signal.id].name ? this.shiftRight(signal, 0) : signal;
    this.nets[unnamed.id] = { ...this.nets[unnamed.id], name: this.names.claim(name), comment };
    return unnamed;
  }

  nameOf(signal: Signal): string | undefined {
    return this.nets[signal.id].name;
  }

  constant(value: bigint): Signal {
    return this.net({ kind: "constant", value }, spanning(value));
  }

  /** @param range what the sum stays within, where the terms are not independent */
  sum(terms: readonly Scaled[], range: Range = summed(terms.map(scaledRange))): Signal {
    const [first] = terms;
    if (terms.length === 1 && first.sign > 0)
      return first.shift === 0 ? first.signal : this.shiftRight(first.signal, -first.shift);
    // Added terms come first, so that no negation is printed where a subtraction will do.
    const addends = terms.map(({ signal, shift, sign }) => ({ net: signal.id, shift, sign }));
    return this.net({ kind: "sum", addends: addends.toSorted((a, b) => b.sign - a.sign) }, range);
  }

  add(...signals: readonly Signal[]): Signal {
    return this.sum(signals.map(plain));
  }

  multiply(left: Signal, right: Signal): Signal {
    const range = union(scaled(left.range, right.range.min), scaled(left.range, right.range.max));
    return this.net({ kind: "product", left: left.id, right: right.id }, range);
  }

  and(...operands: readonly Signal[]): Signal {
    return this.bitwise("and", operands);
  }

  or(...operands: readonly Signal[]): Signal {
    return this.bitwise("or", operands);
  }

  xor(...operands: readonly Signal[]): Signal {
    return this.bitwise("xor", operands);
  }

  /**
   * Inverts every bit of the word, which keeps its format.
   * @param range what the result stays within, of that same format
   */
  not(operand: Signal, range: Range = rangeOf(operand)): Signal {
    if (isFixed(operand) && contains(BIT, operand.range)) return this.constant(1n - operand.range.min);
    return this.net({ kind: "not", operand: operand.id }, range);
  }

  equal(left: Signal, right: Signal): Signal {
    return this.net({ kind: "equal", left: left.id, right: right.id }, BIT);
  }

  less(left: Signal, right: Signal): Signal {
    return this.net({ kind: "less", left: left.id, right: right.id }, BIT);
  }

  /** @param range what the result stays within, where the select rules some values out */
  mux(select: Signal, whenSet: Signal, whenClear: Signal, range = union(whenSet.range, whenClear.range)): Signal {
    if (isFixed(select)) return select.range.min === 1n ? whenSet : whenClear;
    const cell: Cell = { kind: "mux", select: flag(select), whenSet: whenSet.id, whenClear: whenClear.id };
    return this.net(cell, range);
  }

  /** Divides by 2^places, rounding down. Negative places multiply. */
  shiftRight(operand: Signal, places: number): Signal {
    const { min, max } = operand.range;
    const range = { min: min >> BigInt(places), max: max >> BigInt(places) };
    return this.net({ kind: "slice", operand: operand.id, low: places }, range);
  }

  /** Takes some bits of a word and drops the rest: the only way to wrap. */
  slice(operand: Signal, low: number, format: Format): Signal {
    return this.net({ kind: "slice", operand: operand.id, low }, rangeOf(format));
  }

  bit(operand: Signal, index: number): Signal {
    return this.slice(operand, index, { width: 1, signed: false });
  }

  /**
   * Packs fields side by side, the first lowest, each cut or extended to its width.
   * @param range what the word stays within, which must need all of its bits
   */
  concat(fields: readonly { signal: Signal; width: number }[], signed = false, range?: Range): Signal {
    const width = fields.reduce((total, field) => total + field.width, 0);
    const cell: Cell = {
      kind: "concat",
      fields: fields.map((field) => ({ net: field.signal.id, width: field.width })),
    };
    return this.net(cell, range ?? rangeOf({ width, signed }));
  }

  /** @param initial the value after reset */
  register(name: string, range: Range, { initial = 0n, comment }: RegisterOptions = {}): Register {
    const signal = this.named(name, this.net({ kind: "input" }, union(range, spanning(initial))), comment);
    this.undriven.add(signal.id);
    const drive = (next: Signal, { enable, reset }: Clocking = {}) => {
      if (!this.undriven.delete(signal.id)) throw new Error(`Register ${name} is driven twice.`);
      const control = { enable: enable && flag(enable), reset: reset && flag(reset) };
      const cell: Cell = { kind: "register", next: next.id, ...control, initial, drivenIn: this.currentSection };
      this.nets[signal.id] = { ...this.nets[signal.id], cell };
    };
    return { ...signal, drive };
  }

  /** A signal one enabled clock later. */
  delay(name: string, next: Signal, clocking: Clocking, options?: RegisterOptions): Signal {
    const register = this.register(name, next.range, options);
    register.drive(next, clocking);
    return register;
  }

  /** @param contents at power-up; without them, they are unknown */
  memory(name: string, depth: number, range: Range, contents?: readonly bigint[]): MemoryPorts {
    const memory = this.memories.length;
    const held = union(range, spanning(contents?.[0] ?? 0n));
    const section = this.currentSection;
    this.memories.push({ name: this.names.claim(name), depth, ...formatOf(held), section, contents });
    const addresses = { min: 0n, max: BigInt(depth - 1) };
    const checked = (address: Signal) => {
      if (!contains(addresses, address.range)) throw new Error(`An address does not fit memory ${name}.`);
      return address.id;
    };
    return {
      read: (address) => this.net({ kind: "read", memory, address: checked(address) }, held),
      write: (address, data, enable) => {
        if (this.memories[memory].write) throw new Error(`Memory ${name} has only one write port.`);
        const port = { address: checked(address), data: data.id, enable: flag(enable) };
        this.memories[memory] = { ...this.memories[memory], write: { ...port, drivenIn: this.currentSection } };
      },
    };
  }

  outsideMemory(name: string, depth: number, width: number): OutsideMemory {
    const ports = memoryPorts({ name, depth, width });
    const ram = this.memory(name, depth, rangeOf({ width, signed: false }));
    const last = this.memories.length - 1;
    this.memories[last] = { ...this.memories[last], outside: true };
    for (const port of Object.values(ports)) if (port !== ports.rdata) this.names.claim(port.name);
    return { write: ram.write, read: (address, enable) => this.delay(ports.rdata.name, ram.read(address), { enable }) };
  }

  finish(): Netlist {
    const [undriven] = this.undriven;
    if (undriven !== undefined) throw new Error(`Register ${this.nets[undriven].name} is never driven.`);
    const { moduleName: name, clock, ports, nets, memories, sections } = this;
    return prune({ name, clock, ports, nets, memories, sections });
  }

  private get currentSection(): number {
    return this.sections.length - 1;
  }

  private bitwise(kind: "and" | "or" | "xor", operands: readonly Signal[]): Signal {
    if (operands.length === 1) return operands[0];
    const neutral = kind === "and" ? 1n : 0n;
    const idle = operands.findIndex(({ range }) => range.min === neutral && range.max === neutral);
    if (idle >= 0 && operands.every(({ range }) => contains(BIT, range)))
      return this.bitwise(kind, operands.toSpliced(idle, 1));
    const format = formatOf(union(...operands.map(({ range }) => range)));
    return this.net({ kind, operands: operands.map(({ id }) => id) }, rangeOf(format));
  }

  private net(cell: Cell, range: Range): Signal {
    const format = formatOf(range);
    this.nets.push({ cell, range, ...format, section: this.currentSection });
    return { id: this.nets.length - 1, range, ...format };
  }
}

interface RegisterOptions {
  readonly initial?: bigint;
  readonly comment?: string;
}

function flag(signal: Signal): NetId {
  if (!contains(BIT, signal.range)) throw new Error("A select, an enable or a reset must be a single bit.");
  return signal.id;
}

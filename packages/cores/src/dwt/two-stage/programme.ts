import { type Builder, type Clocking, type Signal, spanning } from "@tapsmith/rtl";
import { counter, onlyWhen } from "../../parts/counter.ts";
import { lookUp, select } from "../../parts/select.ts";

type Entries<Value> = readonly (readonly [clock: number, value: Value])[];

/** How many clocks a control word lasts. */
export const EACH = { clock: 1, slot: 2 } as const;

type Pace = (typeof EACH)[keyof typeof EACH];

/** Counts the clocks of a frame, and reads what each is to do from ROMs. */
export class Programme {
  readonly clock: Signal;
  /** Set in a slot's second clock, that of the high-pass filter. */
  readonly odd: Signal;
  /** Whether the core is still reading the frame. */
  readonly reading: Signal;
  /** Whether this clock has the sample that it needs, if any. */
  readonly fed: Signal;
  /** Everything in the core moves by it. */
  readonly step: Clocking;
  private readonly slot: Signal;

  constructor(
    readonly m: Builder,
    private readonly period: number,
    length: number,
    private readonly handshake: { readonly offered: Signal; readonly advance: Signal; readonly reset: Signal },
  ) {
    m.section(`Programme: a frame takes ${period} clocks, of which the first ${length} each take a sample.`);
    const clock = counter(m, "clock", period);
    this.clock = clock.value;
    this.slot = m.shiftRight(clock.value, 1);
    this.odd = m.named("odd_clock", m.bit(clock.value, 0));
    this.reading = m.named("reading", m.less(clock.value, m.constant(BigInt(length))));
    this.fed = m.named("fed", m.or(handshake.offered, m.not(this.reading)));
    this.step = { enable: m.named("step", m.and(this.fed, handshake.advance)) };
    clock.run({ ...this.step, reset: handshake.reset });
  }

  /** The steps in even clocks, or in odd ones. */
  onParity(parity: number): Clocking {
    return onlyWhen(this.m, this.step, parity === 1 ? this.odd : this.m.not(this.odd));
  }

  /** A control word with these values, and otherwise 0. It is read a step ahead, so that it comes from a register. */
  field(name: string, pace: Pace, entries: Entries<number>): Signal {
    const { m } = this;
    const words = Array<bigint>(this.period / pace).fill(0n);
    for (const [clock, value] of entries) words[Math.floor(clock / pace)] = BigInt(value);
    const [initial, ...later] = words;
    if (later.every((word) => word === initial)) return m.constant(initial);
    const [index, clocking] = pace === EACH.slot ? [this.slot, this.onParity(1)] : [this.clock, this.step];
    const next = lookUp(m, `${name}_next`, index, [...later, initial]);
    const field = m.register(`${name}_q`, spanning(...words), { initial });
    field.drive(next, { ...clocking, reset: this.handshake.reset });
    return field;
  }

  /** In each of some clocks a given signal, through a multiplexer of only those that are ever wanted. */
  choice(name: string, pace: Pace, entries: Entries<Signal>): Signal {
    const choices = [...new Set(entries.map(([, signal]) => signal))];
    const numbered = entries.map(([clock, signal]) => [clock, choices.indexOf(signal)] as const);
    return this.m.named(name, select(this.m, this.field(`${name}_from`, pace, numbered), choices));
  }
}

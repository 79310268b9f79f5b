import { BIT, type Builder, type Clocking, type Netlist, type Register, type Signal } from "@tapsmith/rtl";
import { type Counter, counter, onlyWhen } from "../../parts/counter.ts";
import { stage } from "../parts/flow.ts";
import type { FrameShell } from "../parts/frame-shell.ts";
import { lastOf, phaseOf, type Run, type Slot, stepsOf, type Timetable } from "./timetable.ts";

export type Choice = readonly [when: Slot, signal: Signal];

/** Steps through a timetable. The whole core moves together, and waits for a word that is due or for the receiver. */
export class Sequencer {
  readonly m: Builder;
  /** The input of this step, or zero if none is due. */
  readonly word: Signal;
  /** For whatever a frame starts without. */
  readonly moving: Clocking;
  private readonly count: Counter;
  private readonly slots = new Map<string, Signal>();
  private readonly windows: [Run, Register][] = [];
  private readonly output: ReturnType<FrameShell["inLockstep"]>;
  private readonly fed: Signal;
  private readonly endsFrame: Signal;

  constructor(
    shell: FrameShell,
    private readonly table: Timetable,
    inputs: Readonly<Record<string, Run>>,
  ) {
    const { m, reset } = shell;
    const { continuous, starts } = table;
    this.m = m;
    m.section("Input register.");
    const x = stage(shell, "x", shell.input);
    this.output = shell.inLockstep();
    const { advance } = this.output;

    m.section("Schedule: slot_P_R is set in the steps that leave R when divided by P. A stall stops every register.");
    this.count = counter(m, "step", continuous ? 1 << starts.length : stepsOf(table));
    const wanted = this.anyDue("takes_word", inputs);
    this.fed = m.named("fed", m.or(x.valid, m.not(wanted)));
    const enable = m.named("step", m.and(advance, this.fed));
    this.endsFrame = continuous ? x.last : this.count.isLast;
    const clear = continuous ? reset : m.named("clear", m.or(reset, m.and(enable, this.endsFrame)));
    this.moving = { enable, reset: clear };
    this.count.run({ enable, reset });
    this.word = m.named("operand", m.mux(wanted, x.words[0], m.constant(0n)));
    x.take(m.and(advance, wanted));
  }

  /** Whether this step is one of a slot's. */
  isIn(slot: Slot): Signal {
    const { m } = this;
    if (slot.period === 1) return m.constant(1n);
    const name = `slot_${slot.period}_${phaseOf(slot)}`;
    const low = m.slice(this.count.value, 0, { width: 31 - Math.clz32(slot.period), signed: false });
    const flag = this.slots.get(name) ?? m.named(name, m.equal(low, m.constant(BigInt(phaseOf(slot)))));
    this.slots.set(name, flag);
    return flag;
  }

  /** For a register that loads in these slots. */
  loading(...slots: readonly Slot[]): Clocking {
    return onlyWhen(this.m, this.moving, this.m.or(...slots.map((slot) => this.isIn(slot))));
  }

  /** The signal whose slot it is, or any in a step that none has. */
  pick(choices: readonly Choice[]): Signal {
    const { m } = this;
    const signals = [...new Set(choices.map(([, signal]) => signal))];
    return signals.reduceRight((others, signal) => {
      const flags = choices.filter(([, each]) => each === signal).map(([slot]) => this.isIn(slot));
      return m.mux(m.or(...flags), signal, others);
    });
  }

  /** Adds the output register and closes the module. A second word goes to `tuser`. */
  finish(results: readonly Signal[], bits: number, outputs: Readonly<Record<string, Run>>): Netlist {
    const { m } = this;
    m.section("A word leaves in each slot of an open stream.");
    const gives = this.anyDue("gives_word", outputs);

    if (this.windows.length > 0) m.section("Each stream is open from its first word of a frame to its last.");
    const isStep = (step: number) => m.equal(this.count.value, m.constant(BigInt(step)));
    for (const [run, open] of this.windows) {
      const begun = run.first > 0 ? m.or(open, isStep(run.first - 1)) : open;
      open.drive(m.and(begun, m.not(isStep(lastOf(run)))), this.moving);
    }
    return this.output.finish({ valid: m.and(this.fed, gives), last: this.endsFrame, words: results }, bits);
  }

  private anyDue(name: string, runs: Readonly<Record<string, Run>>): Signal {
    const { m } = this;
    if (this.table.continuous) return m.constant(1n);
    const flags = Object.entries(runs).map(([label, run]) => {
      const open = m.register(`${label}_open_q`, BIT, { initial: run.first === 0 ? 1n : 0n });
      this.windows.push([run, open]);
      return m.and(open, this.isIn(run));
    });
    return m.named(name, m.or(...flags));
  }
}

// Bit-serial filters: in one step, a window's words turn once through their lowest bits, which address the tables.
import { type Builder, rangeOf, type Scaled, type Signal } from "@tapsmith/rtl";
import { shiftAccumulator } from "../../parts/accumulator.ts";
import { Retimer } from "../../parts/retimer.ts";
import { addScaled } from "../../parts/scaled-sum.ts";
import { halfOf } from "../parts/words.ts";
import { planeTerms, TABLE_FORMS, type TableForm } from "./tables.ts";

/** The clocks of a step, which all filters share. */
export class SerialStep {
  /** From the step that loads a window to the one that takes its results. */
  readonly clocks: number;
  readonly done: Signal;
  /** High on the clocks on which the windows turn, and on the first and the last of them. */
  private readonly flags: Record<"turning" | "isFirst" | "isSign", Signal>;
  private readonly delayed: Retimer;
  private readonly phase;
  private step?: Signal;

  /** @param bits of every word in a window, which is two's complement */
  constructor(
    private readonly m: Builder,
    private readonly reset: Signal,
    readonly bits: number,
    private readonly form: TableForm,
  ) {
    // A rank of registers for the tables, and one for each rank of the adders that join them.
    const ranks = 1 + Math.log2(TABLE_FORMS[form]([]).length);
    this.clocks = bits + ranks + 1;
    const last = BigInt(this.clocks - 1);
    this.phase = m.register("phase_q", { min: 0n, max: last }, { initial: last });
    const isAt = (name: string, clock: number) => m.named(name, m.equal(this.phase, m.constant(BigInt(clock))));
    this.done = isAt("done", this.clocks - 1);
    this.flags = {
      turning: m.named("turning", m.less(this.phase, m.constant(BigInt(bits)))),
      isFirst: isAt("lowest_bit", 0),
      isSign: isAt("sign_bit", bits - 1),
    };
    this.delayed = new Retimer(m, {});
  }

  /** @param computes whether the window that a step loads is filtered. If not, the next step may follow at once */
  run(step: Signal, computes: Signal): void {
    const { m, phase, done, reset } = this;
    const next = m.mux(done, m.constant(0n), m.add(phase, m.constant(1n)), phase.range);
    phase.drive(next, { enable: m.or(m.not(done), m.and(step, computes)), reset });
    this.step = step;
  }

  /** A register that loads on a step and then rotates, so that it holds the same word again for the next. */
  word(name: string, next: Signal): Signal {
    const { m, bits, step = m.constant(0n) } = this;
    const format = { width: bits, signed: false };
    const word = m.register(`${name}_q`, rangeOf(format));
    const higher = { signal: m.shiftRight(word, 1), width: bits - 1 };
    const rotated = m.concat([higher, { signal: word, width: 1 }]);
    const loaded = next.width === bits && !next.signed ? next : m.slice(next, 0, format);
    word.drive(m.mux(step, loaded, rotated), { enable: m.or(step, this.flags.turning) });
    return word;
  }

  /** The last words of a signal, the newest first. */
  line(name: string, x: Signal, length: number): Signal[] {
    const words: Signal[] = [];
    while (words.length < length) words.push(this.word(`${name}${words.length}`, words.at(-1) ?? x));
    return words;
  }

  /**
   * The dot product, rounded half up, which stands once the step is done.
   * @param taps the filter at level 1 and, if there are more levels, at those
   * @param plane the lowest bit of the word for each tap
   */
  filter(
    name: string,
    taps: readonly (readonly number[])[],
    isFirstLevel: Signal,
    plane: readonly Signal[],
    dropped: number,
  ): Signal {
    const { m, flags, delayed } = this;
    const retimer = new Retimer(m, {}, 1);
    const [first, later] = taps.map((filter, set) => {
      const label = `${name}_${set === 0 ? "first" : "later"}`;
      return planeTerms(m, label, this.form, filter, plane).map((term, k) => retimer.register(term, `${label}${k}`));
    });
    let terms = first.map((term, k): Scaled => {
      const signal = later
        ? retimer.like(m.named(`${name}_term${k}`, m.mux(isFirstLevel, term, later[k])), term)
        : term;
      return { signal, shift: 0, sign: 1 };
    });
    while (terms.length > 1) {
      const pairs = Array.from({ length: terms.length / 2 }, (_, k) => terms.slice(2 * k, 2 * k + 2));
      terms = pairs.map((pair) => ({
        ...pair[0],
        signal: retimer.register(addScaled(retimer, pair).signal, `${name}_sum`),
      }));
    }
    const [{ signal: sum }] = terms;
    const [turning, isFirst, isSign] = [flags.turning, flags.isFirst, flags.isSign].map((flag) =>
      delayed.at(flag, retimer.stageOf(sum)),
    );
    // The sign plane counts negatively: its complement, and one more.
    const addends = [m.xor(sum, m.slice(isSign, 0, { width: 1, signed: true })), isSign];
    const whole = shiftAccumulator(m, `${name}_`, {
      terms: addends.map((signal) => ({ signal, shift: 0, sign: 1 })),
      ...{ isFirst, start: halfOf(Math.max(0, dropped)), digits: { digitBits: 1, count: this.bits } },
      clocking: { enable: turning },
    });
    return m.named(name, m.shiftRight(whole, dropped));
  }
}

import type { Builder, Clocking, NetId, Range, Scaled, Signal } from "@tapsmith/rtl";

interface Timing {
  readonly stage: number;
  /** The adders since the latest register. */
  readonly level: number;
}

const START: Timing = { stage: 0, level: 0 };

/**
 * Builds adders with no more than so many between registers, and adds the registers that keep operands in step.
 * A signal that it has not seen comes from a register of stage 0.
 */
export class Retimer {
  private readonly timings = new Map<NetId, Timing>();
  private readonly delayed = new Map<NetId, Signal>();
  private readonly sources = new Map<NetId, { readonly source: Signal; readonly comment?: string }>();

  constructor(
    readonly m: Builder,
    private readonly moving: Clocking,
    readonly addersPerStage = Infinity,
  ) {}

  stageOf(signal: Signal): number {
    return this.timingOf(signal).stage;
  }

  /** The first stage at which all these can meet, with room for so many more adders. */
  stageFor(signals: readonly Signal[], adders = 0): number {
    const earliest = ({ stage, level }: Timing) =>
      level > 0 && level + adders > this.addersPerStage ? stage + 1 : stage;
    return signals.reduce((latest, signal) => Math.max(latest, earliest(this.timingOf(signal))), 0);
  }

  /** The signal as a later stage sees it. */
  at(signal: Signal, stage: number): Signal {
    let held = signal;
    while (this.stageOf(held) < stage) held = this.register(held);
    return held;
  }

  /** The signal one stage later, in a register that all who ask for it share. */
  register(signal: Signal, name = this.m.nameOf(signal) ?? "held", comment?: string): Signal {
    const stage = this.stageOf(signal) + 1;
    if (signal.range.min === signal.range.max) return this.place(this.m.constant(signal.range.min), stage);
    const known = this.delayed.get(signal.id);
    if (known) return known;
    const held = this.m.delay(`${name.replace(/(_s\d+)?_q$/, "")}_s${stage}_q`, signal, this.moving, { comment });
    this.delayed.set(signal.id, held);
    this.sources.set(held.id, { source: signal, comment });
    return this.place(held, stage);
  }

  /** The value of one of its registers, read from a twin that stores the complement. Any other signal has none. */
  viaComplement(held: Signal): Signal | undefined {
    const { m } = this;
    const known = this.sources.get(held.id);
    if (known?.source.width !== held.width || known.source.signed !== held.signed) return undefined;
    const stem = (m.nameOf(held) ?? "held").replace(/_q$/, "");
    const inverted = m.not(m.nameOf(known.source) ? known.source : m.named(`${stem}_next`, known.source));
    const twin = m.delay(`${stem}_n_q`, inverted, this.moving, { initial: held.signed ? -1n : inverted.range.max });
    return this.like(m.named(stem, m.not(twin, held.range), known.comment), held);
  }

  /** Declares the timing of a signal that was built elsewhere. */
  place(signal: Signal, stage: number, level = 0): Signal {
    this.timings.set(signal.id, { stage, level });
    return signal;
  }

  /** Declares that a signal is only another's bits, rewired or renamed. */
  like(signal: Signal, source: Signal): Signal {
    this.timings.set(signal.id, this.timingOf(source));
    return signal;
  }

  /** One adder. */
  sum(terms: readonly Scaled[], range?: Range): Signal {
    const adders = terms.length > 1 || terms[0].sign < 0 ? 1 : 0;
    const stage = this.stageFor(
      terms.map(({ signal }) => signal),
      adders,
    );
    const aligned = terms.map((term) => ({ ...term, signal: this.at(term.signal, stage) }));
    const level = Math.max(...aligned.map(({ signal }) => this.timingOf(signal).level)) + adders;
    return this.place(this.m.sum(aligned, range), stage, level);
  }

  /** Pairs off the values that are ready first, and of those the narrowest, until one is left. */
  tree<Value extends Scaled>(values: readonly Value[], add: (a: Value, b: Value) => Value): Value {
    const order = (a: Value, b: Value) => {
      const [first, second] = [this.timingOf(a.signal), this.timingOf(b.signal)];
      return (
        first.stage - second.stage || first.level - second.level || a.signal.width + a.shift - b.signal.width - b.shift
      );
    };
    // Sums are ready in the order that they are made, so two queues stay sorted.
    const [leaves, sums]: Value[][] = [values.toSorted(order), []];
    let [nextLeaf, nextSum] = [0, 0];
    const take = () =>
      nextSum === sums.length || (nextLeaf < leaves.length && order(leaves[nextLeaf], sums[nextSum]) <= 0)
        ? leaves[nextLeaf++]
        : sums[nextSum++];
    while (sums.length < values.length - 1) sums.push(add(take(), take()));
    return take();
  }

  private timingOf(signal: Signal): Timing {
    return this.timings.get(signal.id) ?? START;
  }
}

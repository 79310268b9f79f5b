import { BIT, type Signal } from "@tapsmith/rtl";
import { counter, onlyWhen } from "../../parts/counter.ts";
import { select } from "../../parts/select.ts";
import type { Circuit } from "../parts/flow.ts";
import type { ScanLevel } from "./scan.ts";

type ByLevel = (level: ScanLevel) => number;

/** Counts ticks, passes and levels. It waits for the pipeline to drain after a level, so all of that sees one level. */
export class Sequencer {
  readonly tick: Signal;
  readonly pass: Signal;
  readonly isFirstPass: Signal;
  readonly isLastPass: Signal;
  readonly working: Signal;
  private readonly level: Signal;
  /** @param drained whether the level's last tick is leaving the pipeline */
  readonly run: (enable: Signal, drained: Signal) => void;

  /** @param levels in the order in which they are worked on */
  constructor(
    private readonly circuit: Circuit,
    private readonly levels: readonly ScanLevel[],
  ) {
    const { m, reset } = circuit;
    m.section("Scan: ticks down the image make a pass, and passes to the right make a level.");
    const counting = (name: string, period: ByLevel) =>
      m.register(name, { min: 0n, max: BigInt(Math.max(2, ...levels.map(period)) - 1) });
    const level = counter(m, "level", levels.length, "in the order of work");
    const [tick, pass] = [counting("tick_q", (each) => each.firstTicks), counting("pass_q", (each) => each.passes)];
    const draining = m.register("draining_q", BIT);
    [this.level, this.tick, this.pass] = [level.value, tick, pass];
    this.working = m.named("working", m.not(draining));
    this.isFirstPass = m.named("first_pass", m.equal(pass, m.constant(0n)));

    const later = this.isAt(tick, ({ ticks }) => ticks - 1);
    const first = this.isAt(tick, ({ firstTicks }) => firstTicks - 1);
    const isEven = levels.every(({ ticks, firstTicks }) => ticks === firstTicks);
    const endsPass = m.named("ends_pass", isEven ? later : m.mux(this.isFirstPass, first, later));
    const isLastPass = m.named(
      "last_pass",
      this.isAt(pass, ({ passes }) => passes - 1),
    );
    this.isLastPass = isLastPass;
    const next = (count: Signal, wraps: Signal) =>
      m.mux(wraps, m.constant(0n), m.add(count, m.constant(1n)), count.range);
    this.run = (enable, drained) => {
      const clocking = onlyWhen(m, { enable, reset }, this.working);
      tick.drive(next(tick, endsPass), clocking);
      pass.drive(next(pass, isLastPass), onlyWhen(m, clocking, endsPass));
      draining.drive(m.mux(draining, m.not(drained), m.and(endsPass, isLastPass)), { enable, reset });
      level.run({ enable: m.and(enable, drained), reset });
    };
  }

  /** A constant of the present level. */
  constant(of: (level: ScanLevel) => number | boolean): Signal {
    const { m } = this.circuit;
    const values = this.levels.map((level) => BigInt(of(level)));
    const signals = new Map(values.map((value) => [value, m.constant(value)]));
    const choices = values.map((value) => signals.get(value));
    return select(m, this.level, choices);
  }

  /** Whether a count has a value, which may be one that it never takes, such as a fraction. */
  isAt(count: Signal, value: ByLevel): Signal {
    const { m } = this.circuit;
    const isTaken = (at: number) => Number.isInteger(at) && at >= count.range.min && at <= count.range.max;
    if (!this.levels.map(value).some(isTaken)) return m.constant(0n);
    const wanted = this.constant((level) => (isTaken(value(level)) ? value(level) : Number(count.range.max) + 1));
    return m.equal(count, wanted);
  }

  isBelow(count: Signal, bound: ByLevel): Signal {
    const { m } = this.circuit;
    const bounds = this.levels.map(bound);
    if (bounds.every((each) => each > count.range.max)) return m.constant(1n);
    if (bounds.every((each) => each <= count.range.min)) return m.constant(0n);
    const limit = this.constant((level) => Math.max(0, Math.ceil(bound(level))));
    return m.less(count, limit);
  }
}

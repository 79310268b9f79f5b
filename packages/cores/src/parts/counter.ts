import { type Builder, type Clocking, formatOf, type Signal } from "@tapsmith/rtl";

export interface Counter {
  readonly value: Signal;
  /** What it will be after its next step. */
  readonly next: Signal;
  readonly isFirst: Signal;
  readonly isLast: Signal;
  /** It may be read before the clocking, which often depends on it, is known. */
  run(clocking: Clocking): void;
}

/** Counts from 0 to `period - 1`, over and over. With a period of 1 it is all constants. */
export function counter(m: Builder, name: string, period: number, comment?: string): Counter {
  const [zero, one] = [m.constant(0n), m.constant(1n)];
  if (period === 1) return { value: zero, next: zero, isFirst: one, isLast: one, run() {} };
  const range = { min: 0n, max: BigInt(period - 1) };
  const value = m.register(`${name}_q`, range, { comment });
  const isLast = m.named(`${name}_last`, m.equal(value, m.constant(range.max)));
  const wraps = (period & (period - 1)) === 0;
  const more = m.add(value, one);
  const next = wraps ? m.slice(more, 0, formatOf(range)) : m.mux(isLast, zero, more, range);
  return {
    value,
    next,
    isFirst: m.named(`${name}_first`, m.equal(value, zero)),
    isLast,
    run: (clocking) => value.drive(next, clocking),
  };
}

/** The same clocking, on only those of its steps where a condition holds. */
export function onlyWhen(m: Builder, clocking: Clocking, condition: Signal): Clocking {
  if (condition.range.min === 1n) return clocking;
  return { ...clocking, enable: clocking.enable ? m.and(clocking.enable, condition) : condition };
}

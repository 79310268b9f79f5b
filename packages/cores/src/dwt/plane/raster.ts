import type { Builder, Signal } from "@tapsmith/rtl";
import { counter, onlyWhen } from "../../parts/counter.ts";
import type { Circuit, Flow } from "../parts/flow.ts";

/** A place in an image that is scanned row by row. */
export interface Raster {
  readonly column: Signal;
  readonly row: Signal;
  readonly oddColumn: Signal;
  readonly oddRow: Signal;
  readonly endsRow: Signal;
  readonly endsFrame: Signal;
  /** To be called once. */
  step(enable: Signal): void;
}

export function raster({ m, reset }: Circuit, name: string, width: number, height: number): Raster {
  const [column, row] = [counter(m, `${name}_x`, width), counter(m, `${name}_y`, height)];
  return {
    column: column.value,
    row: row.value,
    oddColumn: m.named(`${name}_x_odd`, m.bit(column.value, 0)),
    oddRow: m.named(`${name}_y_odd`, m.bit(row.value, 0)),
    endsRow: column.isLast,
    endsFrame: m.named(`${name}_end`, m.and(column.isLast, row.isLast)),
    step(enable) {
      const clocking = { enable: m.named(`${name}_step`, enable), reset };
      column.run(clocking);
      row.run(onlyWhen(m, clocking, column.isLast));
    },
  };
}

/** Whether a count has reached a bound. A constant where it always or never has. */
export function atLeast(m: Builder, count: Signal, bound: number): Signal {
  if (bound <= 0 || bound > count.range.max) return m.constant(bound <= 0 ? 1n : 0n);
  return m.less(m.constant(BigInt(bound - 1)), count);
}

/** Adds a word that is 1 in odd rows, to a flow whose `last` ends a row. */
export function withRowParity({ m, reset }: Circuit, name: string, rows: Flow, height: number): Flow {
  const row = counter(m, `${name}_y`, height);
  const take = (ready: Signal) => {
    row.run({ enable: m.and(rows.valid, ready, rows.last), reset });
    rows.take(ready);
  };
  return { ...rows, words: [...rows.words, m.bit(row.value, 0)], take };
}

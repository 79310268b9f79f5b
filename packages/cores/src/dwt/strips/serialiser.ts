import { BIT, type Signal } from "@tapsmith/rtl";
import { lookUp, select } from "../../parts/select.ts";
import type { Circuit, Flow } from "../parts/flow.ts";
import { type StripShape, stripUser } from "./plan.ts";
import type { Level } from "./scan.ts";

/** What the datapath shows on a step. */
export interface Results {
  /** Whether it will show results on the next step. */
  readonly comes: Signal;
  readonly odd: Signal;
  readonly endsLevel: Signal;
  /** The first band of every tree, and then the second. */
  readonly words: readonly Signal[];
}

/** Holds a step's words and sends them one by one. `allows` says that a step may be taken. */
export function serialiser({ m, reset }: Circuit, shape: StripShape, levels: number, advance: Signal) {
  const count = 2 * shape.trees;
  const full = m.register("sending_q", BIT);
  const index = m.register("word_index_q", { min: 0n, max: BigInt(count - 1) });
  const isLast = m.named("last_word", m.equal(index, m.constant(BigInt(count - 1))));
  const room = m.named("has_room", m.or(m.not(full), m.and(isLast, advance)));

  const due = m.register("results_due_q", BIT);

  function send(level: Level, { comes, odd, endsLevel, words }: Results, step: Signal): Omit<Flow, "take"> {
    m.section("A step's words leave one by one, without the approximations that another level takes.");
    due.drive(comes, { enable: step, reset });
    const enable = m.named("takes_results", m.and(step, due));
    const held = words.map((word, k) => m.delay(`result${k}_q`, word, { enable }));
    const first = m.mux(m.or(level.isLast, odd), m.constant(0n), m.constant(BigInt(shape.trees)));
    const next = m.slice(m.add(index, m.constant(1n)), 0, index);
    index.drive(m.mux(room, first, next), { enable: m.or(room, advance) });
    full.drive(enable, { enable: room, reset });

    const [ofOdd, ofLevel, endsFrame] = Object.entries({
      odd,
      level: level.value,
      ends: m.and(endsLevel, level.isLast),
    }).map(([name, tag]) => (tag.range.max === 0n ? tag : m.delay(`result_${name}_q`, tag, { enable })));
    const fields = [
      { signal: index, shift: 0 },
      { signal: ofOdd, shift: index.width },
      { signal: ofLevel, shift: index.width + shape.bands.length - 1 },
    ];
    const kind = m.sum(fields.filter(({ signal }) => signal.range.max > 0n).map((field) => ({ ...field, sign: 1 })));
    const trees = Array.from({ length: shape.trees }, (_, tree) => tree);
    const users = Array.from({ length: levels }, (_, at) =>
      shape.bands.flat().flatMap((band) => trees.map((tree) => stripUser(shape, at, band, tree))),
    );
    const word = m.named("result", select(m, index, held));
    return { valid: full, last: m.and(endsFrame, isLast), words: [word, lookUp(m, "band", kind, users.flat())] };
  }
  return { allows: m.or(room, m.not(due)), send };
}

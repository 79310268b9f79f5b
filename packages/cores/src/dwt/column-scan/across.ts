// Lifting along the rows, which get two more words in each pass. Each step keeps one word of each row between passes.
//
// A step takes the newest word and its target, the word before that. Its kept word is the target's other neighbour, and
// becomes the next step's target. So step j changes the word that lies j before the newest.
import type { Span } from "@tapsmith/dsp";
import { formatOf, type Signal } from "@tapsmith/rtl";
import type { Ranked } from "../plane/ranks.ts";
import type { Pair, ScanPipeline } from "./pipeline.ts";

export interface RowSlot {
  /** Whether the newest word is in a column of the image. */
  reaches(column: (width: number) => number): Signal;
  /** Whether the slot's memories are written. */
  readonly writes: Ranked;
  /** Set where the slot goes on with the rows of the one before it, whose words are not in memory yet. */
  readonly follows?: Ranked;
}

export interface RowUnits {
  /** For each slot, that of the even row and that of the odd one. Unit k of n keeps rows k, k + n and so on. */
  readonly names: readonly string[];
  readonly slots: readonly RowSlot[];
  readonly address: Ranked;
  /** Where the first step's kept words come with the tick instead. */
  readonly start?: { readonly when: Ranked; readonly words: readonly Ranked[] };
}

/** Each unit's pair is two neighbours in its row, the left one first. Those that it gives are 1 or 3 further left. */
export function liftAcross(pipeline: ScanPipeline, units: RowUnits, pairs: readonly Pair[], spans: readonly Span[]) {
  const { ranks, circuit, levels } = pipeline;
  const { m, steps } = circuit;
  const { names, slots, address, start } = units;
  const height = Math.max(...levels.map((level) => level.height));
  return steps.reduce<readonly Pair[]>((given, planned, index) => {
    const { rank } = pipeline;
    const [label, behind] = [planned.name.replace(" ", ""), index + 1];
    m.section(`${names.join(", ")}, ${planned.name}: keeps a word of each row, for the next pass.`);
    const edges = slots.map(({ reaches }, slot) =>
      Object.entries({ left: () => behind, right: (width: number) => width - 1 + behind }).map(([side, column]) =>
        ranks.at(rank, pipeline.tag(`${names[2 * slot]}_${label}_${side}`, reaches(column))),
      ),
    );
    const newest = (unit: number) =>
      unit < 0 ? ranks.at(rank + 1, given[unit + 2][1]) : ranks.at(rank, given[unit][1]);
    const either = (when: Ranked | undefined, word: () => Signal, usual: Signal) =>
      when ? m.mux(ranks.at(rank, when), word(), usual) : usual;

    function stored(unit: number): Signal {
      const depth = Math.ceil((height - unit) / given.length);
      if (depth <= 0) return m.constant(0n);
      const word = either(slots[(unit >> 1) + 1]?.follows, () => newest(unit + 2), newest(unit));
      const memory = ranks.lineMemory(`${names[unit]}_line${behind}`, depth, formatOf(word.range), rank, address);
      memory.write({ signal: word, rank }, slots[unit >> 1].writes);
      return memory.output.signal;
    }

    const results = given.map(([target, source], unit) => {
      const usual = either(slots[unit >> 1].follows, () => newest(unit - 2), stored(unit));
      const word = start && index === 0 ? either(start.when, () => ranks.at(rank, start.words[unit]), usual) : usual;
      const kept = ranks.named(`${names[unit]}_kept${behind}`, word, rank);
      const [isLeft, isRight] = edges[unit >> 1];
      const neighbours = [m.mux(isLeft, newest(unit), kept.signal), m.mux(isRight, kept.signal, newest(unit))];
      const result = pipeline.lifted(names[unit], planned, spans[index], ranks.at(rank, target), neighbours);
      return behind < steps.length ? [kept, result] : [result, source];
    });
    pipeline.rank++;
    return results;
  }, pairs);
}

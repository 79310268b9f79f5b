// Lifting down the columns of an image that comes row by row, on the chain of line memories that `schedule.ts` plans.
import { type Span, targetLane } from "@tapsmith/dsp";
import { type Format, formatOf, rangeOf, type Signal, scaled, union } from "@tapsmith/rtl";
import type { LiftingCircuit } from "../lifting/steps.ts";
import { type Flow, stage } from "../parts/flow.ts";
import { integersOf } from "../parts/words.ts";
import { type LineMemory, type Ranked, Ranks } from "./ranks.ts";
import { atLeast, raster } from "./raster.ts";
import { columnSchedule } from "./schedule.ts";

export interface Columns {
  readonly width: number;
  readonly height: number;
  /** What each step's result stays within. */
  readonly spans: readonly Span[];
  /** The input is shifted up by so many bits. */
  readonly fractionBits: number;
  /** What the output's `last` ends. */
  readonly marks: "row" | "frame";
}

/** A word in and a word out on every clock. After a frame's last row the input waits while the rest is flushed. */
export function liftColumns(circuit: LiftingCircuit, name: string, input: Flow, columns: Columns): Flow {
  const { m, arithmetic, steps } = circuit;
  const { width, height, spans, fractionBits } = columns;
  const unplanned = steps.map(({ step }) => step);
  const schedule = columnSchedule(unplanned, height);
  const { lag, lines } = schedule;
  // A column must be written back before the next row reads it, so the narrowest images leave no room for registers.
  const inside = circuit.pipelineSteps && width > 3 * steps.length ? 1 : 0;
  const between = width > steps.length ? 1 : 0;
  const lastRank = 1 + between * (steps.length - 1) + 2 * inside * steps.length;

  m.section(`${name}: rows move down ${lines} line memories of ${width} words, and leave ${lag} rows later.`);
  const scan = raster(circuit, name, width, height + lag);
  const flushing = m.named(`${name}_flushing`, atLeast(m, scan.row, height));
  const entering = m.named(`${name}_entering`, m.or(input.valid, flushing));
  const ranks = new Ranks(circuit, `${name}_`, entering);
  const [word] = input.words;
  const oddRow = ranks.named("odd", scan.oddRow, 0);

  /** How the rows are kept that reach a place. Until a step has changed them, that is without their fraction bits. */
  function keptAt(place: number): { format: Format; zeros: number } {
    const latest = [0, 1].map((lane) =>
      unplanned.findLastIndex((step, k) => targetLane(step) === lane && schedule.steps[k].place < place),
    );
    if (latest.every((k) => k < 0)) return { format: formatOf(word.range), zeros: fractionBits };
    const unchanged = scaled(rangeOf(word), 1n << BigInt(fractionBits));
    return { format: formatOf(union(...latest.map((k) => (k < 0 ? unchanged : integersOf(spans[k]))))), zeros: 0 };
  }

  const widened = (label: string, { signal, rank }: Ranked, zeros: number) =>
    zeros > 0 ? ranks.named(label, m.shiftRight(signal, -zeros), rank) : { signal, rank };
  const memories = new Map<number, LineMemory>();
  const held = new Map([[0, widened("wide", ranks.named("in", word, 0), fractionBits)]]);
  /** The row at a place. Its memory is read just in time for its first use. */
  function rowAt(place: number, rank: number): Ranked {
    const known = held.get(place);
    if (known) return known;
    const { format, zeros } = keptAt(place);
    const memory = ranks.lineMemory(`line${place}`, width, format, rank, { signal: scan.column, rank: 0 });
    memories.set(place, memory);
    held.set(place, widened(`line${place}_wide`, memory.output, zeros));
    return rowAt(place, rank);
  }
  const valueAt = (place: number, rank: number) => ranks.at(rank, rowAt(place, rank));

  for (const [index, planned] of steps.entries()) {
    const { place, reads } = schedule.steps[index];
    const label = planned.name.replace(" ", "");
    const lane = targetLane(planned.step);
    const first = 1 + index * (between + 2 * inside);
    const last = first + 2 * inside;
    m.section(`${name}, ${planned.name}: changes the ${lane ? "odd" : "even"} rows, ${place} behind the input.`);
    const isRow = (row: number) =>
      ranks.named(`${label}_row${row}`, m.equal(scan.row, m.constant(BigInt(row + place))), 0);
    const read = (tap: number) =>
      reads[tap].mirrored.reduce(
        (usual, { row, distance }) => m.mux(ranks.at(first, isRow(row)), valueAt(place - distance, first), usual),
        valueAt(place - reads[tap].usual, first),
      );
    const passed = (what: string, signal: Signal, from: number) =>
      inside ? ranks.at(from + 1, ranks.named(`${label}_${what}`, signal, from)) : signal;
    const operands = arithmetic.operands(planned, read).map((operand, k) => passed(`sum${k + 1}`, operand, first));
    const products = arithmetic
      .products(planned, operands, `${name}_${label}`)
      .map((product, k) => ({ ...product, signal: passed(`product${k + 1}`, product.signal, first + 1) }));
    const old = valueAt(place, last);
    const lifted = arithmetic.lifted(planned, old, products, spans[index]);
    const [ifOdd, ifEven] = (lane + place) % 2 === 1 ? [lifted, old] : [old, lifted];
    const result = ranks.named(label, m.mux(ranks.at(last, oddRow), ifOdd, ifEven), last);
    const settled = Math.min(lastRank, last + 1);
    held.set(place, { signal: ranks.at(settled, result), rank: settled });
  }

  m.section(`${name}: each row moves on to the next line memory.`);
  const leaving = m.slice(valueAt(lag, lastRank), 0, keptAt(lag + 1).format);
  for (let place = lines; place > 0; place--) {
    const memory = memories.get(place);
    if (!memory) continue;
    const rank = Math.max(memory.output.rank, rowAt(place - 1, memory.output.rank).rank);
    const { format, zeros } = keptAt(place);
    memory.write({ signal: m.slice(valueAt(place - 1, rank), zeros, format), rank });
  }

  const gives = ranks.at(lastRank, ranks.named("gives", atLeast(m, scan.row, lag), 0));
  const last = ranks.at(lastRank, ranks.named("ends", columns.marks === "row" ? scan.endsRow : scan.endsFrame, 0));
  const valid = m.named(`${name}_valid`, m.and(ranks.valid(lastRank), gives));
  const take = (ready: Signal) => {
    const advance = m.named(`${name}_advance`, ready);
    ranks.run(advance);
    scan.step(m.and(advance, entering));
    input.take(m.and(advance, m.not(flushing)));
  };
  return stage(circuit, `${name}_out`, { valid, last, words: [leaving], take });
}

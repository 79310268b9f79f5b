// Koko and Agustiawan's inverse: two or four column processors (CPs), and then as many row processors (RPs).
// A tick has a clock for each processor, and a slot for each two of them.
import type { ImageLevelSpans, Lifting } from "@tapsmith/dsp";
import { formatOf, type Signal, union } from "@tapsmith/rtl";
import { type Counter, counter } from "../../parts/counter.ts";
import { select } from "../../parts/select.ts";
import type { DwtRequest } from "../architecture.ts";
import type { Built } from "../lifting/line.ts";
import { bandBits, FrameShell } from "../parts/frame-shell.ts";
import { integersOf, restoredFormat } from "../parts/words.ts";
import { liftAcross, type RowUnits } from "./across.ts";
import { liftDown } from "./down.ts";
import { type LowBand, lowBand } from "./low-band.ts";
import { keepRestored, restoredBlocks } from "./parallel-output.ts";
import { lowBandColumns, ParallelSlots } from "./parallel-slots.ts";
import { type Pair, ScanPipeline, widest } from "./pipeline.ts";
import { bandTransfers, parallelLevels } from "./scan.ts";

export interface Parallel extends DwtRequest<Lifting> {
  readonly processors: number;
  readonly coefficientBits: number;
  /** Of the transposed image, so that `rows` is what comes first. */
  readonly spans: readonly ImageLevelSpans[];
}

/** Collects a tick's transfers, one for each CP. Below the coarsest level, LL comes from the outside memory. */
function gather(slots: ParallelSlots, shell: FrameShell, advance: Signal, phase: Counter, store?: LowBand) {
  const { pipeline, rows } = slots;
  const { ranks, sequencer, levels } = pipeline;
  const { m, reset } = shell;
  m.section("Input: LL and LH for an odd CP, then HL and HH for an even one.");
  const wants = slots.at(0).flatMap(({ column }, slot) =>
    [0, 1].map((high) => {
      const inBand = sequencer.isBelow(column, ({ width }) => (width - high) / 2);
      return ranks.at(
        1,
        pipeline.tag(`slot${slot}_reads_${high ? "high" : "low"}`, m.and(rows[slot].isReal.signal, inBand)),
      );
    }),
  );
  const needs = m.named("needs_input", m.and(ranks.valid(1), select(m, phase.value, wants)));
  const step = m.named("step", m.and(advance, m.or(m.not(needs), shell.input.valid)));
  phase.run({ enable: step, reset });
  shell.input.take(m.and(advance, needs));

  const place = slots.inTurn(1, phase.value);
  const isCoarsest = sequencer.constant(({ index }) => index === levels.length - 1);
  const access = {
    column: m.add(place.column, slots.lowBandStart(1)),
    rowPair: m.shiftRight(place.rowPair, 1),
    wanted: m.and(needs, m.not(m.bit(phase.value, 0)), m.not(isCoarsest)),
  };
  const stored = store?.read(access, step);
  const kept = stored && m.mux(m.delay("ll_odd_q", m.bit(place.rowPair, 0), { enable: step }), stored[1], stored[0]);

  // The words of the last steps, the latest first. The memory's come a step late, which is still within their tick.
  const history = [shell.input.words];
  for (let age = 1; age < wants.length; age++) {
    const held = history[age - 1].map((word, lane) => m.delay(`held${age}_${lane}_q`, word, { enable: step }));
    history.push(
      kept && age === 1 ? held.with(0, m.mux(m.or(isCoarsest, m.not(m.bit(phase.value, 0))), held[0], kept)) : held,
    );
  }
  const { coefficientBits } = slots.design;
  const pairs = history.reverse().map((pair, cp): Pair => {
    const low = cp % 2 === 1 ? m.slice(pair[0], 0, { width: coefficientBits, signed: true }) : pair[0];
    return [ranks.named(`cp${cp + 1}_l`, low, 1), ranks.named(`cp${cp + 1}_h`, pair[1], 1)];
  });
  return { pairs, step };
}

/** The temporary line buffers (TLBs) of RP k keep rows k, k + n and so on. The first pass fills them all in turn. */
function rowProcessors(slots: ParallelSlots): RowUnits {
  const { pipeline, rows, opening } = slots;
  const { sequencer, levels } = pipeline;
  const { m } = pipeline.circuit;
  const places = slots.at(0);
  const [{ rowPair }] = places;
  const depth = Math.ceil(Math.max(...levels.map(({ rowPairs }) => rowPairs)) / places.length);
  const line = m.shiftRight(rowPair, places.length - 1);
  const range = { min: 0n, max: BigInt(depth - 1) };
  const isOdd = m.bit(rowPair, 0);
  return {
    names: slots.processors("rp"),
    address: pipeline.tag("tlb_address", m.mux(rows[0].isReal.signal, line, m.constant(0n), range)),
    slots: places.map(({ column }, slot) => {
      const reaches = (at: (width: number) => number) => sequencer.isAt(column, ({ width }) => (at(width) - 1) / 2);
      if (places.length === 1) return { reaches, writes: rows[0].isReal, follows: slots.isSecond };
      const isTurn = m.or(m.not(opening.signal), slot ? isOdd : m.not(isOdd));
      const writes = pipeline.tag(`rp${2 * slot + 1}_writes`, m.and(rows[slot].isReal.signal, isTurn));
      return { reaches, writes, follows: slot ? opening : undefined };
    }),
  };
}

export function parallelInverse(design: Parallel): Built {
  const { processors, spans } = design;
  const levels = parallelLevels(design, processors);
  const format = { bits: design.coefficientBits, signed: true, lanes: 2 };
  const shell = new FrameShell(design.name, format, bandTransfers(levels), bandBits(2 * levels.length));
  const { advance, finish } = shell.inLockstep();
  const pipeline = new ScanPipeline(shell, design, levels);
  const { m } = shell;
  const slots = new ParallelSlots(pipeline, design);
  const phase = counter(m, "phase", processors);
  const restored = spans.slice(1).flatMap(({ columns }) => columns.steps.slice(-2).map(integersOf));
  const second = levels.at(-2);
  const store = second && lowBand(m, formatOf(union(...restored)), lowBandColumns(levels).extent, second.rowPairs);
  const { pairs, step } = gather(slots, shell, advance, phase, store);

  const [down, across] = (["rows", "columns"] as const).map((way) => widest(spans.map((level) => level[way])));
  const cps = { names: slots.processors("cp"), flags: slots.rows, interleaved: slots.opening };
  const columns = liftDown(pipeline, cps, pipeline.withGains(cps.names, pairs, down), down.steps);
  const rps = rowProcessors(slots);
  const halves = columns.map((_, rp) => [0, 1].map((band) => columns[(rp & 2) + band][rp & 1]));
  const rows = liftAcross(pipeline, rps, pipeline.withGains(rps.names, halves, across), across.steps);

  const blocks = slots.blocks(rows);
  if (store) keepRestored(slots, blocks, store, { phase, step });
  const output = restoredBlocks(slots, blocks, { phase, step });
  pipeline.run(m.named("tick", m.and(step, phase.isLast)));
  return { netlist: finish(output, restoredFormat(design).bits, 4), nodeWires: pipeline.circuit.nodeWires };
}

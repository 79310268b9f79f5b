// Hsia and Chiang's forward transform: two row units, one for each lane of the input, and then two column units.
import type { ImageLevelSpans, Lifting, Span } from "@tapsmith/dsp";
import { BIT, formatOf, type Signal, union } from "@tapsmith/rtl";
import { select } from "../../parts/select.ts";
import type { DwtRequest } from "../architecture.ts";
import type { Built } from "../lifting/line.ts";
import { FrameShell } from "../parts/frame-shell.ts";
import { integersOf } from "../parts/words.ts";
import { atLeast } from "../plane/raster.ts";
import { liftAcross } from "./across.ts";
import { liftDown } from "./down.ts";
import { type LowBand, lowBand } from "./low-band.ts";
import { type Pair, type RowFlags, ScanPipeline, widest } from "./pipeline.ts";
import { interlacedLevels } from "./scan.ts";

export interface Interlaced extends DwtRequest<Lifting> {
  readonly clocksPerPair: number;
  readonly coefficientBits: number;
  /** Of the transposed image, so that `columns` is what comes first. */
  readonly spans: readonly (ImageLevelSpans & { readonly approximation: Span })[];
}

const ROW_UNITS = ["row_even", "row_odd"];
const COLUMN_UNITS = ["column_low", "column_high"];

/** What the parts of the core share. In phase k of a tick of pass p, it reads column 2p + k. */
interface Parts {
  readonly design: Interlaced;
  readonly pipeline: ScanPipeline;
  readonly rows: RowFlags;
  readonly tags: Record<"pass" | "rowPair" | "isFirstPass", Pair[number]>;
  readonly store?: LowBand;
}

interface Clocks {
  readonly phase: Signal;
  readonly step: Signal;
  readonly tick: Signal;
}

/** Reads two rows' words from the input or from the last level's LL, and lines them up in rank 2. */
function gather({ design, pipeline, rows, tags, store }: Parts, shell: FrameShell, advance: Signal) {
  const { m, reset } = shell;
  const { ranks, sequencer } = pipeline;
  m.section("Input: the first pass reads three columns of each two rows, and each later pass the next two.");
  const phase = m.register("phase_q", { min: 0n, max: 2n }, { initial: 2n });
  const inImage = (k: number) => sequencer.isBelow(sequencer.pass, ({ width }) => (width - k) / 2);
  const wants = [tags.isFirstPass, ...[1, 2].map((k) => pipeline.tag(`reads${k}`, inImage(k)))];
  const wanted = wants.map((tag) => ranks.at(1, tag));
  const reads = m.named("reads", m.and(pipeline.flag(1, rows.isReal), select(m, phase, wanted)));
  const isFinest = m.named(
    "finest",
    sequencer.constant(({ index }) => index === 0),
  );
  const needs = m.named("needs_input", m.and(reads, isFinest));
  const step = m.named("step", m.and(advance, m.or(m.not(needs), shell.input.valid)));
  const ends = m.named("ends_tick", m.bit(phase, 1));
  const isShort = m.not(design.clocksPerPair === 3 ? m.constant(1n) : m.and(sequencer.working, sequencer.isFirstPass));
  phase.drive(m.mux(ends, isShort, m.add(phase, m.constant(1n)), phase.range), { enable: step, reset });
  shell.input.take(m.and(advance, needs));

  const column = m.add(m.shiftRight(ranks.at(1, tags.pass), -1), phase);
  const stored = store?.read(
    { column, rowPair: ranks.at(1, tags.rowPair), wanted: m.and(reads, m.not(isFinest)) },
    step,
  );
  const begins = m.register("begins_tick_q", BIT);
  begins.drive(ends, { enable: step });
  const words = ROW_UNITS.map((unit, k) => {
    const pixel = m.shiftRight(
      m.delay(`${unit}_pixel_q`, shell.input.words[k], { enable: step }),
      -design.fractionBits,
    );
    const arrived = ranks.named(`${unit}_x1`, stored ? m.mux(isFinest, pixel, stored[k]) : pixel, 1);
    const start = ranks.named(`${unit}_x0`, m.delay(`${unit}_early_q`, arrived.signal, { enable: step }), 1);
    // A word arrives a step after it is read, which for the last of a tick is in the next.
    const late = m.delay(`${unit}_late_q`, arrived.signal, { enable: m.and(step, begins) });
    return { start, pair: [arrived, ranks.named(`${unit}_x2`, late, 2)] };
  });
  return { words, clocks: { phase, step, tick: m.named("tick", m.and(step, ends)) } };
}

/** LL and LH leave in phase 1, and HL and HH in phase 2. */
function results({ design, pipeline, rows, tags, store }: Parts, bands: readonly Pair[], { phase, step }: Clocks) {
  const { ranks, sequencer, rank, circuit } = pipeline;
  const { m } = circuit;
  const lag = circuit.steps.length / 2 - 1;
  m.section("Output: LL and LH, then HL and HH. Where a level follows, LL goes to the outside memory instead.");
  const isHigh = m.named("high_turn", m.bit(phase, 1));
  const exists = (label: string, columns: (width: number) => number) => {
    const inBand = sequencer.isBelow(sequencer.pass, ({ width }) => columns(width) + lag);
    return ranks.at(rank, pipeline.tag(label, m.and(rows.isReal.signal, atLeast(m, sequencer.pass, lag), inBand)));
  };
  const [hasLow, hasHigh] = [exists("has_low", (width) => (width + 1) >> 1), exists("has_high", (width) => width >> 1)];
  const gives = m.named("gives", m.and(ranks.valid(rank), m.mux(isHigh, hasHigh, m.and(m.bit(phase, 0), hasLow))));
  const unscaled = [0, 1].map((row) => m.mux(isHigh, ranks.at(rank, bands[1][row]), ranks.at(rank, bands[0][row])));
  const pair = pipeline
    .scaled("column", unscaled, widest(design.spans.map((level) => level.rows)))
    .map((word, row) => m.named(row ? "lower" : "upper", word));

  const isCoarsest = sequencer.constant(({ index }) => index === design.levels - 1);
  const isKept = m.named("keeps_ll", m.and(m.not(isHigh), m.not(isCoarsest)));
  const isBottom = ranks.at(rank, rows.isLast);
  if (store) {
    const [row, keeps] = [ranks.at(rank, tags.rowPair), m.and(gives, isKept)];
    const above = m.delay("ll_above_q", pair[0], { enable: m.and(step, keeps) });
    const access = {
      column: m.add(ranks.at(rank, tags.pass), m.constant(BigInt(-lag))),
      rowPair: m.shiftRight(row, 1),
      wanted: m.and(keeps, m.or(m.bit(row, 0), isBottom)),
    };
    store.write(access, [m.mux(m.bit(row, 0), above, pair[0]), pair[0]], step);
  }

  const closes = ranks.at(rank, pipeline.tag("closes", m.and(isCoarsest, sequencer.isLastPass, rows.isLast.signal)));
  const blanks = [store ? isKept : m.constant(0n), ranks.at(rank, rows.isLone)];
  const format = { width: design.coefficientBits, signed: true };
  const lanes = pair.map((word, lane) => m.mux(blanks[lane], m.constant(0n), m.slice(word, 0, format)));
  const level = sequencer.constant(({ index }) => index);
  const user = store ? m.concat([isHigh, level].map((signal) => ({ signal, width: signal.width }))) : isHigh;
  return { valid: m.and(step, gives), last: m.and(closes, m.or(isHigh, m.not(hasHigh))), words: [...lanes, user] };
}

export function interlacedForward(design: Interlaced): Built {
  const levels = interlacedLevels(design);
  const [finest, second] = levels;
  const shell = new FrameShell(design.name, { ...design.samples, lanes: 2 }, finest.rowPairs * finest.width);
  const { advance, finish } = shell.inLockstep();
  const pipeline = new ScanPipeline(shell, design, levels);
  const { m } = shell;
  const { sequencer } = pipeline;
  const kept = design.spans.slice(0, -1).map(({ approximation }) => integersOf(approximation));
  const parts: Parts = {
    ...{ design, pipeline },
    rows: pipeline.rowFlags("", sequencer.tick),
    tags: {
      pass: pipeline.tag("strip", sequencer.pass),
      rowPair: pipeline.tag("row_pair", sequencer.tick),
      isFirstPass: pipeline.tag("opening", sequencer.isFirstPass),
    },
    store: second && lowBand(m, formatOf(union(...kept)), second.width, second.rowPairs),
  };
  const { rows, tags } = parts;
  const { words, clocks } = gather(parts, shell, advance);

  const [across, down] = (["columns", "rows"] as const).map((way) => widest(design.spans.map((level) => level[way])));
  const reaches = (column: (width: number) => number) =>
    sequencer.isAt(sequencer.pass, ({ width }) => column(width) / 2 - 1);
  const rowUnits = {
    names: ROW_UNITS,
    slots: [{ reaches, writes: rows.isReal }],
    address: tags.rowPair,
    start: { when: tags.isFirstPass, words: words.map(({ start }) => start) },
  };
  const pairs = words.map(({ pair }) => pair);
  const halves = pipeline.withGains(ROW_UNITS, liftAcross(pipeline, rowUnits, pairs, across.steps), across);
  const columns = COLUMN_UNITS.map((_, band) => halves.map((pair) => pair[band]));
  const bands = liftDown(pipeline, { names: COLUMN_UNITS, flags: [rows] }, columns, down.steps);
  const output = results(parts, bands, clocks);
  pipeline.run(clocks.tick);
  return { netlist: finish(output, design.coefficientBits, 2), nodeWires: pipeline.circuit.nodeWires };
}

// All that surrounds a datapath which filters a periodic frame in strips: stores, scan, levels and output.
import { areaOf } from "@tapsmith/dsp";
import { type Builder, type Signal, signedWidth, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { type Block, counted } from "../../diagram.ts";
import { Retimer } from "../../parts/retimer.ts";
import type { DwtRequest } from "../architecture.ts";
import { FrameShell } from "../parts/frame-shell.ts";
import { bandFormat } from "../parts/words.ts";
import { type StripRanges, type StripShape, stripLevels } from "./plan.ts";
import { sequencer } from "./scan.ts";
import { serialiser } from "./serialiser.ts";
import { approximationStore, frameStore, type Store } from "./stores.ts";
import { type StripPace, stripTiming } from "./timing.ts";
import { windowReader } from "./window.ts";

/** What a datapath is given. Its registers move on `step`, and stage 1 is what the RAMs have just read. */
export interface Feed {
  readonly step: Signal;
  /** For each tree, the window's columns at stage 1, from the left. A signal has one. Trees may share them. */
  readonly windows: readonly (readonly Signal[])[];
  /** The bits that those lack of the bands' unit. */
  readonly missingBits: number;
  /** These two are steady while a level is in the datapath. */
  readonly isFirstLevel: Signal;
  readonly mode: Signal;
  /** Whether the row at a stage completes a window, and whether that is an odd one. */
  completesAt(stage: number): Signal;
  oddAt(stage: number): Signal;
}

export interface Filtering extends StripPace {
  /** The first band of every tree, and then the second, in the bands' unit. */
  readonly words: readonly Signal[];
  readonly diagram: readonly Block[];
}

export interface StripDatapath {
  /** High once this step's results stand, where that takes more than a clock. */
  readonly done?: Signal;
  filter(feed: Feed): Filtering;
}

export interface StripDesign {
  readonly shape: StripShape;
  readonly ranges: StripRanges;
  /** Of an `s_axis_tuser` that chooses a frame's mode. */
  readonly modeBits: number;
  datapath(m: Builder, reset: Signal): StripDatapath;
}

function storeBlock(stores: readonly Store[], levels: number): Block {
  const rams = stores.flatMap(({ rams, depth }) => rams.map(() => depth));
  const words = rams.reduce((sum, depth) => sum + depth);
  return {
    label: "Frame RAM",
    detail: `${counted(words, "word")} in ${counted(rams.length, "bank")}`,
    role: "storage",
    fedBy: { label: "Scan", detail: `${counted(levels, "level")}, wrapping around`, role: "control" },
  };
}

export function stripCore(request: DwtRequest, { shape, ranges, modeBits, datapath }: StripDesign): Core {
  const { samples, fractionBits } = request;
  const levels = stripLevels(request, shape);
  const shell = new FrameShell(request.name, samples, areaOf(request.size), modeBits);
  const { m, reset } = shell;
  const { advance, finish } = shell.inLockstep();
  const frame = frameStore(shell, levels[0]);
  const keptRanges = ranges.approximations.slice(0, -1);
  const kept = levels.length > 1 ? approximationStore(m, levels, shape.trees, union(...keptRanges)) : undefined;
  const { level, scan, run } = sequencer(shell, levels, shape);

  m.section("A step moves the scan and the datapath on, once its results stand and have somewhere to go.");
  const { done = m.constant(1n), filter } = datapath(m, reset);
  const { allows, send } = serialiser(shell, shape, levels.length, advance);
  const step = m.named("step", m.and(m.not(level.idle), done, allows));
  const scanned = scan(step);
  const read = windowReader(m, shape, level, scanned, step);
  const pixels = read(frame.store, m.and(scanned.scanning, level.isFirst));
  const later = kept && read(kept.store, m.and(scanned.scanning, m.not(level.isFirst)));
  const windows = Array.from({ length: shape.trees }, (_, tree) =>
    kept && later
      ? pixels.map((pixel, k) =>
          m.mux(level.isFirst, m.shiftRight(pixel, -fractionBits), kept.unpacked(later[k], tree)),
        )
      : pixels,
  );

  const [tags, valids] = [undefined, reset].map((clear) => new Retimer(m, { enable: step, reset: clear }));
  const { words, diagram, ...pace } = filter({
    ...{ step, windows, isFirstLevel: level.isFirst },
    // With one level, the zeros below a sample would only add bit planes.
    missingBits: kept ? 0 : fractionBits,
    // The next frame arrives during the later levels.
    mode: kept ? m.delay("mode_q", frame.user, { enable: level.isFirst }) : frame.user,
    completesAt: (stage) => valids.at(scanned.completes, stage),
    oddAt: (stage) => tags.at(scanned.odd, stage),
  });

  m.section("What the results are.");
  const bits = signedWidth(ranges.bands);
  const bands = words.map((word, k) => m.named(`band${k}`, m.slice(word, 0, { width: bits, signed: true })));
  const [isOdd, endsLevel] = [scanned.odd, scanned.endsLevel].map((tag) => tags.at(tag, pace.stages));
  const completes = valids.at(scanned.completes, pace.stages);
  const [next, nextIsOdd] = [valids.at(scanned.completes, pace.stages - 1), tags.at(scanned.odd, pace.stages - 1)];
  // A signal's odd windows give nothing.
  const [comes, odd] = shape.bands.length > 1 ? [next, isOdd] : [m.and(next, m.not(nextIsOdd)), m.constant(0n)];
  const taken = m.named("taken", m.and(step, completes));
  const drained = m.named("drained", m.and(taken, endsLevel));
  run(frame.loaded, drained);
  frame.release(m.and(drained, level.isFirst));
  if (kept) {
    const keeps = m.named("keeps", m.and(taken, m.not(isOdd), m.not(level.isLast)));
    const turns = m.named("strip_drained", m.and(taken, tags.at(scanned.endsStrip, pace.stages)));
    kept.keep(level, bands.slice(0, shape.trees), keeps, turns);
  }

  const netlist = finish(send(level, { comes, odd, endsLevel, words: bands }, step), bits);
  const { frameClocks, ...timing } = stripTiming(levels, shape, pace);
  return {
    ...{ netlist, ...timing, clocksPerInput: frameClocks / areaOf(request.size), nodeWires: [] },
    input: { ...samples, lanes: 1 },
    output: { ...bandFormat(bits), lanes: 1 },
    diagram: [storeBlock(kept ? [frame.store, kept.store] : [frame.store], levels.length), ...diagram],
  };
}

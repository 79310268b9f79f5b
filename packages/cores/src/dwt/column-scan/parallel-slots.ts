import type { Lifting } from "@tapsmith/dsp";
import type { Signal } from "@tapsmith/rtl";
import type { DwtRequest } from "../architecture.ts";
import type { Ranked } from "../plane/ranks.ts";
import { atLeast } from "../plane/raster.ts";
import type { Pair, RowFlags, ScanPipeline } from "./pipeline.ts";
import type { ScanLevel } from "./scan.ts";

/** A place in the bands. It restores a pair of rows. */
interface Place {
  readonly column: Signal;
  readonly rowPair: Signal;
}

/** The two columns of two rows that a slot restores. */
export interface RestoredBlock {
  /** The even row's words and the odd row's, the left one first. */
  readonly rows: readonly Pair[];
  /** Whether the left and the right column are in the image. */
  readonly has: Pair;
  readonly isLone: Ranked;
  /** Whether it is a level's last. */
  readonly closes: Ranked;
}

/**
 * Where each level's LL starts in the outside memory, from that of level 1 on. A level is restored over the coarser one
 * that it is made from, which lies far enough to the right to be read before it is overwritten.
 */
export function lowBandColumns(levels: readonly ScanLevel[]): { starts: number[]; extent: number } {
  const widths = levels.toReversed().flatMap(({ index, width }) => (index > 0 ? width : []));
  const starts = [0];
  for (const width of widths.slice(1)) starts.push(starts[starts.length - 1] + Math.max(3, width));
  return { starts, extent: Math.max(...widths.map((width, k) => starts[k] + width)) };
}

/** What each slot of a tick works on. In the first pass columns 0 and 1 take turns, and pass p has column p + 1. */
export class ParallelSlots {
  readonly rows: readonly RowFlags[];
  readonly opening: Ranked;
  /** With one slot: whether it has column 1 in the first pass. */
  readonly isSecond: Ranked;
  private readonly counts: readonly Ranked[];
  private readonly places = new Map<number, Place[]>();

  constructor(
    readonly pipeline: ScanPipeline,
    readonly design: DwtRequest<Lifting> & { readonly processors: number; readonly coefficientBits: number },
  ) {
    const { m } = pipeline.circuit;
    const { tick, pass, isFirstPass } = pipeline.sequencer;
    this.opening = pipeline.tag("opening", isFirstPass);
    this.isSecond = pipeline.tag("second", m.and(isFirstPass, m.bit(tick, 0)));
    this.counts = [pipeline.tag("ticks", tick), pipeline.tag("passes", pass)];
    this.rows = this.at(0).map(({ rowPair }, slot) => pipeline.rowFlags(`slot${slot}_`, rowPair));
  }

  processors(kind: string): string[] {
    return Array.from({ length: this.design.processors }, (_, k) => `${kind}${k + 1}`);
  }

  /** For each slot of the tick at a rank. */
  at(rank: number): Place[] {
    const known = this.places.get(rank);
    if (known) return known;
    const { ranks, circuit } = this.pipeline;
    const { m } = circuit;
    const [opening, tick, pass] = [this.opening, ...this.counts].map((tag) => ranks.at(rank, tag));
    const later = m.add(pass, m.constant(1n));
    const place = (slot: number, column: Signal, first: Signal, usual: Signal) => ({
      column: m.named(`slot${slot}_column_r${rank}`, m.mux(opening, column, later)),
      rowPair: m.named(`slot${slot}_rows_r${rank}`, m.mux(opening, first, usual)),
    });
    const places =
      this.design.processors === 2
        ? [place(0, m.bit(tick, 0), m.shiftRight(tick, 1), tick)]
        : [0n, 1n].map((slot) => {
            const own = m.constant(slot);
            return place(
              Number(slot),
              own,
              tick,
              m.concat([own, tick].map((signal) => ({ signal, width: signal.width }))),
            );
          });
    this.places.set(rank, places);
    return places;
  }

  /** That of the slot whose two clocks the phase is in. */
  inTurn(rank: number, phase: Signal): Place {
    const { m } = this.pipeline.circuit;
    const [first, second] = this.at(rank);
    const either = (key: keyof Place) => (second ? m.mux(m.bit(phase, 1), second[key], first[key]) : first[key]);
    return { column: either("column"), rowPair: either("rowPair") };
  }

  /** The first column, in the outside memory, of what the present level restores (0) or is restored from (1). */
  lowBandStart(coarser: 0 | 1): Signal {
    const { starts } = lowBandColumns(this.pipeline.levels);
    return this.pipeline.sequencer.constant(({ index }) => starts[index + coarser - 1] ?? 0);
  }

  /** Band column c gives the image's columns 2c + 1 - S and 2c + 2 - S, after S lifting steps. */
  blocks(restored: readonly Pair[]): RestoredBlock[] {
    const { pipeline } = this;
    const { sequencer } = pipeline;
    const { m, steps } = pipeline.circuit;
    return this.at(0).map(({ column }, slot) => {
      const { isReal, isLast, isLone } = this.rows[slot];
      const has = ["left", "right"].map((label, side) => {
        const before = steps.length - 1 - side;
        const inImage = sequencer.isBelow(column, ({ width }) => (width + before) / 2);
        const isIn = m.and(isReal.signal, atLeast(m, column, Math.ceil(before / 2)), inImage);
        return pipeline.tag(`slot${slot}_has_${label}`, isIn);
      });
      const isRightmost = sequencer.isAt(column, ({ passes }) => passes);
      const closes = pipeline.tag(`slot${slot}_closes`, m.and(isLast.signal, isRightmost));
      return { rows: restored.slice(2 * slot, 2 * slot + 2), has, isLone, closes };
    });
  }
}

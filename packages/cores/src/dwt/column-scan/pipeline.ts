import type { LevelSpans, Lifting, Span } from "@tapsmith/dsp";
import type { Signal } from "@tapsmith/rtl";
import type { DwtRequest } from "../architecture.ts";
import { type PlannedStep, planGains } from "../lifting/constants.ts";
import { circuitOf } from "../lifting/line.ts";
import type { FrameShell } from "../parts/frame-shell.ts";
import { narrowed } from "../parts/words.ts";
import { type Ranked, Ranks } from "../plane/ranks.ts";
import type { ScanLevel } from "./scan.ts";
import { Sequencer } from "./sequencer.ts";

export type Pair = readonly Ranked[];

/** The flags of a pair of rows, made at rank 0. */
export interface RowFlags {
  /** Clear in the ticks that only fill a pass up. */
  readonly isReal: Ranked;
  readonly isFirst: Ranked;
  readonly isLast: Ranked;
  /** The last pair of an odd height, whose odd row is missing. */
  readonly isLone: Ranked;
}

/** One arithmetic serves every level, so it must hold the values of all. */
export function widest(levels: readonly LevelSpans[]): LevelSpans {
  const over = (pick: (level: LevelSpans) => Span): Span => ({
    min: Math.min(...levels.map((level) => pick(level).min)),
    max: Math.max(...levels.map((level) => pick(level).max)),
  });
  const steps = levels[0].steps.map((_, k) => over((level) => level.steps[k]));
  return { steps, low: over(({ low }) => low), high: over(({ high }) => high) };
}

/** Ranks that move on every tick. Rank 0 is the sequencer, and a tick's words come in while it is at rank 1. */
export class ScanPipeline {
  readonly circuit: ReturnType<typeof circuitOf>;
  readonly sequencer: Sequencer;
  readonly ranks: Ranks;
  /** Where the words of the part that is being built stand in registers. */
  rank = 2;

  constructor(
    shell: FrameShell,
    private readonly request: DwtRequest<Lifting>,
    readonly levels: readonly ScanLevel[],
  ) {
    this.circuit = circuitOf(shell, { ...request, pipelineSteps: false });
    this.sequencer = new Sequencer(shell, levels);
    this.ranks = new Ranks(shell, "", this.sequencer.working);
  }

  /** What the sequencer knows of a tick, to travel with it. */
  tag(label: string, signal: Signal): Ranked {
    return this.ranks.named(label, signal, 0);
  }

  /** A flag at a rank, and clear where that is empty. */
  flag(rank: number, tag: Ranked): Signal {
    return this.circuit.m.and(this.ranks.valid(rank), this.ranks.at(rank, tag));
  }

  rowFlags(prefix: string, rowPair: Signal): RowFlags {
    const { sequencer, circuit } = this;
    const isLast = sequencer.isAt(rowPair, ({ rowPairs }) => rowPairs - 1);
    const isOdd = sequencer.constant(({ height }) => height % 2);
    const isReal = sequencer.isBelow(rowPair, ({ rowPairs }) => rowPairs);
    const isFirst = sequencer.isAt(rowPair, () => 0);
    return {
      isReal: this.tag(`${prefix}in_image`, isReal),
      isFirst: this.tag(`${prefix}top`, isFirst),
      isLast: this.tag(`${prefix}bottom`, isLast),
      isLone: this.tag(`${prefix}lone`, circuit.m.mux(isOdd, isLast, circuit.m.constant(0n))),
    };
  }

  /** One lifting step on a word and its two neighbours, at the present rank. */
  lifted(unit: string, planned: PlannedStep, span: Span, target: Signal, neighbours: readonly Signal[]): Ranked {
    const { m, arithmetic } = this.circuit;
    const name = `${unit}_${planned.name.replace(" ", "")}`;
    const sides = ["before", "after"].map((side, tap) => m.named(`${name}_${side}`, neighbours[tap]));
    const operands = arithmetic.operands(planned, (tap) => sides[tap]);
    const products = arithmetic.products(planned, operands, name);
    return this.ranks.named(name, arithmetic.lifted(planned, target, products, span), this.rank);
  }

  /** A low and a high word, each times its band's gain. */
  scaled(name: string, pair: readonly Signal[], spans: LevelSpans): Signal[] {
    const { m, arithmetic } = this.circuit;
    const gains = planGains(this.request.structure, this.request.direction);
    return (["low", "high"] as const).map((band, k) => {
      const gain = gains[k];
      return gain ? narrowed(m, arithmetic.scaled(gain, pair[k], `${name}_${band}_gain`), spans[band]) : pair[k];
    });
  }

  /** The same for each unit's pair, in a rank of its own if the bank has gains. */
  withGains(units: readonly string[], pairs: readonly Pair[], spans: LevelSpans): readonly Pair[] {
    if (!planGains(this.request.structure, this.request.direction).some(Boolean)) return pairs;
    const { ranks } = this;
    const rank = this.rank++;
    this.circuit.m.section(`${units.join(", ")}: the gains of the low and the high band.`);
    return pairs.map((pair, k) => {
      const words = pair.map((word) => ranks.at(rank, word));
      return this.scaled(units[k], words, spans).map((word, band) =>
        ranks.named(`${units[k]}_${band ? "high" : "low"}`, word, rank),
      );
    });
  }

  /** To be called once, when the present rank is the last. */
  run(tick: Signal): void {
    const { ranks, rank } = this;
    const { m } = this.circuit;
    m.section("The pipeline moves on each tick.");
    this.sequencer.run(tick, m.named("drained", m.and(ranks.valid(rank), m.not(ranks.valid(rank - 1)))));
    ranks.run(tick);
  }
}

// What becomes of the samples that Koko's row processors restore: LL for the next level, or blocks of pixels.
import type { Signal } from "@tapsmith/rtl";
import type { Counter } from "../../parts/counter.ts";
import { select } from "../../parts/select.ts";
import { restoredSample } from "../parts/words.ts";
import type { LowBand } from "./low-band.ts";
import type { ParallelSlots, RestoredBlock } from "./parallel-slots.ts";
import { isStaggered } from "./scan.ts";

interface Clocks {
  readonly phase: Counter;
  readonly step: Signal;
}

/** A transfer: the even row's two pixels, and then the odd row's. */
interface Transfer {
  readonly valid: Signal;
  readonly last: Signal;
  readonly words: readonly Signal[];
}

/** Writes a column of a block on each clock. */
export function keepRestored(slots: ParallelSlots, blocks: readonly RestoredBlock[], store: LowBand, clocks: Clocks) {
  const { ranks, rank, sequencer, circuit } = slots.pipeline;
  const { m, steps } = circuit;
  const phase = clocks.phase.value;
  m.section("What a coarser level restores goes to the outside memory, as the next one's LL.");
  const inTurn = (pair: (block: RestoredBlock) => RestoredBlock["has"]) => {
    const choices = blocks.flatMap(pair).map((word) => ranks.at(rank, word));
    return select(m, phase, choices);
  };
  const { column, rowPair } = slots.inTurn(rank, phase);
  const twice = m.concat([m.bit(phase, 0), column].map((signal) => ({ signal, width: signal.width })));
  const isCoarser = sequencer.constant(({ index }) => index > 0);
  const isIn = inTurn(({ has }) => has);
  const access = {
    column: m.add(twice, slots.lowBandStart(0), m.constant(BigInt(1 - steps.length))),
    rowPair,
    wanted: m.named("keeps_ll", m.and(ranks.valid(rank), isCoarser, isIn)),
  };
  const pair = [0, 1].map((row) => inTurn(({ rows }) => rows[row]));
  store.write(access, pair, clocks.step);
}

/** In the first pass the right column waits a tick, so that column 0 leaves with column 1, and then column 2 alone. */
function staggered(slots: ParallelSlots, { has }: RestoredBlock, now: Transfer, before: Transfer): Transfer {
  const { ranks, rank, circuit } = slots.pipeline;
  const { m } = circuit;
  const [opening, isSecond, hasRight] = [slots.opening, slots.isSecond, has[1]].map((tag) => ranks.at(rank, tag));
  const trails = m.named("trails", m.and(opening, m.not(isSecond)));
  const waited = m.and(before.valid, ranks.at(rank + 1, slots.isSecond), ranks.at(rank + 1, has[1]));
  const rowOf = (left: number) => [
    m.mux(opening, before.words[left + 1], now.words[left]),
    m.mux(trails, m.constant(0n), m.mux(opening, now.words[left], now.words[left + 1])),
  ];
  return {
    valid: m.mux(m.and(ranks.valid(rank), trails), waited, now.valid),
    last: m.mux(trails, before.last, m.and(now.last, m.not(m.and(isSecond, hasRight)))),
    words: [0, 2].flatMap(rowOf),
  };
}

/** The first slot's block leaves with the tick, and a second one's on the next clock. */
export function restoredBlocks(
  slots: ParallelSlots,
  blocks: readonly RestoredBlock[],
  { phase, step }: Clocks,
): Transfer {
  const { pipeline, design } = slots;
  const { ranks, sequencer } = pipeline;
  const { m } = pipeline.circuit;
  m.section("Pixels: rounded and clipped, and 0 where they lie outside the image.");
  const rank = pipeline.rank++;
  const [first, second] = blocks.map(({ rows, has, isLone, closes }, slot) => {
    const pixels = rows.flatMap((pair, row) =>
      pair.map((word, side) => {
        const isIn = m.and(ranks.at(rank, has[side]), row ? m.not(ranks.at(rank, isLone)) : m.constant(1n));
        const pixel = m.mux(isIn, restoredSample(m, ranks.at(rank, word), design), m.constant(0n));
        return ranks.named(`rp${2 * slot + row + 1}_${side ? "right" : "left"}`, pixel, rank);
      }),
    );
    return (at: number): Transfer => ({
      valid: m.and(ranks.valid(at), m.or(...has.map((flag) => ranks.at(at, flag)))),
      last: ranks.at(at, closes),
      words: pixels.map((pixel) => ranks.at(at, pixel)),
    });
  });

  m.section("Output: a block of two by two pixels.");
  const isFinest = sequencer.constant(({ index }) => index === 0);
  const given = (valid: Signal) => m.named("gives", m.and(step, isFinest, valid));
  if (!second) {
    const now = first(rank + 1);
    const block = isStaggered(design, design.processors) ? staggered(slots, blocks[0], now, first(rank + 2)) : now;
    return { ...block, valid: given(m.and(phase.isLast, block.valid)) };
  }
  const [early, late] = [first(rank + 1), second(++pipeline.rank)];
  return {
    valid: given(m.mux(phase.isLast, early.valid, m.and(phase.isFirst, late.valid))),
    last: m.mux(phase.isLast, early.last, late.last),
    words: early.words.map((word, lane) => m.mux(phase.isLast, word, late.words[lane])),
  };
}

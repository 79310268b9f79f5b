import { BIT, type Builder, type Signal } from "@tapsmith/rtl";
import { counter } from "../../parts/counter.ts";
import { lookUp } from "../../parts/select.ts";
import type { Circuit } from "../parts/flow.ts";
import type { StripLevel, StripShape } from "./plan.ts";

/** The level at work. It changes only while the datapath is empty, so no word needs to carry it along. */
export interface Level {
  readonly value: Signal;
  readonly isFirst: Signal;
  readonly isLast: Signal;
  /** High between levels, for a clock at least. */
  readonly idle: Signal;
  readonly all: readonly StripLevel[];
  /** A number that depends on the level. */
  lookUp(name: string, value: (level: StripLevel, index: number) => number): Signal;
}

/** What is read on this step. */
export interface Scan {
  readonly scanning: Signal;
  /** The first address of the row. */
  readonly row: Signal;
  /** Half the first column of the window, rounded down. */
  readonly pair: Signal;
  /** Whether the row completes a window. The flags below matter only then. */
  readonly completes: Signal;
  readonly odd: Signal;
  readonly endsStrip: Signal;
  readonly endsLevel: Signal;
}

/** The registers are made first, as the datapath, which decides when a step is taken, reads them. */
export interface Sequencer {
  readonly level: Level;
  scan(step: Signal): Scan;
  /**
   * @param loaded whether a whole frame waits
   * @param drained marks the step that takes a level's last results from the datapath
   */
  run(loaded: Signal, drained: Signal): void;
}

const upTo = (most: number) => ({ min: 0n, max: BigInt(most) });
const wrapped = (position: number, period: number) => ((position % period) + period) % period;

interface Ring {
  readonly start: Signal;
  readonly stride: Signal;
  /** After `last` comes `first`. */
  readonly first: Signal;
  readonly last: Signal;
}

/** A register that goes round a ring of values. It goes back to its start on every clock of `restart`. */
function circling(m: Builder, name: string, ring: Ring, moves: Signal, restart: Signal): Signal {
  if (ring.last.range.max === 0n) return ring.last;
  const value = m.register(`${name}_q`, { min: 0n, max: ring.last.range.max });
  const wraps = m.named(`${name}_wraps`, m.equal(value, ring.last));
  const next = m.mux(wraps, ring.first, m.add(value, ring.stride));
  value.drive(m.mux(restart, ring.start, next, value.range), { enable: m.or(moves, restart) });
  return value;
}

export function sequencer({ m, reset }: Circuit, levels: readonly StripLevel[], shape: StripShape): Sequencer {
  m.section("Levels: each is scanned and then drained from the datapath.");
  const count = counter(m, "level", levels.length);
  const [busy, scanning] = ["busy_q", "scanning_q"].map((name) => m.register(name, BIT));
  const idle = m.named("idle", m.not(busy));
  const level: Level = {
    ...{ ...count, idle, all: levels },
    lookUp: (name, value) => lookUp(m, name, count.value, levels.map(value)),
  };
  const [zero, one] = [m.constant(0n), m.constant(1n)];
  let scanned = zero;

  function scan(step: Signal): Scan {
    m.section("Scan: each strip starts above the top row and to the left of its columns, wrapping around.");
    const { window, before } = shape;
    const moves = m.named("scans", m.and(scanning, step));
    const lastStep = level.lookUp("last_step", ({ steps }) => steps - 1);
    const steps = m.register("steps_q", upTo(levels[0].steps - 1));
    const endsStrip = m.named("ends_strip", m.equal(steps, lastStep));
    const turns = m.named("strip_scanned", m.and(moves, endsStrip));
    steps.drive(m.mux(endsStrip, zero, m.add(steps, one), steps.range), { enable: moves, reset });

    const rowAddress = (name: string, row: number) =>
      level.lookUp(name, ({ base, groups, height }) => base + groups * wrapped(row, height));
    const rows = {
      start: rowAddress("start_row", -before),
      stride: level.lookUp("row_stride", ({ groups }) => groups),
      first: rowAddress("top_row", 0),
      last: rowAddress("bottom_row", -1),
    };
    const pairOf = (name: string, pair: number) => level.lookUp(name, ({ strips }) => wrapped(pair, strips));
    const firstPair = Math.floor(-before / 2);
    const pairs = { start: pairOf("start_pair", firstPair), stride: one, first: zero, last: pairOf("last_pair", -1) };
    const pair = circling(m, "pair", pairs, turns, idle);
    const isLastStrip = levels[0].strips > 1 ? m.equal(pair, pairOf("final_pair", firstPair - 1)) : one;
    const endsLevel = m.named("ends_level", m.and(endsStrip, isLastStrip));
    scanned = m.and(moves, endsLevel);
    const isOddStep = m.bit(steps, 0);
    return {
      ...{ scanning, endsStrip, endsLevel, pair },
      row: circling(m, "row", rows, moves, m.named("row_restarts", m.or(idle, turns))),
      completes: m.named("completes", m.and(scanning, m.not(m.less(steps, m.constant(BigInt(window - 1)))))),
      odd: m.named("odd", window % 2 === 1 ? isOddStep : m.not(isOddStep)),
    };
  }

  function run(loaded: Signal, drained: Signal): void {
    const starts = m.named("level_starts", levels.length > 1 ? m.or(loaded, m.not(level.isFirst)) : loaded);
    busy.drive(m.mux(busy, m.not(drained), starts), { reset });
    scanning.drive(m.mux(busy, m.and(scanning, m.not(scanned)), starts), { reset });
    count.run({ enable: drained, reset });
  }
  return { level, scan, run };
}

import { log } from "../plain-math.ts";
import { Beam, type Branch, type Move } from "./beam.ts";
import type { TapCost } from "./cost.ts";
import type { Cuts } from "./cuts.ts";
import type { Relaxation } from "./relaxation.ts";
import { sketchOf } from "./values.ts";

/** A length and a set of zero taps with which real taps can meet the limits. */
export interface Pattern {
  readonly cuts: Cuts;
  /** One for each tap of the half: NaN where it is still real. */
  readonly values: Float64Array;
  readonly margin: number;
  /** The gain that gives that margin, which matters only beside a locked tap. */
  readonly gain: number;
  /** A guess at the cost of the best integer taps, only for comparing patterns. */
  readonly promise: number;
}

export interface ZeroSearch {
  readonly width: number;
  /** The gain at which costs are guessed. */
  readonly gain: number;
  /** The cost of giving one tap e times the precision. */
  readonly caution: number;
}

const KEPT_PER_LEVEL = 12;

/** The set of taps that are no longer real, as bits. */
type ZeroSet = bigint;

const withTap = (set: ZeroSet, tap: number): ZeroSet => set | (1n << BigInt(tap));

/** The cost of a pattern before any precision is paid for, and what each tap's zero would take off it. */
function structureOf(relaxation: Relaxation, cost: TapCost, { gain, caution }: ZeroSearch) {
  const scale = gain / relaxation.gain;
  const sketch = sketchOf(relaxation).map((tap) => tap * scale);
  const tally = cost.tally(sketch);
  const savings = relaxation.values.map((value, tap) => (value === 0 ? 0 : tally.price(tap, 1) + caution));
  relaxation.cuts.meter.steps += 400 * sketch.length;
  return { savings, cost: savings.reduce((sum, saving) => sum + saving, tally.cost) };
}

/** The root with its outermost taps made zero one after another: the same filter at each shorter length. */
function* shortenings(root: Relaxation): Generator<void, Relaxation[]> {
  const ladder = [root];
  for (let tap = 0, last = root; last.realCount > 1 && (last.isReal(tap) || last.values[tap] === 0); tap++) {
    if (!last.isReal(tap)) continue;
    last = last.clone();
    if (!last.fix(tap, 0) || !last.solve()) break;
    ladder.push(last);
    yield;
  }
  return ladder;
}

/**
 * A zero saves more than any other value, and whether taps can be zero does not depend on the gain. So zeros are chosen
 * first, by a beam search in which each level has one more. Every shorter length joins it at its own level.
 */
export function* findPatterns(root: Relaxation, cost: TapCost, search: ZeroSearch): Generator<void, Pattern[]> {
  const ladder = yield* shortenings(root);
  const beam = new Beam(search.width);
  const patterns: Pattern[] = [];
  let level: Relaxation[] = [];
  for (let zeros = 0; zeros < ladder.length || level.length > 0; zeros++) {
    const kept = new Set(level.slice(0, KEPT_PER_LEVEL));
    const shortened = ladder.at(zeros);
    if (shortened && !level.some((other) => zerosOf(other) === zerosOf(shortened))) {
      level.push(shortened);
      kept.add(shortened);
    }
    const moves = new Map<ZeroSet, Move<undefined>>();
    const weight = search.caution * level[0].realCount;
    for (const relaxation of level) {
      const structure = structureOf(relaxation, cost, search);
      const { cuts, values, margin, gain } = relaxation;
      const promise = structure.cost - weight * log(margin);
      if (kept.has(relaxation)) patterns.push({ cuts, values: values.slice(), margin, gain, promise });
      if (relaxation.realCount > 1)
        addMoves(moves, { relaxation, cost: structure.cost, note: undefined }, structure.savings);
    }
    level = (yield* beam.advance([...moves.values()], weight)).map(({ relaxation }) => relaxation);
  }
  return patterns;
}

function zerosOf(relaxation: Relaxation): ZeroSet {
  return relaxation.values.reduce((set, value, tap) => (value === 0 ? withTap(set, tap) : set), 0n);
}

/** A set of zeros that several parents lead to gets the move from the one that is nearest to it. */
function addMoves(moves: Map<ZeroSet, Move<undefined>>, parent: Branch<undefined>, savings: Float64Array): void {
  const { relaxation } = parent;
  const zeros = zerosOf(relaxation);
  savings.forEach((saving, tap) => {
    if (!relaxation.isReal(tap)) return;
    const leastLoss = relaxation.leastLoss(tap, 0);
    if (leastLoss >= relaxation.margin) return;
    const distance = Math.abs(relaxation.valueOf(tap)) / relaxation.gain;
    const set = withTap(zeros, tap);
    relaxation.cuts.meter.steps += 300;
    if (distance >= (moves.get(set)?.distance ?? Infinity)) return;
    moves.set(set, {
      parent,
      tap,
      value: 0,
      cost: parent.cost - saving,
      distance,
      leastLoss,
      further: undefined,
      score: 0,
    });
  });
}

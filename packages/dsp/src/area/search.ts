import { exp } from "../plain-math.ts";
import type { TapCost } from "./cost.ts";
import type { Find, Finds } from "./finds.ts";
import { Random } from "./random.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Draft, Space } from "./space.ts";
import { chooseValues } from "./values.ts";
import { findPatterns, type Pattern } from "./zeros.ts";

const DIVES_PER_ROUND = 24;
const WIDEST_BEAM = 256;
const WIDEST_ZERO_BEAM = 128;
/** The numbers that the branches of a beam may hold between them. */
const BEAM_MEMORY = 4e6;
/** A dive's time grows with the fourth power of the length. Past this many taps in a half, polishing comes first. */
const LONG_HALF = 150;
const OPENING_POLISH_STEPS = 2e9;
const MOST_REOPENED = 40;
/** How far the gain may drift in a dive, and in a polish. */
const DIVE_SPREAD = 1.05;
const POLISH_SPREAD = 1.02;
/** Beside a locked tap it is the limits that settle the gain. */
const ANCHORED_SPREAD = 16;

/**
 * The schedule of the search, in rounds with ever wider beams. A round finds patterns of zeros, dives from them to
 * integer taps at various gains, and then polishes the best finds by diving again on some of their taps.
 */
export class Search {
  /** The most promising first. */
  private patterns: readonly Pattern[] = [];
  private readonly random: Random;
  /** The cost that it is worth paying to give one tap e times the room. */
  private readonly caution: number;
  /** The error that the margin allows, in integer units, which sets the gain. It settles where most dives succeed. */
  private room = 8;
  /** Where the gain may not rise as `room` asks, failed dives raise the margin that a pattern must have. */
  private leastMargin = 0;

  constructor(
    private readonly space: Space,
    private readonly finds: Finds,
    private readonly cost: TapCost,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.caution = cost.precisionCost / Math.LN2;
  }

  /** Yields often, and ends only if no taps at all can meet the limits. */
  *run(roundedGain: number): Generator<void> {
    const { blanks, meter } = this.space;
    const half = Math.max(...blanks.map(({ values }) => values.length));
    const widest = Math.max(1, Math.min(WIDEST_BEAM, Math.floor(BEAM_MEMORY / (half * (half + 20)))));
    if (half > LONG_HALF) yield* this.polish(OPENING_POLISH_STEPS, 2);
    for (let round = 0, width = 1; ; round++, width = Math.min(2 * width, widest)) {
      const zeroWidth = 2 ** round;
      if (round % 2 === 0 && zeroWidth <= WIDEST_ZERO_BEAM)
        yield* this.findPatterns(Math.min(zeroWidth, widest), roundedGain);
      if (this.patterns.length === 0) return;
      const before = meter.steps;
      yield* this.explore(round === 0 ? DIVES_PER_ROUND / 6 : DIVES_PER_ROUND, width);
      yield* this.polish((meter.steps - before) / 2, Math.ceil(width / 2));
      this.finds.forgetRejects();
    }
  }

  private *findPatterns(width: number, roundedGain: number): Generator<void> {
    const { space, cost } = this;
    const gain = space.anchored ? roundedGain : this.room / space.finestLimit;
    const patterns: Pattern[] = [];
    for (const blank of space.blanks) {
      const root = yield* space.relax({ ...blank, gain }, space.anchored ? ANCHORED_SPREAD : 1);
      if (root) patterns.push(...(yield* findPatterns(root, cost, { width, gain, caution: 0.6 * this.caution })));
    }
    this.patterns = patterns.map((pattern) => space.withOpenCentre(pattern)).sort((a, b) => a.promise - b.promise);
  }

  /** A quarter of the dives repeat a good one with a wider beam, a quarter vary its gain, and the rest are new. */
  private *explore(count: number, width: number): Generator<void> {
    const { random } = this;
    const earlier = this.finds.ranking.filter(({ pattern }) => pattern);
    for (let dive = 0; dive < count; dive++) {
      const repeated = dive % 4 === 0 ? earlier.at(dive / 4) : undefined;
      const varied = dive % 4 === 2 && earlier.length > 0 ? random.early(earlier, 4) : undefined;
      yield* this.diveFrom((repeated ?? varied)?.pattern ?? this.drawPattern(), width, repeated?.gain);
    }
  }

  private drawPattern(): Pattern {
    const widest = this.patterns.reduce((most, { margin }) => Math.max(most, margin), 0);
    const roomy = this.patterns.filter(({ margin }) => margin >= Math.min(this.leastMargin, 0.9 * widest));
    return this.random.early(roomy, 2 + roomy.length / 12);
  }

  private *diveFrom(pattern: Pattern, width: number, knownGain?: number): Generator<void> {
    const { space, random } = this;
    const ideal = this.room / space.finestLimit / pattern.margin;
    const stray = 2 * random.fraction() - 1;
    const drawn = space.anchored
      ? pattern.gain * exp((stray * stray * stray) / 2)
      : space.gainBelow(ideal, Math.abs(stray));
    const ends = yield* this.dive({ ...pattern, gain: knownGain ?? drawn }, DIVE_SPREAD, width);
    yield* this.finds.offer(ends, 2 + width / 8, pattern);

    const bound = space.anchored || ideal > space.mostGain;
    if (ends.length > 0) {
      this.room *= 0.99;
      this.leastMargin *= 0.9;
    } else if (bound) this.leastMargin = Math.min(1.2 * pattern.margin, 1);
    else this.room *= 1.15;
  }

  private *polish(steps: number, width: number): Generator<void> {
    const { finds, space } = this;
    for (const until = space.meter.steps + steps; space.meter.steps < until && finds.ranking.length > 0; ) {
      const find = this.random.early(finds.ranking, 3);
      const ends = yield* this.dive(this.reopened(find), POLISH_SPREAD, width);
      yield* finds.offer(ends, 2 + width / 8, find.pattern, find);
    }
  }

  /** Mostly a run of neighbours, since they can make up for each other's errors. Zeros mostly stay. */
  private reopened(find: Find): Draft {
    const { random } = this;
    const count = find.values.length;
    const open = Math.ceil(Math.min(count, MOST_REOPENED / 0.8) * (0.3 + 0.5 * random.fraction()));
    const from = Math.max(0, Math.min(Math.floor(random.fraction() * count) - (open >> 1), count - open));
    const scattered = random.fraction() < 0.3;
    return this.space.reopen(find, (tap) => {
      const picked = scattered ? random.fraction() * count < open : tap >= from && tap < from + open;
      return picked && (find.values[tap] !== 0 || random.fraction() < 0.1);
    });
  }

  /** The finished filters that a draft leads to, those that look cheapest first. */
  private *dive(draft: Draft, spread: number, width: number): Generator<void, Relaxation[]> {
    const { space, cost } = this;
    yield;
    const start = yield* space.relax(draft, spread);
    if (!start) return [];
    const caution = 0.8 * this.caution * exp(this.random.fraction() - 0.5);
    return yield* chooseValues(start, cost, { width, caution, tapLimit: space.tapLimit });
  }
}

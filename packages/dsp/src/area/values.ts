import { Beam, type Branch, type Move } from "./beam.ts";
import type { Tally, TapCost } from "./cost.ts";
import { mirrored } from "./limits.ts";
import type { Relaxation } from "./relaxation.ts";

export interface Dive {
  /** How many branches go on from each tap to the next. */
  readonly width: number;
  /** The cost that it is worth paying to give one remaining tap e times the room. */
  readonly caution: number;
  /** Taps run from `-tapLimit` to `tapLimit - 1`. */
  readonly tapLimit: number;
}

/** Values are tried one by one near a tap's best, and then at ever larger round strides. */
const VALUES_PER_STRIDE = 8;
const MOST_VALUES = 40;

/** A relaxation's taps as they stand, whole and in integer units. */
export function sketchOf(relaxation: Relaxation): number[] {
  const half = relaxation.values.map((_, tap) => relaxation.valueOf(tap));
  return mirrored(relaxation.cuts.grid, half);
}

/** Adds the moves of a tap in one direction. A value is passed over if two nearer ones cost no more. */
function addMoves(moves: Move<Tally>[], parent: Branch<Tally>, tap: number, way: number, reach: Reach): void {
  const { relaxation, note: tally } = parent;
  const { gain, margin, cuts } = relaxation;
  const best = relaxation.valueOf(tap);
  let cheapest = Infinity;
  let second = Infinity;
  let previous: Move<Tally> | undefined;
  let value = way > 0 ? Math.max(Math.floor(best) + 1, reach.least) : Math.min(Math.floor(best), reach.most);
  for (let tried = 1, stride = 1; tried <= MOST_VALUES && value >= reach.least && value <= reach.most; tried++) {
    const distance = Math.abs(value - best) / gain;
    if (tried > 2 && distance * reach.slope > 2 * margin) break;
    const price = tally.price(tap, value);
    cuts.meter.steps += 50;
    if (price < second) {
      second = Math.max(cheapest, price);
      cheapest = Math.min(cheapest, price);
      const leastLoss = relaxation.leastLoss(tap, value);
      if (leastLoss >= margin) break;
      const move = { parent, tap, value, cost: parent.cost + price, distance, leastLoss, further: undefined, score: 0 };
      if (previous) previous.further = move;
      previous = move;
      moves.push(move);
    }
    if (tried % VALUES_PER_STRIDE === 0) stride *= 2;
    value = way * (Math.floor((way * value) / stride) + 1) * stride + 0;
  }
}

interface Reach {
  readonly least: number;
  readonly most: number;
  readonly slope: number;
}

/**
 * Makes every real tap an integer, and gives the filters that come through, cheapest first. It goes from the outside
 * in. The inner taps then make up for the errors of the outer, as in noise shaping, so that each has about the same
 * room; and small values come first, from which the adders of the large ones are built.
 */
export function* chooseValues(start: Relaxation, cost: TapCost, dive: Dive): Generator<void, Relaxation[]> {
  const { meter, grid } = start.cuts;
  const taps = Array.from(start.values.keys());
  const tally = taps
    .filter((tap) => !start.isReal(tap))
    .sort((a, b) => Math.abs(start.values[a]) - Math.abs(start.values[b]))
    .reduce((sum, tap) => sum.with(tap, start.values[tap]), cost.tally(sketchOf(start)));
  const most = dive.tapLimit - 1;
  const least = grid.antisymmetric ? -most : -dive.tapLimit;
  const beam = new Beam(dive.width);
  let branches: Branch<Tally>[] = [{ relaxation: start, cost: tally.cost, note: tally }];
  for (const tap of taps.filter((tap) => start.isReal(tap))) {
    const moves: Move<Tally>[] = [];
    const reach = { least, most, slope: beam.slope };
    for (const branch of branches) for (const way of [1, -1]) addMoves(moves, branch, tap, way, reach);
    const remaining = branches[0].relaxation.realCount - 1;
    const outcomes = yield* beam.advance(moves, dive.caution * (remaining + 0.01));
    for (const { relaxation } of branches) beam.release(relaxation);
    branches = outcomes.map(({ move, relaxation }) => {
      const note = move.parent.note.with(tap, move.value);
      return { relaxation, cost: note.cost, note };
    });
    meter.steps += 3000 * branches.length;
    if (branches.length === 0) break;
  }
  return branches.sort((a, b) => a.cost - b.cost).map(({ relaxation }) => relaxation);
}

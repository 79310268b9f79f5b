import { exp, log } from "../plain-math.ts";
import type { Relaxation } from "./relaxation.ts";

/** A partly chosen filter, and what has been spent on it. */
export interface Branch<Note> {
  readonly relaxation: Relaxation;
  readonly cost: number;
  readonly note: Note;
}

/** A value for one more tap of a branch. */
export interface Move<Note> {
  readonly parent: Branch<Note>;
  readonly tap: number;
  readonly value: number;
  readonly cost: number;
  /** How far the tap must go, at unit gain. */
  readonly distance: number;
  /** A lower bound on the margin that the move loses. */
  leastLoss: number;
  /** The parent's next move of this tap, further in the same direction. */
  further?: Move<Note>;
  /** Expected at first, and exact once the move is made. Less is better. */
  score: number;
}

export interface Outcome<Note> {
  readonly move: Move<Note>;
  readonly relaxation: Relaxation;
}

/** Moves are tried in batches, each of which tells how much margin the untried ones are likely to lose. */
const BATCH_SHARE = 0.4;
const BATCHES = 5;
/** While nothing works, the search goes on for longer. */
const DESPERATE_BATCHES = 12;
const OPTIMISM = 0.7;

const byScore = (a: { score: number }, b: { score: number }) => a.score - b.score;

/**
 * One level after another of a beam search. A branch is judged by its cost plus what its lost margin will cost later:
 * the room for the remaining taps goes as the margin to the power of their number, and less room means finer values.
 */
export class Beam {
  /** The margin that moves have lately lost for each unit of distance. */
  private lost = 0;
  private travelled = 0;
  private readonly spare: Relaxation[] = [];

  constructor(private readonly width: number) {}

  get slope(): number {
    return this.travelled > 0 ? this.lost / this.travelled : 0;
  }

  /**
   * Makes the most promising moves, and gives the best `width` outcomes, best first. Yields after each move.
   * @param weight the cost of losing all but 1/e of the margin
   */
  *advance<Note>(moves: Move<Note>[], weight: number): Generator<void, Outcome<Note>[]> {
    const { width } = this;
    const batch = Math.ceil(BATCH_SHARE * width);
    const kept: Outcome<Note>[] = [];
    let waiting = moves;
    let bar = Infinity;
    this.lost /= 8;
    this.travelled /= 8;
    for (let round = 0; round < (kept.length > 0 ? BATCHES : DESPERATE_BATCHES); round++) {
      for (const move of waiting) move.score = this.expectedScore(move, weight);
      waiting = waiting.filter(({ score }) => score < bar).sort(byScore);
      for (const move of waiting.splice(0, batch)) {
        const relaxation = this.make(move, bar === Infinity ? 0 : exp(Math.min(0, (move.cost - bar) / weight)));
        if (relaxation) {
          move.score = move.cost - weight * log(relaxation.margin);
          kept.push({ move, relaxation });
        }
        yield;
      }
      kept.sort((a, b) => byScore(a.move, b.move));
      for (const { relaxation } of kept.splice(width)) this.release(relaxation);
      if (kept.length === width) bar = kept[width - 1].move.score;
    }
    return kept;
  }

  /** Takes back a relaxation that nothing needs any more. */
  release(relaxation: Relaxation): void {
    this.spare.push(relaxation);
  }

  private expectedScore({ parent, cost, distance, leastLoss }: Move<unknown>, weight: number): number {
    const { margin, cuts } = parent.relaxation;
    cuts.meter.steps += 150;
    if (leastLoss >= margin) return Infinity;
    const likely = Math.min(OPTIMISM * this.slope * distance, 0.9 * margin);
    return cost - weight * log(margin - Math.max(leastLoss, likely));
  }

  private make(move: Move<unknown>, floor: number): Relaxation | undefined {
    const before = move.parent.relaxation;
    if (before.margin - move.leastLoss <= floor) return undefined;
    const relaxation = before.clone(this.spare.pop());
    const fixed = relaxation.fix(move.tap, move.value);
    const solved = fixed && relaxation.solve(floor);
    const loss = fixed ? Math.min(before.margin - relaxation.margin, before.margin) : before.margin;
    if (loss >= 0 && move.distance > 0) {
      this.lost += loss;
      this.travelled += move.distance;
      // The margin is concave in a tap's value, so going further loses at least in proportion.
      for (let next = move.further; next; next = next.further) {
        next.leastLoss = Math.max(next.leastLoss, (loss * next.distance) / move.distance);
      }
    }
    if (solved) return relaxation;
    this.release(relaxation);
    return undefined;
  }
}

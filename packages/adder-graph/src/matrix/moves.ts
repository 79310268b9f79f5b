// Each move adds zero in disguise: it takes a term out of a sum and puts others of the same value in.
import type { Random } from "../search/random.ts";
import type { Network } from "./network.ts";
import type { Reducer } from "./reducer.ts";
import { idOf, moved, negated, type Packed, pack, scaled, shifted, shiftOf } from "./sums.ts";

export interface Workshop {
  readonly network: Network;
  readonly reducer: Reducer;
  readonly random: Random;
}

interface Move {
  /** Whether it may now and then forgo its savings, which is how the walk goes uphill. */
  readonly loosens?: boolean;
  /**
   * Whether it brings in terms that cancel. Those hide digits from later moves, and a walk that takes such moves for
   * nothing soon sticks fast.
   */
  readonly mustSave?: boolean;
  /** Says whether it applied. If not, nothing has changed. */
  apply(workshop: Workshop, sum: number, term: Packed): boolean;
}

/** A move that puts in more terms hardly ever pays for them. */
const MOST_TERMS = 3;

function replace({ reducer, random }: Workshop, sum: number, term: Packed, parts: readonly Packed[]): true {
  reducer.remove(sum, term);
  const first = random.below(parts.length);
  for (let at = 0; at < parts.length; at++) reducer.add(sum, parts[(first + at) % parts.length]);
  return true;
}

function addToReaders({ reducer }: Workshop, uses: readonly Packed[], term: Packed): void {
  for (const use of uses) reducer.touch(idOf(use));
  for (const use of uses) reducer.add(idOf(use), scaled(term, use));
}

function mayChangeValue({ inputs, isTarget, uses }: Network, id: number): boolean {
  return id >= inputs && !isTarget[id] && uses[id].length <= MOST_TERMS;
}

/** Where v = a + b, v gives way to a + b. */
const expand: Move = {
  loosens: true,
  apply(workshop, sum, term) {
    const own = workshop.network.terms[idOf(term)];
    if (own.length === 0 || own.length > MOST_TERMS) return false;
    const parts = own.map((part) => scaled(part, term));
    return replace(workshop, sum, term, parts);
  },
};

/** Where v = a + b, a gives way to v - b. */
const borrow: Move = {
  mustSave: true,
  apply(workshop, sum, term) {
    const { network, random } = workshop;
    const use = random.pick(network.uses[idOf(term)]);
    const lender = idOf(use);
    const further = shiftOf(term) - shiftOf(use);
    if (further < 0 || network.terms[lender].length > MOST_TERMS || network.dependsOn(lender, sum)) return false;
    const whole = pack(lender, further) ^ ((term ^ use) & 1);
    const like = moved(use, idOf(term));
    const parts = network.terms[lender].map((part) => (part === like ? whole : negated(scaled(part, whole))));
    return replace(workshop, sum, term, parts);
  },
};

/** x gives way to 2x - x, or to two halves. */
const recode: Move = {
  apply(workshop, sum, term) {
    const halves = shiftOf(term) > 0 && workshop.random.below(3) === 0;
    const parts = halves ? [shifted(term, -1), shifted(term, -1)] : [shifted(term, 1), negated(term)];
    return replace(workshop, sum, term, parts);
  },
};

/** A sum gives up a term to each of its readers. */
const handOut: Move = {
  loosens: true,
  apply(workshop, sum, term) {
    if (!mayChangeValue(workshop.network, sum)) return false;
    workshop.reducer.remove(sum, term);
    addToReaders(workshop, workshop.network.uses[sum].slice(), term);
    return true;
  },
};

/** A term moves into a sum that stands beside it, whose other readers subtract it again. */
const handIn: Move = {
  mustSave: true,
  apply(workshop, sum, term) {
    const { network, reducer, random } = workshop;
    const beside = random.pick(network.terms[sum]);
    const taker = idOf(beside);
    if (!mayChangeValue(network, taker) || shiftOf(term) < shiftOf(beside)) return false;
    if (network.dependsOn(idOf(term), taker)) return false;
    const part = shifted(term, -shiftOf(beside)) ^ (beside & 1);
    const others = network.uses[taker].filter((use) => use !== moved(beside, sum));
    reducer.remove(sum, term);
    reducer.touch(taker);
    addToReaders(workshop, others, negated(part));
    reducer.add(taker, part);
    return true;
  },
};

/** Each as often as it should be tried. */
export const MOVES = [expand, expand, expand, expand, recode, recode, recode, handOut, handOut, borrow, handIn];

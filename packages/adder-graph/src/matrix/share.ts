// Greedy sharing: the most frequent pair of terms becomes a sum of its own, again and again.
import { least } from "../methods/collections.ts";
import type { Random } from "../search/random.ts";
import { type Pair, PairIndex, type Place, type Row } from "./pairs.ts";
import { depthsOf, idOf, type Sums, scaled, shiftOf } from "./sums.ts";

interface Candidate {
  readonly pair: Pair;
  readonly places: readonly Place[];
}

/** Which to share, of the pairs that occur most often. */
export interface TieBreak {
  /** How many of them to look at. */
  readonly breadth: number;
  /** Left out, the newest come first. */
  readonly random?: Random;
  choose(candidates: readonly Candidate[], index: PairIndex): Candidate | undefined;
}

const STEPS_PER_CLAIM = 12;

/** H2MC's rule (Aksoy and others, 2012): the pair that takes a term from the fewest others. */
export function fewestConflicts(breadth: number): TieBreak {
  return {
    breadth,
    choose(candidates, index) {
      const claims = new Map<number, number[]>();
      const claim = (slot: number, claimant: number): number[] => {
        index.steps += STEPS_PER_CLAIM;
        const claimants = claims.get(slot) ?? [];
        if (claimants.push(claimant) === 1) claims.set(slot, claimants);
        return claimants;
      };
      const rivals = candidates.map((): number[][] => []);
      candidates.forEach(({ pair: { first, second }, places }, claimant) => {
        for (const place of places) {
          rivals[claimant].push(claim(index.slot(scaled(first, place), idOf(place)), claimant));
          rivals[claimant].push(claim(index.slot(scaled(second, place), idOf(place)), claimant));
        }
      });
      const countedFor = new Int32Array(candidates.length).fill(-1);
      const best = least(candidates.keys(), (own) => {
        let conflicts = 0;
        for (const claimants of rivals[own]) {
          for (const rival of claimants) {
            if (countedFor[rival] !== own) conflicts++;
            countedFor[rival] = own;
          }
        }
        const { first, second } = candidates[own].pair;
        return [conflicts, -idOf(first), -idOf(second), shiftOf(first) - shiftOf(second), -(second & 1)];
      });
      return candidates[best ?? 0];
    },
  };
}

/** Of two, the one that costs its rows least depth. */
export function quickChoice(random?: Random): TieBreak {
  return {
    breadth: 2,
    random,
    choose: (candidates, index) => least(candidates, ({ pair }) => [index.extraLoad(pair.first, pair.second)]),
  };
}

/**
 * Changes the sums in place. A row's terms must differ in id or shift, and those of one id must be in order of shift.
 * @returns the steps that it took
 */
export function sharePairs(sums: Sums, rows: readonly Row[], adderInputs: number, tieBreak: TieBreak): number {
  const index = new PairIndex(sums.terms, rows, depthsOf(sums, adderInputs), adderInputs);
  const { byCount } = index;
  while (byCount.length > 2) {
    const count = byCount.length - 1;
    const pairs = byCount[count];
    const candidates: Candidate[] = [];
    while (pairs.length > 0 && candidates.length < tieBreak.breadth) {
      const at = tieBreak.random?.below(pairs.length) ?? pairs.length - 1;
      const pair = pairs[at];
      pairs[at] = pairs[pairs.length - 1];
      pairs.pop();
      const places = index.occurrences(pair);
      if (places.length >= count) candidates.push({ pair, places });
      else index.fileUnder(places.length, pair);
    }
    const chosen = tieBreak.choose(candidates, index);
    for (const candidate of candidates) if (candidate !== chosen) pairs.push(candidate.pair);
    if (chosen) index.replace(chosen.pair, chosen.places);
    else byCount.pop();
  }
  return index.steps;
}

// H2MC and HCMVM (Aksoy, Costa, Flores and Monteiro, 2012). Under a depth limit, HCMVM becomes HCMVM-DC.
import { total } from "../cost/counts.ts";
import { csdDigits, levelsFor } from "../digits.ts";
import { least } from "../methods/collections.ts";
import { digitCount, type Expression, largestEntry, normalise, plusMultiple, unitExpressions } from "./expression.ts";
import type { Row } from "./pairs.ts";
import type { MatrixTask } from "./problem.ts";
import { fewestConflicts, sharePairs } from "./share.ts";
import { addersIn, digitTerms, type Packed, pack, type Sums, unsharedSums } from "./sums.ts";

/** H2MC weighs every pair of a 16 by 16 matrix against every other. A far larger matrix would take hours. */
const TERMS_TIMES_RIVALS = 2_000_000;

function shared(sums: Sums, rows: readonly Row[]): Sums {
  const termCount = total(rows.map(({ id }) => sums.terms[id].length));
  sharePairs(sums, rows, 2, fewestConflicts(Math.ceil(TERMS_TIMES_RIVALS / termCount)));
  return sums;
}

export function h2mc({ inputs, targets, maxDepth }: MatrixTask, digitsOf = csdDigits): Sums {
  const sums = unsharedSums(inputs, targets, digitsOf);
  return shared(
    sums,
    sums.targets.map((id) => ({ id, maxDepth })),
  );
}

interface Finished {
  readonly id: number;
  readonly value: Expression;
  readonly depth: number;
}

/** An expression that is still the sum of its digits. */
interface Open {
  readonly id: number;
  readonly value: Expression;
  maxDepth: number;
}

class Differences {
  private readonly start: Sums;
  private readonly finished = new Map<string, Finished>();
  private readonly open = new Map<string, Open>();

  constructor(private readonly task: MatrixTask) {
    const { inputs, targets, maxDepth } = task;
    this.start = unsharedSums(inputs, targets);
    for (const [id, value] of unitExpressions(inputs).entries())
      this.finished.set(value.join(), { id, value, depth: 0 });
    for (const [index, value] of targets.entries())
      this.open.set(value.join(), { id: inputs + index, value, maxDepth });
  }

  /** Finishes the rows that are one adder from inputs and finished rows, and says whether there were any. */
  finishNearRows(): boolean {
    const before = this.open.size;
    for (const [key, { id, value, maxDepth }] of this.open) {
      const ways = [...this.finished.values()].flatMap((near) =>
        [1, -1].flatMap((factor) => {
          const { key: rest, shift, sign } = normalise(plusMultiple(value, -factor, near.value));
          const other = this.finished.get(rest);
          if (!other) return [];
          const terms = [pack(near.id, 0, factor), pack(other.id, shift, sign)];
          return [{ terms, depth: 1 + Math.max(near.depth, other.depth) }];
        }),
      );
      const way = least(ways, ({ depth }) => [depth]);
      if (!way || way.depth > maxDepth) continue;
      this.start.terms[id] = way.terms;
      this.finished.set(key, { id, value, depth: way.depth });
      this.open.delete(key);
    }
    return this.open.size < before;
  }

  /** Rebuilds each row from a cheaper one and a cheap difference, and says whether any could be. */
  linkRows(): boolean {
    const rows = [...this.open.values()].sort((a, b) => digitCount(b.value) - digitCount(a.value));
    this.open.clear();
    return rows.filter((row, index) => this.link(row, rows.slice(index + 1))).length > 0;
  }

  sharedSums(): Sums {
    return shared({ ...this.start, terms: this.start.terms.map((terms) => [...terms]) }, [...this.open.values()]);
  }

  private link(row: Open, later: readonly Open[]): boolean {
    const maxDepth = row.maxDepth - 1;
    let best: { base: Open; term: Packed; difference: Expression } | undefined;
    let fewest = digitCount(row.value) - 1;
    for (const base of later.filter(({ value }) => levelsFor(digitCount(value), 2) <= maxDepth)) {
      const largest = largestEntry(base.value);
      for (let shift = 0; largest * 2 ** shift < 2 ** (this.task.entryBits + 2); shift++) {
        for (const sign of [1, -1]) {
          const difference = plusMultiple(row.value, -sign * 2 ** shift, base.value);
          const digits = digitCount(difference);
          if (digits >= fewest || levelsFor(digits, 2) > maxDepth) continue;
          fewest = digits;
          best = { base, term: pack(base.id, shift, sign), difference };
        }
      }
    }
    if (!best) {
      this.open.set(row.value.join(), row);
      return false;
    }
    const { odd, key, shift, sign } = normalise(best.difference);
    best.base.maxDepth = Math.min(best.base.maxDepth, maxDepth);
    this.start.terms[row.id] = [best.term, pack(this.idWithin(key, odd, maxDepth, later), shift, sign)];
    return true;
  }

  private idWithin(key: string, value: Expression, maxDepth: number, later: readonly Open[]): number {
    const finished = this.finished.get(key);
    if (finished && finished.depth <= maxDepth) return finished.id;
    const known = this.open.get(key) ?? later.find((row) => row.value.join() === key);
    const row = known ?? { id: this.start.terms.push(digitTerms(value)) - 1, value, maxDepth };
    row.maxDepth = Math.min(row.maxDepth, maxDepth);
    if (!known) this.open.set(key, row);
    return row.id;
  }
}

export function hcmvm(task: MatrixTask): Sums {
  const differences = new Differences(task);
  while (differences.finishNearRows());
  let best = differences.sharedSums();
  while (differences.linkRows()) {
    const sums = differences.sharedSums();
    if (addersIn(sums, 2) < addersIn(best, 2)) best = sums;
  }
  return best;
}

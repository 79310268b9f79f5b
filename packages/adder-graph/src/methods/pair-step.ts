import type { Sign } from "../graph.ts";
import { least } from "./collections.ts";

/** A row of a sparse matrix of signed digits: the sign in each column that has one. */
export type Row = Map<number, Sign>;

/** Two columns, the lower first, and the product of their digits. */
export interface ColumnPair {
  readonly first: number;
  readonly second: number;
  readonly product: number;
}

interface Tally extends ColumnPair {
  rows: number;
}

const MAX_COLUMNS = 2 ** 20;

/** How many rows hold each pair, kept up to date as digits come and go. */
class PairCounts {
  private readonly tallies = new Map<number, Tally>();
  /** The pairs that two rows or more hold, by that number. */
  private readonly byRows: Set<Tally>[] = [];

  /** Counts, or with -1 discounts, the pairs of a digit with those of a row that lacks it. */
  change(row: Row, column: number, sign: Sign, by: Sign): void {
    for (const [other, otherSign] of row) {
      const [first, second] = other < column ? [other, column] : [column, other];
      const product = sign * otherSign;
      const key = product * (first * MAX_COLUMNS + second);
      const tally = this.tallies.get(key) ?? { first, second, product, rows: 0 };
      this.tallies.set(key, tally);
      this.byRows[tally.rows]?.delete(tally);
      tally.rows += by;
      while (this.byRows.length <= tally.rows) this.byRows.push(new Set());
      if (tally.rows > 1) this.byRows[tally.rows].add(tally);
    }
  }

  /** The most frequent pair. A tie goes to the one that leaves the most frequent other pair untouched. */
  best(): ColumnPair | undefined {
    while (this.byRows.at(-1)?.size === 0) this.byRows.pop();
    return least(this.byRows.at(-1) ?? [], (pair) => [-this.rowsBeside(pair), pair.first, pair.second, -pair.product]);
  }

  private rowsBeside({ first, second }: ColumnPair): number {
    const isApart = (column: number): boolean => column !== first && column !== second;
    for (let rows = this.byRows.length - 1; rows > 1; rows--) {
      for (const other of this.byRows[rows]) if (isApart(other.first) && isApart(other.second)) return rows;
    }
    return 0;
  }
}

/**
 * While two columns match in two rows or more, moves the matches to a new column that stands for
 * `first + product * second`. Changes the rows, and gives the pairs behind the columns from `columns` on.
 */
export function mergeColumns(rows: readonly Row[], columns: number): ColumnPair[] {
  const counts = new PairCounts();
  const put = (row: Row, column: number, sign: Sign): void => {
    counts.change(row, column, sign, 1);
    row.set(column, sign);
  };
  const take = (row: Row, column: number, sign: Sign): void => {
    row.delete(column);
    counts.change(row, column, sign, -1);
  };
  for (const row of rows) {
    const digits = [...row];
    row.clear();
    for (const [column, sign] of digits) put(row, column, sign);
  }
  const merged: ColumnPair[] = [];
  for (let pair = counts.best(); pair; pair = counts.best()) {
    for (const row of rows) {
      const [first, second] = [row.get(pair.first), row.get(pair.second)];
      if (!first || !second || first * second !== pair.product) continue;
      take(row, pair.first, first);
      take(row, pair.second, second);
      put(row, columns + merged.length, first);
    }
    merged.push(pair);
  }
  return merged;
}

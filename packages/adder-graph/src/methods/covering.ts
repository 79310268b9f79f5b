import { total } from "../cost/counts.ts";
import { leastDepth } from "../digits.ts";
import { addersMaking } from "./adders.ts";
import type { Pair, PairTable } from "./pair-table.ts";

/** A node that no pair of nodes makes yet. */
export interface Row {
  readonly value: number;
  /** For each of its pairs, the one or two values that are missing. */
  readonly lacks: readonly Pair[];
}

/** The rows that stay unsolved among these nodes. Pairs that lack more than `room` values are dropped. */
function unsolved(rows: readonly Row[], isNode: (value: number) => boolean, room: number): Row[] {
  return rows.flatMap((row) => {
    const lacks: Pair[] = [];
    for (const pair of row.lacks) {
      const missing = pair.some(isNode) ? pair.filter((value) => !isNode(value)) : pair;
      if (missing.length === 0) return [];
      if (missing.length <= room) lacks.push(missing);
    }
    return [{ value: row.value, lacks }];
  });
}

/** The values that solve a row alone. */
export function singlesOf({ lacks }: Row): Set<number> {
  return new Set(lacks.filter((pair) => pair.length === 1).map(([value]) => value));
}

/** A step on the way to a set of nodes that each have a shallower pair: the extras so far, and the unsolved rows. */
export class Covering {
  private constructor(
    private readonly table: PairTable,
    private readonly given: ReadonlySet<number>,
    readonly rows: readonly Row[],
    readonly extras: readonly number[],
  ) {}

  /** @param given the nodes so far, the targets among them */
  static of(table: PairTable, given: ReadonlySet<number>, targets: readonly number[]): Covering {
    table.favour(given);
    const rows = targets.map((value) => ({ value, lacks: table.pairsOf(value) }));
    const open = unsolved(rows, (value) => given.has(value), Infinity);
    return new Covering(table, given, open, []);
  }

  /** @param room how many extras may follow these */
  with(added: Pair, room = Infinity): Covering {
    const { table, given } = this;
    const extras = [...this.extras, ...added];
    const newRows = added.map((value) => ({ value, lacks: table.pairsOf(value) }));
    const rows = [
      ...unsolved(this.rows, (value) => added.includes(value), room),
      ...unsolved(newRows, (value) => given.has(value) || extras.includes(value), room),
    ];
    return new Covering(table, given, rows, extras);
  }

  /** A key that puts first what solves most rows, then what is in most pairs of the others, then the smallest. */
  ranking(): (pair: Pair) => number[] {
    const singles = this.rows.map(singlesOf);
    const [covers, included] = [new Map<number, number>(), new Map<number, number>()];
    const count = (counts: Map<number, number>, value: number) => counts.set(value, (counts.get(value) ?? 0) + 1);
    for (const [index, { lacks }] of this.rows.entries()) {
      for (const value of singles[index]) count(covers, value);
      for (const pair of lacks) for (const value of pair) if (!singles[index].has(value)) count(included, value);
    }
    const solvedByBoth = ([u, v]: Pair): number => {
      const depth = Math.max(leastDepth(u), leastDepth(v));
      const solves = ({ value }: Row, index: number): boolean =>
        singles[index].has(u) ||
        singles[index].has(v) ||
        (depth < leastDepth(value) && addersMaking(value, u, v, true).length > 0);
      return this.rows.filter(solves).length;
    };
    return (pair) => [
      -(pair.length === 1 ? (covers.get(pair[0]) ?? 0) : solvedByBoth(pair)),
      -total(pair.map((value) => included.get(value) ?? 0)),
      total(pair),
    ];
  }
}

import { total } from "../cost/counts.ts";
import { csdDigits, csdWeight, leastDepth, oddPart } from "../digits.ts";
import type { Task } from "../mcm/problem.ts";
import { ValueList } from "../search/value-list.ts";
import { addersMaking, allowsRightShifts } from "./adders.ts";
import { sumOfDigits } from "./digit-forms.ts";

/** Two operands, or one that feeds both inputs. */
export type Pair = readonly number[];

/** Up to here the values of depth 2 are few enough to try them all. */
const WHOLE_ROW_BITS = 20;
const PARTIAL_ROW = { nodesTried: 100, pairs: 48 };

/** For a value, the pairs of shallower ones, no wider than the widest target, from which one adder makes it. */
export class PairTable {
  private readonly rows = new Map<number, Pair[]>();
  /** Every value up to each depth, as far as they are listed. */
  private readonly upToDepth: number[][] = [[1]];
  private readonly sums = new ValueList();
  private readonly limit: number;
  private readonly rightShifts: boolean;
  private nodes: ReadonlySet<number> = new Set();
  private smallestNodes: readonly number[] = [];

  constructor(task: Task) {
    const bits = task.valueBits - 1;
    this.limit = 2 ** bits;
    this.rightShifts = allowsRightShifts(task);
    for (let depth = 0; depth < (bits <= WHOLE_ROW_BITS ? 2 : 1); depth++) {
      const operands = this.upToDepth[depth];
      const values = operands.flatMap((u) => operands.flatMap((v) => (u <= v ? this.partners(u, v, depth + 2) : [])));
      this.upToDepth.push([...new Set(values)]);
    }
  }

  /** Forgets the rows. Those that are too long to list whole will favour these nodes. */
  favour(nodes: ReadonlySet<number>): void {
    this.rows.clear();
    this.nodes = nodes;
    this.smallestNodes = [...nodes].sort((a, b) => a - b).slice(0, PARTIAL_ROW.nodesTried);
  }

  isWhole(value: number): boolean {
    return leastDepth(value) <= this.upToDepth.length;
  }

  /** About how much work it is to go through the rows of these values, those not yet listed included. */
  stepsToList(values: readonly number[]): number {
    const operands = (value: number): number => this.upToDepth[leastDepth(value) - 1]?.length ?? PARTIAL_ROW.nodesTried;
    return total(values.map((value) => this.rows.get(value)?.length ?? 10 * operands(value)));
  }

  pairsOf(value: number): Pair[] {
    const row = this.rows.get(value) ?? (this.isWhole(value) ? this.wholeRow(value) : this.partialRow(value));
    this.rows.set(value, row);
    return row;
  }

  private wholeRow(value: number): Pair[] {
    return this.pairsWith(value, this.upToDepth[leastDepth(value) - 1]);
  }

  /** The lightest pairs that hold a small node, a value of two digits, or a run of the value's lowest digits. */
  private partialRow(value: number): Pair[] {
    const digits = csdDigits(value);
    const runs = digits.map((_, last) => oddPart(sumOfDigits(digits.slice(0, last + 1))));
    const operands = [...this.smallestNodes, ...this.upToDepth[1], ...runs];
    const toBuild = (pair: Pair): number =>
      pair.reduce((sum, operand) => sum + (this.nodes.has(operand) ? 0 : csdWeight(operand) - 1), 0);
    return this.pairsWith(value, operands)
      .map((pair) => ({ pair, adders: toBuild(pair) }))
      .sort((a, b) => a.adders - b.adders)
      .slice(0, PARTIAL_ROW.pairs)
      .map(({ pair }) => pair);
  }

  private pairsWith(value: number, operands: readonly number[]): Pair[] {
    const depth = leastDepth(value);
    const pairs: Pair[] = [];
    const tried = new Set<number>();
    for (const u of operands) {
      if (tried.has(u) || leastDepth(u) >= depth) continue;
      for (const v of this.partners(value, u, depth)) {
        if (tried.has(v) || (!this.rightShifts && addersMaking(value, u, v, false).length === 0)) continue;
        pairs.push(u === v ? [u] : [u, v]);
      }
      tried.add(u);
    }
    return pairs;
  }

  /** What one adder makes of two values, as far as its least depth is below the one given. */
  private partners(u: number, v: number, depth: number): number[] {
    const { sums } = this;
    const found: number[] = [];
    sums.clear();
    sums.addSums(u, v, this.limit);
    for (let index = 0; index < sums.length; index++) {
      const sum = sums.items[index];
      if (leastDepth(sum) < depth && !found.includes(sum)) found.push(sum);
    }
    return found;
  }
}

// Sums and products as Yosys lays them out: carry-save layers down to two rows, then one carry chain.
import type { Fabric } from "./fabric.ts";
import { type Gates, isConstant, type Literal, not, ONE, type Word, ZERO } from "./gates.ts";

/** A word as wide as its sum. */
export interface Row {
  readonly bits: Word;
  readonly sign: 1 | -1;
}

export class Arithmetic {
  constructor(
    private readonly gates: Gates,
    private readonly fabric: Fabric,
  ) {}

  sum(rows: readonly Row[]): Word {
    if (rows.length > 2) return this.tree(rows);
    const zeros: Row = { bits: rows[0].bits.map(() => ZERO), sign: 1 };
    const [a, b] = rows.length === 1 ? [zeros, rows[0]] : rows.toSorted((x, y) => y.sign - x.sign);
    if (a.sign < 0) return this.tree(rows);
    return b.sign > 0 ? this.chain(a.bits, b.bits, ZERO) : this.chain(a.bits, b.bits.map(not), ONE);
  }

  /** The rows of `left * right`, with both already extended to the product's width. */
  partialProducts(left: Word, right: Word, sign: 1 | -1): Row[] {
    // From the sign bit up, the rows add up to minus the first of them.
    const last = right.findLastIndex((bit) => bit !== right.at(-1)) + 1;
    return right.slice(0, last + 1).flatMap((factor, shift): Row[] => {
      if (factor === ZERO) return [];
      const bits = left.map((_, place) => (place < shift ? ZERO : this.gates.and(left[place - shift], factor)));
      return [{ bits, sign: shift === last && last < left.length - 1 ? (-sign as 1 | -1) : sign }];
    });
  }

  private chain(a: Word, b: Word, carryIn: Literal): Word {
    const { gates } = this;
    let carry = carryIn;
    return a.map((x, place) => {
      const [y, c] = [b[place], carry];
      // Yosys builds an adder of two bits from plain logic.
      if (a.length <= 2 || [x, y, c].filter(isConstant).length >= 2) {
        const [sum, carryOut] = gates.fullAdder(x, y, c);
        carry = carryOut;
        return sum;
      }
      const [first, second] = this.fabric.chainAdds ? [gates.xor(x, y), x] : [x, y];
      carry = gates.cell("chainCarry", first, second, c);
      return gates.cell("chainSum", first, second, c);
    });
  }

  private tree(rows: readonly Row[]): Word {
    const { length: width } = rows[0].bits;
    const columns = Array.from({ length: width }, () => new Set<Literal>());
    const drop = (bit: Literal, place: number): void => {
      if (bit === ZERO || place >= width) return;
      // Twice the same bit is that bit in the next column.
      if (columns[place].delete(bit)) drop(bit, place + 1);
      else columns[place].add(bit);
    };
    for (const { bits, sign } of rows) {
      for (const [place, bit] of bits.entries()) drop(sign > 0 ? bit : not(bit), place);
      if (sign < 0) drop(ONE, 0);
    }

    const stacks = columns.map((column) => [...column]);
    // Each adder of the tree has a free place in the lowest column, and the chain has its carry-in.
    const height = stacks
      .slice(1)
      .reduce((most, { length }) => Math.max(most, length), Math.max(2, (stacks[0].length >> 1) + 1));
    const spare = stacks[0].splice(height);
    const layer: Word[] = Array.from({ length: height }, (_, row) => stacks.map((stack) => stack[row] ?? ZERO));
    let next = 0;
    for (; layer.length - next > 2; next += 3) {
      const [a, b, c] = layer.slice(next, next + 3);
      const cells = a.map((bit, place) => this.gates.fullAdder(bit, b[place], c[place]));
      layer.push(
        cells.map(([sum]) => sum),
        cells.map((_, place) => (place === 0 ? (spare.pop() ?? ZERO) : cells[place - 1][1])),
      );
    }
    return this.chain(layer[next], layer[next + 1], spare.pop() ?? ZERO);
  }
}

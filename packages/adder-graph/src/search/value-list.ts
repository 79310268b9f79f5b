import { oddPart } from "../digits.ts";
import type { Random } from "./random.ts";

/** No call below adds more values than this, for values of up to 33 bits. */
const LARGEST_BATCH = 140;

/** A reusable list of odd values, filled by the arithmetic of one adder. It may hold a value twice. */
export class ValueList {
  items = new Float64Array(16 * LARGEST_BATCH);
  length = 0;

  clear(): void {
    this.length = 0;
  }

  add(value: number): void {
    this.withRoom()[this.length++] = value;
  }

  retain(suits: (value: number) => boolean): void {
    const { items, length } = this;
    let kept = 0;
    for (let index = 0; index < length; index++) if (suits(items[index])) items[kept++] = items[index];
    this.length = kept;
  }

  /** Keeps the first `count` values of a random order. */
  thin(count: number, random: Random): void {
    const { items, length } = this;
    if (length <= count) return;
    for (let index = 0; index < count; index++) {
      const drawn = index + random.below(length - index);
      [items[index], items[drawn]] = [items[drawn], items[index]];
    }
    this.length = count;
  }

  /**
   * Adds A(u, v): every odd value below the limit that one adder makes from `u` and `v`. The relation inverts itself,
   * so these are also the values that make `u` together with `v`.
   */
  addSums(u: number, v: number, limit: number): void {
    const items = this.withRoom();
    let length = this.length;
    for (let shifted = 2 * u; shifted - v < limit; shifted *= 2) {
      items[length++] = Math.abs(shifted - v);
      if (shifted + v < limit) items[length++] = shifted + v;
    }
    if (u !== v) {
      for (let shifted = 2 * v; shifted - u < limit; shifted *= 2) {
        items[length++] = Math.abs(shifted - u);
        if (shifted + u < limit) items[length++] = shifted + u;
      }
      items[length++] = oddPart(u + v);
      items[length++] = oddPart(u - v);
    }
    this.length = length;
  }

  /** Adds the values that make this one when they feed both inputs of an adder: its exact quotients by 2^k ± 1. */
  addQuotients(value: number): void {
    const items = this.withRoom();
    for (let power = 4; power - 1 <= value; power *= 2) {
      const larger = value / (power - 1);
      const smaller = value / (power + 1);
      if (larger === Math.floor(larger)) items[this.length++] = larger;
      if (smaller === Math.floor(smaller)) items[this.length++] = smaller;
    }
  }

  private withRoom(): Float64Array {
    if (this.length + LARGEST_BATCH > this.items.length) {
      const larger = new Float64Array(2 * this.items.length);
      larger.set(this.items);
      this.items = larger;
    }
    return this.items;
  }
}

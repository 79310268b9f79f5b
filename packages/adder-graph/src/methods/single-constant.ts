// Optimal single constants, after Gustafsson, Dempster, Johansson, Macleod and Wanhammar (2006): the first three adders
// are enumerated forwards, and the rest solved backwards.
import { csdWeight } from "../digits.ts";
import { END, LinkTable } from "../search/link-table.ts";
import { ValueList } from "../search/value-list.ts";

/** Five adders make every constant up to here, so ruling out four is a proof. */
export const MAX_OPTIMAL_BITS = 19;
const MOST_ADDERS = 5;

/** The node values of a graph, in building order and without the input. */
export type Chain = readonly number[];

const ascending = (a: number, b: number): number => a - b;

/** The graphs of least adders for single odd constants, among those whose nodes have at most `valueBits`. */
export class SingleConstants {
  /** The input, and every value of one or two adders. */
  private readonly cheap: readonly number[];
  private readonly openings: Chain[] = [];
  /** From a value to the indices in `cheap` of each opening after which one adder makes it. */
  private readonly thirds = new LinkTable();
  private readonly costs = new Map<number, number>();
  private readonly lists = Array.from({ length: MOST_ADDERS + 1 }, () => new ValueList());
  private readonly limit: number;

  constructor(readonly valueBits: number) {
    this.limit = 2 ** valueBits;
    const firsts = this.newSuccessors([1]);
    for (const first of firsts) {
      for (const second of this.newSuccessors([1, first])) {
        if (second > first || csdWeight(second) > 2) this.openings.push([first, second]);
      }
    }
    this.cheap = [...new Set([1, ...firsts, ...this.openings.map(([, second]) => second).sort(ascending)])];
    const indices = new Map(this.cheap.map((value, index) => [value, index]));
    this.thirds.reset(2 ** valueBits, valueBits);
    for (const opening of this.openings) {
      const { items, length } = this.successors([1, ...opening]);
      const [first, second] = opening.map((value) => indices.get(value) ?? 0);
      this.thirds.addAll(items, length, first, second);
    }
  }

  /** The fewest adders for an odd value of up to `MAX_OPTIMAL_BITS`. */
  cost(value: number): number {
    let adders = this.costs.get(value);
    if (adders !== undefined) return adders;
    for (adders = 0; adders < MOST_ADDERS && this.chains(value, adders, 1).length === 0; ) adders++;
    this.costs.set(value, adders);
    return adders;
  }

  /** Some of the graphs of least adders: about as many as are wanted, if there are that many. */
  optimalChains(value: number, wanted: number): Chain[] {
    return this.chains(value, this.cost(value), wanted);
  }

  /** Up to four adders this misses no value. Of five it finds enough. Each chain holds `through`, or that is the input. */
  private chains(value: number, adders: number, wanted: number, through = 1): Chain[] {
    if (adders < 2) return csdWeight(value) === adders + 1 ? [adders === 0 ? [] : [value]] : [];
    if (adders === 2) return this.openings.filter((opening) => opening[1] === value);
    const { cheap, thirds } = this;
    const found: Chain[] = [];
    if (adders === 3) {
      for (let link = thirds.find(value); link !== END && found.length < wanted; link = thirds.next(link)) {
        const first = cheap[thirds.first(link)];
        const second = cheap[thirds.second(link)];
        if (through === 1 || through === first || through === second) found.push([first, second, value]);
      }
      return found;
    }
    // The last adder takes the node before it, twice or with an earlier one.
    const partners = this.lists[adders];
    for (const earlier of cheap) {
      partners.clear();
      if (earlier === 1) partners.addQuotients(value);
      partners.addSums(value, earlier, this.limit);
      for (let index = 0; index < partners.length; index++) {
        const partner = partners.items[index];
        if (adders === 4 ? thirds.find(partner) === END : this.costs.get(partner) === MOST_ADDERS) continue;
        for (const chain of this.chains(partner, adders - 1, wanted - found.length, earlier)) {
          if (through === 1 || chain.includes(through)) found.push([...chain, value]);
        }
        if (found.length >= wanted) return found;
      }
    }
    return found;
  }

  private successors(nodes: Chain): ValueList {
    const [list] = this.lists;
    list.clear();
    for (const u of nodes) for (const v of nodes) if (u <= v) list.addSums(u, v, this.limit);
    return list;
  }

  private newSuccessors(nodes: Chain): number[] {
    const { items, length } = this.successors(nodes);
    return [...new Set(items.subarray(0, length))].filter((value) => !nodes.includes(value)).sort(ascending);
  }
}

let latest: SingleConstants | undefined;

/** Nothing if some value is too wide. The table for the latest width is kept, as it takes a moment to work out. */
export function singleConstants(valueBits: number): SingleConstants | undefined {
  if (valueBits > MAX_OPTIMAL_BITS + 1) return undefined;
  if (latest?.valueBits !== valueBits) latest = new SingleConstants(valueBits);
  return latest;
}

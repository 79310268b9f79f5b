import { leastDepth } from "../digits.ts";
import { END, LinkTable } from "./link-table.ts";
import { ValueList } from "./value-list.ts";

export const MAX_SLOTS = 4096;
/** The slot that holds no node. A link pairs it with a node that the linked value makes on its own. */
export const ALONE = 0;
export const FIRST_SLOT = 1;

const TYPICAL_LINKS_PER_PAIR = 24;

/**
 * A set of node values, and for any odd value the pairs of nodes that share an adder with it. An adder can be turned
 * round: of its three values, any two make the third. So one look-up tells both how a value can be made and what it
 * would help to make.
 *
 * A removed node leaves its slot and its links behind, marked absent, so removing and restoring cost nothing.
 */
export class NodeSet {
  readonly links = new LinkTable();
  readonly values = new Float64Array(MAX_SLOTS);
  readonly present = new Uint8Array(MAX_SLOTS);
  /** One past the last slot in use. */
  end = FIRST_SLOT;
  /** Every value is below this. */
  limit = 0;
  /** The number of nodes present. */
  size = 0;

  /** Each slot's value is the link of that number. A `Map` that changes this often keeps the garbage collector busy. */
  private readonly index = new LinkTable();
  private readonly linksBefore = new Int32Array(MAX_SLOTS);
  /** Nodes that can only stand at the depth limit. They feed nothing, so two of them never share an adder. */
  private readonly terminal = new Uint8Array(MAX_SLOTS);
  private readonly sums = new ValueList();
  private maxDepth = 0;

  reset(expectedSize: number, valueBits: number, maxDepth: number): void {
    this.links.reset((expectedSize * expectedSize * TYPICAL_LINKS_PER_PAIR) / 2, valueBits);
    this.index.reset(4 * expectedSize, valueBits);
    this.size = 0;
    this.end = FIRST_SLOT;
    this.limit = 2 ** valueBits;
    this.maxDepth = maxDepth;
  }

  slotOf(value: number): number | undefined {
    const { index, present } = this;
    for (let link = index.find(value); link !== END; link = index.next(link)) {
      if (present[index.numberOf(link)]) return index.numberOf(link);
    }
    return undefined;
  }

  /** How many adders a value could share with two nodes. */
  adderCountWith(value: number): number {
    const { links, present } = this;
    let count = 0;
    for (let link = links.find(value); link !== END; link = links.next(link)) {
      count += present[links.first(link)] & present[links.second(link)];
    }
    return count;
  }

  /** Gives a new value the next slot, and links it with every node. */
  add(value: number): number {
    const { sums, links, values, present, terminal } = this;
    const slot = this.end++;
    values[slot] = value;
    terminal[slot] = leastDepth(value) >= this.maxDepth ? 1 : 0;
    this.linksBefore[slot] = links.count;
    this.restore(slot);
    sums.clear();
    sums.add(value);
    this.index.addAll(sums.items, 1, slot, ALONE);
    for (let other = FIRST_SLOT; other <= slot; other++) {
      if (!present[other] || (terminal[slot] && terminal[other])) continue;
      sums.clear();
      sums.addSums(value, values[other], this.limit);
      links.addAll(sums.items, sums.length, slot, other);
    }
    sums.clear();
    sums.addQuotients(value);
    links.addAll(sums.items, sums.length, slot, ALONE);
    return slot;
  }

  remove(slot: number): void {
    this.present[slot] = 0;
    this.size--;
  }

  /** Takes back a removal. Nodes added since then have no links with this one, and must be truncated first. */
  restore(slot: number): void {
    this.present[slot] = 1;
    this.size++;
  }

  /** Forgets every slot from `end` on. */
  truncate(end: number): void {
    if (end === this.end) return;
    for (let slot = end; slot < this.end; slot++) if (this.present[slot]) this.remove(slot);
    this.links.truncate(this.linksBefore[end]);
    this.index.truncate(end - FIRST_SLOT);
    this.end = end;
  }
}

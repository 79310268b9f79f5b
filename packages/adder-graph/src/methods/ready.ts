import { oddPart } from "../digits.ts";
import type { Task } from "../mcm/problem.ts";
import { END, LinkTable } from "../search/link-table.ts";
import type { Random } from "../search/random.ts";
import { ValueList } from "../search/value-list.ts";
import { type Adder, addersMaking, allowsRightShifts } from "./adders.ts";

/** A value, or any that a left shift turns into it, wanted at this depth or less. */
export interface Goal {
  readonly value: number;
  readonly deadline: number;
}

/** An adder that would make a goal if one more node were there. */
export interface LastAdder {
  readonly extra: number;
  readonly adder: Adder;
}

/**
 * The ready set of the graph methods: the nodes built so far, each with its wiring fixed, and their successors, the
 * values that one more adder makes.
 */
export class Ready {
  readonly values: number[] = [];
  readonly adders: Adder[] = [];
  /** The odd part of every node is below this. */
  readonly limit: number;
  readonly valueBits: number;
  readonly rightShifts: boolean;

  private readonly depths = new Map<number, number>();
  /** From the odd part of a successor to the indices of the nodes that make it. */
  private readonly links = new LinkTable();
  private readonly sums = new ValueList();

  /** @param evenBelow extras may be even up to here */
  constructor(
    task: Task,
    given: ReadonlyMap<number, number> = new Map([[1, 0]]),
    private readonly evenBelow = 0,
  ) {
    this.valueBits = task.valueBits;
    this.limit = 2 ** task.valueBits;
    this.rightShifts = allowsRightShifts(task) && evenBelow === 0;
    this.links.reset(given.size * given.size * task.valueBits, task.valueBits);
    for (const [value, depth] of given) this.insert(value, depth);
  }

  /** Infinity for a value that is no node. */
  depthOf(value: number): number {
    return this.depths.get(value) ?? Infinity;
  }

  /** The depth of the last of some adders, each of which may use those before it. */
  depthAfter(adders: readonly Adder[]): number {
    const depthAt = (index: number): number => {
      let deepest = 0;
      for (const operand of adders[index].operands) {
        let maker = index - 1;
        while (maker >= 0 && adders[maker].value !== operand) maker--;
        deepest = Math.max(deepest, maker >= 0 ? depthAt(maker) : this.depthOf(operand));
      }
      return deepest + 1;
    };
    return depthAt(adders.length - 1);
  }

  meets({ value, deadline }: Goal): boolean {
    return this.depthOf(value) <= deadline || (value % 2 === 0 && this.meets({ value: value / 2, deadline }));
  }

  /** A value that is a node already is built again only to make it shallower. */
  add(adder: Adder): void {
    const depth = this.depthAfter([adder]);
    if (depth >= this.depthOf(adder.value)) return;
    this.adders.push(adder);
    if (this.depths.has(adder.value)) this.depths.set(adder.value, depth);
    else this.insert(adder.value, depth);
  }

  /** Every adder on two nodes that makes the goal in time. */
  ways({ value, deadline }: Goal): Adder[] {
    const { links, values } = this;
    const ways: Adder[] = [];
    for (let link = links.find(oddPart(value)); link !== END; link = links.next(link)) {
      const [u, v] = [values[links.first(link)], values[links.second(link)]];
      if (this.depthOf(u) < deadline && this.depthOf(v) < deadline) {
        ways.push(...addersMaking(value, u, v, this.rightShifts));
      }
    }
    return ways;
  }

  /** The adders, 0 or 1, that a value needs to be there in time; Infinity if it needs more. */
  addersTo(value: number, deadline: number): number {
    const { links, values } = this;
    let link = links.find(oddPart(value));
    // Each node is also a successor, twice itself less itself, so most values are turned away here.
    if (link === END) return Infinity;
    if (this.depthOf(value) <= deadline) return 0;
    for (; link !== END; link = links.next(link)) {
      const [u, v] = [values[links.first(link)], values[links.second(link)]];
      if (this.depthOf(u) >= deadline || this.depthOf(v) >= deadline) continue;
      if (this.rightShifts || addersMaking(value, u, v, false).length > 0) return 1;
    }
    return Infinity;
  }

  /** Visits each odd value that makes the goal with one adder, alone or with a node that is shallow enough. */
  forEachPartner({ value, deadline }: Goal, visit: (partner: number, node?: number) => void): void {
    const { sums } = this;
    sums.clear();
    sums.addQuotients(oddPart(value));
    for (let index = 0; index < sums.length; index++) visit(sums.items[index]);
    for (const node of this.values) {
      if (this.depthOf(node) >= deadline) continue;
      sums.clear();
      sums.addSums(oddPart(value), oddPart(node), this.limit);
      for (let index = 0; index < sums.length; index++) visit(sums.items[index], node);
    }
  }

  /** The successors that leave an odd goal one adder away. */
  completers(goal: Goal): Set<number> {
    const found = new Set<number>();
    this.forEachPartner(goal, (partner, node = partner) => {
      if (this.addersTo(partner, goal.deadline - 1) > 1) return;
      if (this.rightShifts || addersMaking(goal.value, partner, node, false).length > 0) found.add(partner);
    });
    return found;
  }

  /** Every way to a goal that is two adders away, by its second adder. */
  lastAdders(goal: Goal): LastAdder[] {
    const found: LastAdder[] = [];
    this.forEachPartner(goal, (partner, node) => {
      if (this.links.find(partner) === END) return;
      const deadline = goal.deadline - 1;
      for (let extra = partner; extra === partner || extra < this.evenBelow; extra *= 2) {
        const adders = addersMaking(goal.value, extra, node ?? extra, this.rightShifts);
        if (adders.length === 0 || this.addersTo(extra, deadline) > 1) continue;
        for (const adder of adders) found.push({ extra, adder });
      }
    });
    return found;
  }

  /** The odd successors that are no nodes yet: all, or about so many drawn by chance if there are more. */
  successors(count: number, random: Random): number[] {
    const { links } = this;
    const drawn = new Set<number>();
    const draws = Math.min(count, links.count);
    for (let draw = 0; draw < draws; draw++) {
      drawn.add(links.value(links.numbered(1 + (draws < links.count ? random.below(links.count) : draw))));
    }
    return [...drawn].filter((value) => !this.depths.has(value));
  }

  private insert(value: number, depth: number): void {
    const { sums, values } = this;
    this.depths.set(value, depth);
    const index = values.push(value) - 1;
    values.forEach((node, other) => {
      sums.clear();
      sums.addSums(oddPart(value), oddPart(node), this.limit);
      this.links.addAll(sums.items, sums.length, index, other);
    });
  }
}

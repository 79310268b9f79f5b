import { csdWeight, digitsWithin } from "../digits.ts";
import type { Way } from "../mcm/wiring.ts";
import { END, LinkTable } from "./link-table.ts";
import { ALONE, FIRST_SLOT, MAX_SLOTS, NodeSet } from "./node-set.ts";
import type { Random } from "./random.ts";
import { ValueList } from "./value-list.ts";
import { type Goal, UNREACHED } from "./workspace.ts";

/** Sees one way to make a value, and returns true if it wants no more. */
type Visit = (way: Way) => boolean;

/** A goal that backs each candidate which would complete it. */
export interface Voter extends Goal {
  readonly weight: number;
}

/** With three inputs a goal has partners for every sum of two nodes: too many to list. */
const SUMS_SAMPLED = 100;
/** A node that feeds several inputs of a three-input adder matters only while there are few others. */
const FEW_NODES = 2;

const enough: Visit = () => true;
const partials = new ValueList();
const partners = new ValueList();
const ballot = new LinkTable();

/**
 * Nodes to build on, each with a depth, and what one adder of two or three inputs makes from them. Only nodes that
 * lie less deep than a goal's deadline serve it. Three inputs are found as two, one of which is a sum of two nodes.
 */
export class Pool {
  readonly nodes = new NodeSet();
  readonly depths = new Int32Array(MAX_SLOTS).fill(UNREACHED, ALONE, FIRST_SLOT);
  adderInputs: 2 | 3 = 2;
  /** Work done since `open`, as in `Workspace`. */
  steps = 0;
  private valueBits = 0;

  open(expectedSize: number, valueBits: number, adderInputs: 2 | 3): void {
    this.nodes.reset(expectedSize, valueBits, Infinity);
    this.adderInputs = adderInputs;
    this.valueBits = valueBits;
    this.steps = 0;
  }

  add(value: number, depth: number): number {
    const before = this.nodes.links.count;
    const slot = this.nodes.add(value);
    this.depths[slot] = depth;
    this.steps += this.nodes.links.count - before + 40;
    return slot;
  }

  remove(slot: number): void {
    this.nodes.remove(slot);
    this.depths[slot] = UNREACHED;
  }

  depthOf(value: number): number {
    return this.depths[this.nodes.slotOf(value) ?? ALONE];
  }

  /** Shows the ways to make the goal, those of two operands first. Returns true if the visit ended it. */
  someWay(goal: Goal, visit: Visit): boolean {
    const { nodes, depths } = this;
    if (this.somePair(goal.value, goal.deadline, visit)) return true;
    if (this.adderInputs === 2) return false;
    for (let slot = FIRST_SLOT; slot < nodes.end; slot++) {
      if (depths[slot] < goal.deadline && this.someTriple(nodes.values[slot], goal, visit)) return true;
    }
    return false;
  }

  /** The same for the ways that use an operand, which need not be a node yet. */
  someWayWith(operand: number, goal: Goal, visit: Visit): boolean {
    const { items, length } = this.listPartials(goal.value, operand);
    this.steps += 2 * length;
    for (let index = 0; index < length; index++) {
      const other = items[index];
      if ((other === operand || this.depthOf(other) < goal.deadline) && visit({ operands: [operand, other] }))
        return true;
    }
    return this.adderInputs === 3 && this.someTriple(operand, goal, visit);
  }

  makes(goal: Goal): boolean {
    return this.someWay(goal, enough);
  }

  makesWithTwo(value: number, deadline: number): boolean {
    return this.somePair(value, deadline, enough);
  }

  /** False only if new nodes give the goal no new way. Two inputs are quicker to try again than to rule out. */
  mayGain(goal: Goal, newcomers: readonly number[]): boolean {
    return this.adderInputs === 2 || newcomers.some((operand) => this.someWayWith(operand, goal, enough));
  }

  /**
   * Values that would make the goal together with nodes, and have few enough digits to be ready in time. Some may come
   * twice. With two inputs it is all of them.
   */
  listPartners({ value, deadline }: Goal, random: Random, list: ValueList): void {
    const { nodes, depths } = this;
    const { links, limit } = nodes;
    this.listPairPartners(value, deadline, list);
    if (this.adderInputs === 3) {
      if (nodes.size <= FEW_NODES) this.addRepeatedPartners(value, list);
      for (let tries = Math.min(links.count, SUMS_SAMPLED); tries > 0; tries--) {
        const link = links.numbered(links.count > SUMS_SAMPLED ? 1 + random.below(links.count) : tries);
        if (Math.max(depths[links.first(link)], depths[links.second(link)]) < deadline) {
          list.addSums(value, links.value(link), limit);
        }
      }
    }
    this.steps += 2 * list.length;
    const digits = digitsWithin(deadline - 1, this.adderInputs);
    if (2 * digits <= this.valueBits) list.retain((partner) => csdWeight(partner) <= digits);
  }

  /** For each candidate, the weight of the voters that it would complete. Of equal candidates only the last may get it. */
  votes({ items, length }: ValueList, voters: readonly Voter[]): Float32Array {
    const votes = new Float32Array(length);
    if (this.adderInputs === 3 || 3 * length < this.nodes.size) {
      for (const voter of voters) {
        for (let index = 0; index < length; index++) {
          if (this.someWayWith(items[index], voter, enough)) votes[index] += voter.weight;
        }
      }
    } else if (voters.length > 0) {
      ballot.reset(length, this.valueBits);
      ballot.addAll(items, length, ALONE, ALONE);
      const lastVoter = new Uint8Array(length);
      voters.forEach(({ value, deadline, weight }, number) => {
        this.listPairPartners(value, deadline, partners);
        for (let index = 0; index < partners.length; index++) {
          const candidate = ballot.numberOf(ballot.find(partners.items[index])) - 1;
          if (candidate < 0 || lastVoter[candidate] > number) continue;
          lastVoter[candidate] = number + 1;
          votes[candidate] += weight;
        }
        this.steps += partners.length;
      });
      this.steps += length;
    }
    return votes;
  }

  private listPairPartners(value: number, deadline: number, list: ValueList): void {
    const { nodes, depths } = this;
    list.clear();
    list.addQuotients(value);
    for (let slot = FIRST_SLOT; slot < nodes.end; slot++) {
      if (depths[slot] < deadline) list.addSums(value, nodes.values[slot], nodes.limit);
    }
    this.steps += 30;
  }

  /** To a list of partners, adds those that would feed two inputs beside a node, or all three. */
  private addRepeatedPartners(value: number, list: ValueList): void {
    const listed = list.length;
    for (let index = 0; index < listed; index++) list.addQuotients(list.items[index]);
    for (let high = 4; high < 2 * value; high *= 2) {
      for (let low = 2; low < high; low *= 2) {
        for (const factor of [high + low + 1, high + low - 1, high - low + 1, high - low - 1]) {
          if (factor > 1 && Number.isInteger(value / factor)) list.add(value / factor);
        }
      }
    }
    this.steps += this.valueBits * (listed + 2 * this.valueBits);
  }

  private listPartials(value: number, operand: number): ValueList {
    partials.clear();
    partials.addSums(value, operand, this.nodes.limit);
    this.steps += partials.length;
    return partials;
  }

  private someTriple(operand: number, { value, deadline }: Goal, visit: Visit): boolean {
    const { items, length } = this.listPartials(value, operand);
    for (let index = 0; index < length; index++) if (this.somePair(items[index], deadline, visit, operand)) return true;
    return false;
  }

  /** @param third the further operand, if the two are to make only a partial sum */
  private somePair(sum: number, deadline: number, visit: Visit, third?: number): boolean {
    const { depths } = this;
    const { links, values } = this.nodes;
    for (let link = links.find(sum); link !== END; link = links.next(link)) {
      const first = links.first(link);
      const second = links.second(link);
      this.steps += 2;
      if (depths[first] >= deadline || depths[second] >= deadline) continue;
      if (visit === enough) return true;
      this.steps += 10;
      const [u, v] = [values[first], values[second]];
      if (visit(third === undefined ? { operands: [u, v] } : { operands: [third, u, v], partial: sum })) return true;
    }
    return false;
  }
}

import { bitLength, csdWeight, oddPart } from "../../digits.ts";
import { csdParts } from "../../mcm/csd.ts";
import { type Way, type Wiring, wiringOfSum, wiringsOf } from "../../mcm/wiring.ts";
import { ALONE } from "../node-set.ts";
import type { Voter } from "../pool.ts";
import type { Random } from "../random.ts";
import { ValueList } from "../value-list.ts";
import { type Goal, UNREACHED } from "../workspace.ts";
import { type Circuit, DEPTH_PRICE } from "./circuit.ts";

interface Offer {
  readonly wiring: Wiring;
  readonly price: number;
}

const MOST_VOTERS = 24;
const MOST_CANDIDATES = { 2: 200, 3: 40 };
/** How many partners are tried with all three inputs, which takes a pass over the nodes each. */
const FULL_TESTS = 24;

const partners = new ValueList();
const candidates = new ValueList();

/** Finds new adders for the orphans of a circuit, greedily, with new extras where it must. */
export class Repair {
  /** Values that are not to be chosen as extras. */
  barred: readonly number[] = [];
  /** The most that chance adds to a price. */
  noise = 0;

  constructor(
    private readonly circuit: Circuit,
    private readonly random: Random,
  ) {}

  /** Takes the orphans in the order given. Gives up, and returns false, rather than make more than `allowance` detours. */
  run(orphans: readonly number[], allowance = Infinity): boolean {
    const { circuit } = this;
    const { pool } = circuit;
    // For each orphan, the arrivals that had come when it last found no adder.
    const tried = new Map<number, number>();
    const wireDirectly = (slot: number): boolean => {
      if (circuit.adders[slot]) return true;
      const goal = circuit.goalOf(pool.nodes.values[slot]);
      const seen = tried.get(slot);
      tried.set(slot, circuit.arrivals.length);
      const offer =
        seen === undefined || pool.mayGain(goal, circuit.arrivals.slice(seen)) ? this.cheapest(goal) : undefined;
      if (offer) circuit.wire(goal.value, offer.wiring);
      return offer !== undefined;
    };
    let waiting = orphans;
    for (let detours = 0; waiting.length > 0; ) {
      const before = waiting.length;
      waiting = waiting.filter((slot) => !wireDirectly(slot));
      if (waiting.length < before) continue;
      if (++detours > allowance) return false;
      const [goal, ...voters] = waiting.map((slot) => ({ ...circuit.goalOf(pool.nodes.values[slot]), weight: 1 }));
      this.detour(goal, this.random.sample(voters, MOST_VOTERS));
    }
    return true;
  }

  /** Makes a goal by way of a new extra, or of several if one will not do. */
  detour(goal: Goal, voters: readonly Voter[] = []): void {
    const { circuit } = this;
    circuit.pool.listPartners(goal, this.random, partners);
    const step = this.bestExtra(goal, voters) ?? this.lightestPartner(goal);
    const operandGoal = (value: number): Goal => circuit.goalOf(value, goal.deadline - 1);
    if (step) {
      this.make(operandGoal(step));
      if (this.makeDirectly(goal, step)) return;
    }
    const parts = csdParts(goal.value, circuit.pool.adderInputs);
    for (const part of parts) this.make(operandGoal(oddPart(part)));
    if (!this.makeDirectly(goal)) circuit.wire(goal.value, wiringOfSum(parts));
  }

  private make(goal: Goal): void {
    if (!this.makeDirectly(goal)) this.detour(goal);
  }

  private makeDirectly(goal: Goal, operand?: number): boolean {
    if (this.circuit.pool.depthOf(goal.value) <= goal.deadline) return true;
    const offer = this.cheapest(goal, operand);
    if (offer) this.circuit.wire(goal.value, offer.wiring);
    return offer !== undefined;
  }

  /** The cheapest adder for the goal from reached nodes; if an operand is named, from that and them. */
  private cheapest(goal: Goal, operand?: number): Offer | undefined {
    const { pool, tariff } = this.circuit;
    let best: Offer | undefined;
    let left = tariff.ways;
    const visit = (way: Way): boolean => {
      for (const wiring of wiringsOf(goal.value, way)) {
        const price = this.priceOf(goal.value, wiring, operand);
        if (price < (best?.price ?? Infinity)) best = { wiring, price };
      }
      return best !== undefined && --left <= 0;
    };
    if (operand === undefined) pool.someWay(goal, visit);
    else pool.someWayWith(operand, goal, visit);
    return best;
  }

  /** The adder, the shifts that it adds, and any idle extra that it would keep, other than one that is paid for. */
  private priceOf(value: number, wiring: Wiring, paidFor?: number): number {
    const { circuit } = this;
    const { tariff, pool } = circuit;
    let price = tariff.adder(value, wiring) + this.noise * this.random.fraction();
    for (const { from, shift } of wiring.terms) {
      const slot = circuit.slotOf(from);
      price += tariff.shift * Math.max(0, shift - circuit.chains[slot]);
      if (from === paidFor) continue;
      price +=
        DEPTH_PRICE * tariff.grain * pool.depths[slot] +
        (circuit.live[slot] ? 0 : tariff.node * this.random.fraction());
    }
    pool.steps += 70;
    return price;
  }

  /** Of the partners that one adder makes, the one that completes the goal and most voters at the least price. */
  private bestExtra(goal: Goal, voters: readonly Voter[]): number | undefined {
    const { circuit, random } = this;
    const { pool, tariff } = circuit;
    this.listCandidates(goal.deadline - 1);
    const votes = pool.votes(candidates, voters);
    const ranked = Array.from(votes, (count, index) => {
      const extra = candidates.items[index];
      return { extra, count, rank: count - (bitLength(extra) + 16 * random.fraction()) / 64 };
    }).sort((a, b) => b.rank - a.rank);
    pool.steps += 30 * ranked.length + 200;
    let best: number | undefined;
    let least = Infinity;
    let left = tariff.extras;
    for (const { extra, count } of ranked) {
      const making = this.cheapest(circuit.goalOf(extra, goal.deadline - 1));
      const using = making && this.cheapest(goal, extra);
      if (!making || !using) continue;
      const price = making.price + using.price - count * tariff.node;
      if (price < least) [best, least] = [extra, price];
      if (--left === 0) break;
    }
    return best;
  }

  private listCandidates(deadline: number): void {
    const { circuit, random } = this;
    const { pool } = circuit;
    const ternary = pool.adderInputs === 3;
    const fullTests = FULL_TESTS / partners.length;
    candidates.clear();
    for (let index = 0; index < partners.length; index++) {
      const value = partners.items[index];
      const near =
        pool.makesWithTwo(value, deadline) ||
        (ternary && (csdWeight(value) <= 3 || (random.fraction() < fullTests && pool.makes({ value, deadline }))));
      if (near && circuit.slotOf(value) === ALONE && !this.barred.includes(value)) candidates.add(value);
    }
    pool.steps += partners.length;
    candidates.thin(MOST_CANDIDATES[pool.adderInputs], random);
  }

  /** A partner with fewer signed digits than the goal, and as few as there are. */
  private lightestPartner(goal: Goal): number | undefined {
    const { pool } = this.circuit;
    let lightest: number | undefined;
    let least = csdWeight(goal.value);
    for (const partner of partners.items.subarray(0, partners.length)) {
      const weight = csdWeight(partner) + this.random.fraction();
      if (weight >= least || pool.depthOf(partner) < UNREACHED || !this.cheapest(goal, partner)) continue;
      [lightest, least] = [partner, weight];
    }
    pool.steps += 2 * partners.length;
    return lightest;
  }
}

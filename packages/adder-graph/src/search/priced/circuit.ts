import { type Plan, type Recipe, recipeOf, wiringOf } from "../../mcm/plan.ts";
import type { Task } from "../../mcm/problem.ts";
import type { Wiring } from "../../mcm/wiring.ts";
import { ALONE, FIRST_SLOT, MAX_SLOTS } from "../node-set.ts";
import { Pool } from "../pool.ts";
import type { Section } from "../section.ts";
import { type Goal, NO_LIMIT, UNREACHED } from "../workspace.ts";
import { type Tariff, tariffOf } from "./tariff.ts";

export interface Adder {
  readonly wiring: Wiring;
  /** Of the operand of each term. */
  readonly slots: readonly number[];
  readonly price: number;
}

/** What it takes to go back to an earlier state. */
interface Snapshot {
  readonly adders: readonly (Adder | undefined)[];
  readonly end: number;
}

/** A level of depth, as a share of the tariff's grain: enough to break ties. */
export const DEPTH_PRICE = 0.002;
const CLUTTER_LIMIT = 1.4;

/** This thread's one pool, whose tables are too large to allocate for each use. */
let sharedPool: Pool | undefined;

/**
 * A section with every adder wired, for the objectives to which the wiring matters. A node whose adder is taken away
 * is an orphan. It and all that is made from it are unreached until it has a new one, so no loop can form.
 */
export class Circuit {
  readonly pool: Pool;
  readonly tariff: Tariff;
  /** Slots hold the given nodes, then the targets, then the extras. */
  readonly firstTarget: number;
  readonly firstExtra: number;
  adders: (Adder | undefined)[] = [];
  /** Whether a target is, or is made from, each node. */
  readonly live = new Uint8Array(MAX_SLOTS);
  /** The largest shift of each node. */
  readonly chains = new Int32Array(MAX_SLOTS);
  /** Values in the order in which they were reached. */
  arrivals: number[] = [];
  cost = 0;

  private readonly outsideChains = new Int32Array(MAX_SLOTS);
  private readonly settled = new Uint8Array(MAX_SLOTS);
  private readonly deadlines = new Int32Array(MAX_SLOTS);

  /** @param outside the rest of the plan, whose shifts are paid for already */
  constructor(
    task: Task,
    private readonly section: Section,
    inside: Plan,
    outside: Plan,
  ) {
    const { given, targets, valueBits } = section;
    sharedPool ??= new Pool();
    this.pool = sharedPool;
    this.tariff = tariffOf(task);
    const { pool } = this;
    pool.open(given.size + Math.max(targets.size, inside.length), valueBits, task.adderInputs);
    for (const [value, depth] of given) pool.add(value, depth);
    this.firstTarget = pool.nodes.end;
    for (const value of targets.keys()) pool.add(value, UNREACHED);
    this.firstExtra = pool.nodes.end;
    for (const { from, shift } of this.tariff.shift > 0 ? outside.flatMap((recipe) => wiringOf(recipe).terms) : []) {
      const slot = this.slotOf(from);
      this.outsideChains[slot] = Math.max(this.outsideChains[slot], shift);
    }
    this.load(inside);
  }

  /** Whether a target lies too deep. A repair can leave it so, if it needs a given node sooner than that comes. */
  get overdue(): boolean {
    const { section, pool } = this;
    return section.maxDepth < Infinity && [...section.targets].some(([value, due]) => pool.depthOf(value) > due);
  }

  /** `ALONE` if the value is no node. */
  slotOf(value: number): number {
    return this.pool.nodes.slotOf(value) ?? ALONE;
  }

  /** The slots of the nodes that are not given, or of those from some slot on. */
  slots(from = this.firstTarget): number[] {
    const { end, present } = this.pool.nodes;
    const slots: number[] = [];
    for (let slot = from; slot < end; slot++) if (present[slot]) slots.push(slot);
    return slots;
  }

  usersOf(operand: number): number[] {
    return this.slots().filter((slot) => this.adders[slot]?.slots.includes(operand));
  }

  /** The value with the deadline asked for, or with its own if it is a node that is needed sooner. */
  goalOf(value: number, deadline = NO_LIMIT): Goal {
    const slot = this.slotOf(value);
    const waits = slot !== ALONE && this.pool.depths[slot] === UNREACHED;
    return { value, deadline: waits ? Math.min(deadline, this.deadlines[slot]) : deadline };
  }

  /** Gives a value its adder, and makes it a node if it is none. */
  wire(value: number, wiring: Wiring): void {
    this.attach(value, wiring);
    this.settle();
  }

  /** Makes orphans of some nodes, and removes some extras whose users are among those. */
  unwire(orphans: readonly number[], removed: readonly number[] = []): void {
    for (const slot of [...orphans, ...removed]) this.adders[slot] = undefined;
    for (const slot of removed) this.pool.remove(slot);
    this.settle();
    this.arrivals = [];
    this.setDeadlines();
  }

  snapshot(): Snapshot {
    return { adders: [...this.adders], end: this.pool.nodes.end };
  }

  restore({ adders, end }: Snapshot): void {
    const { nodes } = this.pool;
    nodes.truncate(end);
    this.adders = [...adders];
    for (let slot = this.firstExtra; slot < end; slot++) if (adders[slot] && !nodes.present[slot]) nodes.restore(slot);
    this.settle();
  }

  /** Removes the extras that nothing needs. Earlier snapshots no longer hold. */
  sweep(): void {
    const { nodes } = this.pool;
    for (const slot of this.slots(this.firstExtra)) {
      if (this.live[slot]) continue;
      this.adders[slot] = undefined;
      this.pool.remove(slot);
    }
    if (nodes.end <= CLUTTER_LIMIT * (nodes.size + 2)) return;
    const recipes = this.recipes();
    nodes.truncate(this.firstExtra);
    this.load(recipes);
  }

  /** Shallowest first. They may build on the given nodes. */
  recipes(): Recipe[] {
    const { depths, nodes } = this.pool;
    this.pool.steps += 20 * nodes.end;
    return this.slots()
      .filter((slot) => this.live[slot])
      .sort((a, b) => depths[a] - depths[b])
      .flatMap((slot) => {
        const adder = this.adders[slot];
        return adder ? [recipeOf(nodes.values[slot], adder.wiring)] : [];
      });
  }

  /** A recipe that the tariff forbids leaves an orphan. */
  private load(recipes: Plan): void {
    this.adders = [];
    for (const recipe of recipes) this.attach(recipe.value, wiringOf(recipe));
    this.unwire(this.slots().filter((slot) => this.adders[slot]?.price === Infinity));
  }

  private attach(value: number, wiring: Wiring): void {
    const slot = this.slotOf(value) || this.pool.add(value, UNREACHED);
    const slots = wiring.terms.map(({ from }) => this.slotOf(from));
    this.adders[slot] = { wiring, slots, price: this.tariff.adder(value, wiring) };
  }

  /** Works out the depths, the chains and the cost afresh. */
  private settle(): void {
    const { pool, chains, outsideChains, firstTarget, firstExtra } = this;
    const { end, present } = pool.nodes;
    for (let slot = FIRST_SLOT; slot < end; slot++) {
      this.settled[slot] = this.live[slot] = slot < firstTarget ? 1 : 0;
      chains[slot] = outsideChains[slot];
    }
    this.cost = 0;
    for (let slot = firstTarget; slot < end; slot++) if (present[slot]) this.settleNode(slot, slot < firstExtra);
    let shifts = 0;
    for (let slot = FIRST_SLOT; slot < end; slot++) shifts += chains[slot];
    this.cost += shifts * this.tariff.shift;
    pool.steps += 4 * end;
  }

  private settleNode(slot: number, live: boolean): number {
    const { depths, nodes } = this.pool;
    if (this.settled[slot]) return depths[slot];
    this.settled[slot] = 1;
    if (live) this.live[slot] = 1;
    const adder = this.adders[slot];
    let depth = UNREACHED;
    if (adder) {
      depth = 0;
      for (let index = 0; index < adder.slots.length; index++) {
        const operand = adder.slots[index];
        depth = Math.max(depth, Math.min(UNREACHED, this.settleNode(operand, live) + 1));
        if (live) this.chains[operand] = Math.max(this.chains[operand], adder.wiring.terms[index].shift);
      }
      if (live) this.cost += adder.price + depth * DEPTH_PRICE * this.tariff.grain;
    }
    if (depth < UNREACHED && depths[slot] === UNREACHED) this.arrivals.push(nodes.values[slot]);
    depths[slot] = depth;
    return depth;
  }

  /** The greatest depth of each unreached node at which the adders that wait for it stay within the limit. */
  private setDeadlines(): void {
    const { deadlines, section, pool } = this;
    deadlines.fill(NO_LIMIT, 0, pool.nodes.end);
    if (section.maxDepth === Infinity) return;
    const tighten = (slot: number, deadline: number): void => {
      if (pool.depths[slot] < UNREACHED || deadline >= deadlines[slot]) return;
      deadlines[slot] = deadline;
      for (const operand of this.adders[slot]?.slots ?? []) tighten(operand, deadline - 1);
    };
    for (const slot of this.slots()) tighten(slot, section.targets.get(pool.nodes.values[slot]) ?? section.maxDepth);
  }
}

// Simulated annealing on a wired graph: take a few adders away, repair greedily, and keep the result unless it costs
// too much more. It serves full adders, serial area, and adders of three inputs.
import { csdWeight, levelsFor } from "../../digits.ts";
import { assemble, type Plan } from "../../mcm/plan.ts";
import type { Task } from "../../mcm/problem.ts";
import { rate } from "../../mcm/rating.ts";
import { END } from "../link-table.ts";
import type { Random } from "../random.ts";
import { cutPlan, planInSections, type Section } from "../section.ts";
import type { Leg, Walk } from "../walk.ts";
import { Circuit } from "./circuit.ts";
import { Repair } from "./repair.ts";

/** The shares of the moves. The rest rewire a node and some of its neighbours. */
const MOVES = { replaceExtra: 0.6, addExtra: 0.1 };
const SECOND_REMOVAL_CHANCE = 0.3;
/** In grains. A job cools from this to nothing. */
const HOTTEST = 6;
/** Enough to let a move pass that costs nothing but depth. */
const LEAST_SLACK = 0.02;
/** The most grains that chance adds to a price in a repair. */
const NOISE = 2;
const MOST_NEIGHBOURS = 6;
const STEPS_PER_MOVE = 500;

class Annealer {
  private readonly repair: Repair;

  constructor(
    private readonly circuit: Circuit,
    private readonly random: Random,
  ) {
    this.repair = new Repair(circuit, random);
  }

  /** Makes every orphan, those with the fewest digits first. */
  complete(): void {
    const { circuit } = this;
    const digits = (slot: number): number => csdWeight(circuit.pool.nodes.values[slot]);
    const orphans = circuit.slots().filter((slot) => !circuit.adders[slot]);
    this.repair.run(orphans.sort((a, b) => digits(a) - digits(b)));
    circuit.sweep();
  }

  /** Gives each of these nodes, in turn, a cheaper adder if there is one. */
  polish(slots: readonly number[]): void {
    const { circuit, repair } = this;
    repair.noise = 0;
    for (const slot of slots) {
      if (!circuit.live[slot]) continue;
      const { cost } = circuit;
      const before = circuit.snapshot();
      circuit.unwire([slot]);
      if (!repair.run([slot], 0) || circuit.cost > cost) circuit.restore(before);
    }
  }

  /** One move, which may raise the cost by up to `slack`. */
  move(slack: number): void {
    const { circuit, repair, random } = this;
    const { cost } = circuit;
    const before = circuit.snapshot();
    repair.barred = [];
    repair.noise = NOISE * circuit.tariff.grain * random.fraction();
    const repaired = this.change(random.fraction()) && !circuit.overdue;
    if (repaired && circuit.cost <= cost + slack + circuit.tariff.node) {
      const nearNewExtras = circuit.slots(before.end).flatMap((slot) => this.neighbours(slot));
      this.polish(nearNewExtras.filter((slot) => slot < before.end));
    }
    if (repaired && circuit.cost <= cost + slack) circuit.sweep();
    else circuit.restore(before);
    circuit.pool.steps += STEPS_PER_MOVE;
  }

  private change(draw: number): boolean {
    const { circuit, repair, random } = this;
    const { values } = circuit.pool.nodes;
    const extras = circuit.slots(circuit.firstExtra);
    if (draw < MOVES.replaceExtra && extras.length > 0) {
      const first = random.pick(extras);
      const removed = [first];
      if (random.fraction() < SECOND_REMOVAL_CHANCE) {
        const next = circuit.adders[first]?.slots.filter((slot) => slot >= circuit.firstExtra) ?? [];
        const second = random.pick(next.length > 0 && random.below(2) ? next : extras);
        if (second !== first) removed.push(second);
      }
      const users = removed.flatMap((slot) => circuit.usersOf(slot)).filter((slot) => !removed.includes(slot));
      repair.barred = removed.map((slot) => values[slot]);
      circuit.unwire(users, removed);
      return repair.run(random.sample(users), removed.length + 1);
    }
    const slot = random.pick(circuit.slots());
    if (draw > 1 - MOVES.addExtra) {
      if (csdWeight(values[slot]) <= circuit.pool.adderInputs) return false;
      circuit.unwire([slot]);
      repair.detour(circuit.goalOf(values[slot]));
      return true;
    }
    // Either all that shift one operand far, as its chain is only as short as its longest shift, or a few neighbours.
    const orphans = random.below(2)
      ? this.farUsers(slot)
      : [slot, ...random.sample(this.neighbours(slot), random.below(4))];
    circuit.unwire(orphans);
    return repair.run(random.sample(orphans), 1);
  }

  /** The nodes that shift one of this one's operands at least as far as it does. */
  private farUsers(slot: number): number[] {
    const { adders } = this.circuit;
    const term = this.random.pick(adders[slot]?.wiring.terms ?? []);
    const shiftsFar = (user: number) =>
      adders[user]?.wiring.terms.some(({ from, shift }) => from === term.from && shift >= term.shift);
    return this.random.sample(this.circuit.slots().filter(shiftsFar), MOST_NEIGHBOURS);
  }

  /** Some of the nodes that share, or could share, an adder of two inputs with this one. */
  private neighbours(slot: number): number[] {
    const { pool, firstTarget } = this.circuit;
    const { links, values, present } = pool.nodes;
    const found = new Set<number>();
    for (let link = links.find(values[slot]); link !== END; link = links.next(link)) {
      for (const other of [links.first(link), links.second(link)]) {
        if (other >= firstTarget && other !== slot && present[other]) found.add(other);
      }
      pool.steps += 6;
    }
    return this.random.sample([...found], MOST_NEIGHBOURS);
  }
}

/** A plan from one greedy pass. */
export function greedyCircuit(task: Task, random: Random): Plan {
  const solve = (section: Section, before: Plan): Plan => {
    const circuit = new Circuit(task, section, [], before);
    const annealer = new Annealer(circuit, random);
    annealer.complete();
    if (circuit.overdue) {
      // A node that is as shallow as its digits allow never comes too late.
      const given = [...section.given].filter(
        ([value, depth]) => depth === levelsFor(csdWeight(value), task.adderInputs),
      );
      return solve({ ...section, given: new Map(given) }, before);
    }
    annealer.polish(circuit.slots());
    return circuit.recipes();
  };
  return planInSections(task, random, solve);
}

/** Anneals all of a small plan, or a part of a large one. */
export function anneal(task: Task, { plan }: Walk, random: Random, steps: number): Leg {
  const { section, before, inside, after } = cutPlan(task, assemble(plan, random.sample(task.targets)), random);
  const circuit = new Circuit(task, section, inside, [...before, ...after]);
  const { pool, tariff } = circuit;
  const annealer = new Annealer(circuit, random);
  const span = steps / pool.nodes.links.slowdown;
  const lastStep = pool.steps + span;
  annealer.complete();
  if (circuit.overdue) return { best: plan, last: { plan, cost: Infinity } };
  if (task.objective !== "adders") annealer.polish(circuit.slots());
  let best = circuit.recipes();
  let least = circuit.cost;
  const heat = HOTTEST * tariff.grain * random.fraction();
  while (pool.steps < lastStep) {
    const slack = heat * ((lastStep - pool.steps) / span) * random.heavyTailed();
    annealer.move(slack + tariff.grain * LEAST_SLACK);
    if (circuit.cost < least) [best, least] = [circuit.recipes(), circuit.cost];
  }
  const splice = (middle: Plan): Plan => assemble([...before, ...middle, ...after], task.targets);
  const last = splice(circuit.recipes());
  return { best: splice(best), last: { plan: last, cost: rate(task, last).cost } };
}

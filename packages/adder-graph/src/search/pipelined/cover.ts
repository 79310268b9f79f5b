import { type Recipe, recipeOf } from "../../mcm/plan.ts";
import type { Task } from "../../mcm/problem.ts";
import { type Wiring, wiringOfSum, wiringsOf } from "../../mcm/wiring.ts";
import { Pool, type Voter } from "../pool.ts";
import { adderWidth } from "../rewire.ts";
import type { DraftNode } from "../walk.ts";

/** A `given` node is made elsewhere, a `needed` one must stay, and the search chooses the `free` ones. */
export type Role = "given" | "needed" | "free";

/** A node of the pipeline. It is covered when a register or an adder makes it from the stage before. */
export interface Member extends DraftNode, Voter {
  readonly role: Role;
  /** Grows while the node is not covered, until the search sees to it. */
  weight: number;
  covered: boolean;
  /** The operands of the ways that were looked at, and those of them that every way needs. */
  seen: number[];
  vital: number[];
  /** The weight of the nodes that only this one keeps covered. */
  loss: number;
}

/** Slots for each node at which the links of removed ones are cleared out. */
const CLUTTER_LIMIT = 1.5;
const WAYS_COMPARED = 8;

/** This thread's pools, one for each stage. */
const pools: Pool[] = [];

/** The stages of a pipeline as sets of values, and what each node owes to the stage before it. */
export class Cover {
  readonly stages: Map<number, Member>[];
  readonly uncovered = new Set<Member>();
  /** In the order of their arrival. */
  readonly free = new Set<Member>();
  private ownSteps = 0;

  constructor(
    private readonly task: Task,
    readonly lastStage: number,
    expectedSize: (stage: number) => number,
  ) {
    this.stages = Array.from({ length: lastStage + 1 }, () => new Map());
    for (let stage = 0; stage < lastStage; stage++) {
      pools[stage] ??= new Pool();
      pools[stage].open(expectedSize(stage), task.valueBits, task.adderInputs);
    }
    this.add({ value: 1, stage: 0, weight: 1 }, "given");
  }

  get steps(): number {
    return pools.slice(0, this.lastStage).reduce((steps, pool) => steps + pool.steps, this.ownSteps);
  }

  get slowdown(): number {
    return Math.max(...pools.slice(0, this.lastStage).map(({ nodes }) => nodes.links.slowdown));
  }

  /** The nodes of a stage, as operands of the next. */
  poolOf(stage: number): Pool {
    return pools[stage];
  }

  /** Whether a node of this value would be covered. With three inputs, a quick look tries only two of them. */
  wouldCover(value: number, stage: number, quick = false): boolean {
    const pool = pools[stage - 1];
    if (stage === 1 || pool.makesWithTwo(value, 1)) return true;
    return (
      this.stages[stage - 1].has(value) || (!quick && pool.adderInputs === 3 && pool.makes({ value, deadline: 1 }))
    );
  }

  /** Does nothing if the stage has the value already. */
  add({ value, stage, weight }: DraftNode, role: Role): void {
    if (this.stages[stage].has(value)) return;
    const member = { value, stage, deadline: stage, weight, role, covered: true, seen: [], vital: [], loss: 0 };
    this.stages[stage].set(value, member);
    if (role === "free") this.free.add(member);
    if (role !== "given") this.assess(member);
    if (stage === this.lastStage) return;
    const pool = pools[stage];
    pool.add(value, 0);
    const newcomers = [value];
    for (const user of this.stages[stage + 1].values()) {
      const atRisk = !user.covered || user.vital.length > 0;
      if (atRisk && (user.value === value || pool.mayGain(user, newcomers))) this.assess(user);
    }
  }

  remove(member: Member): void {
    const { value, stage } = member;
    const pool = pools[stage];
    this.rely(member, []);
    this.stages[stage].delete(value);
    this.free.delete(member);
    this.uncovered.delete(member);
    pool.remove(pool.nodes.slotOf(value) ?? 0);
    if (pool.nodes.end > CLUTTER_LIMIT * (pool.nodes.size + 2)) this.refill(stage);
    for (const user of this.stages[stage + 1].values()) if (user.seen.includes(value)) this.assess(user);
    this.ownSteps += 3 * (this.stages[stage + 1].size + this.free.size);
  }

  /** For a full cover: how each node that is not given is made, by a register or else by a narrow adder. */
  recipes(): Recipe[] {
    const members = this.stages.flatMap((stage) => [...stage.values()]).filter(({ role }) => role !== "given");
    this.ownSteps += 200 * members.length;
    return members.map((member) => ({ ...recipeOf(member.value, this.wiringOf(member)), stage: member.stage }));
  }

  private wiringOf(member: Member): Wiring {
    const { value, stage } = member;
    if (this.stages[stage - 1].has(value)) return wiringOfSum([value]);
    const wirings: Wiring[] = [];
    pools[stage - 1].someWay(member, (way) => wirings.push(...wiringsOf(value, way)) >= WAYS_COMPARED);
    return wirings.reduce((best, wiring) => (adderWidth(value, wiring) < adderWidth(value, best) ? wiring : best));
  }

  private refill(stage: number): void {
    const pool = pools[stage];
    this.ownSteps += pool.steps;
    pool.open(Math.ceil(CLUTTER_LIMIT * pool.nodes.size), this.task.valueBits, this.task.adderInputs);
    for (const value of this.stages[stage].keys()) pool.add(value, 0);
  }

  private assess(member: Member): void {
    const { value, stage } = member;
    const seen = this.stages[stage - 1].has(value) ? [value] : [];
    let vital = [...seen];
    pools[stage - 1].someWay(member, ({ operands }) => {
      vital = seen.length > 0 ? vital.filter((operand) => operands.includes(operand)) : [...new Set(operands)];
      seen.push(...operands);
      return vital.length === 0;
    });
    member.seen = seen;
    member.covered = seen.length > 0;
    if (member.covered) this.uncovered.delete(member);
    else this.uncovered.add(member);
    this.rely(member, vital);
    this.ownSteps += 30;
  }

  private rely(member: Member, vital: number[]): void {
    const before = this.stages[member.stage - 1];
    const charge = (value: number, weight: number): void => {
      const operand = before.get(value);
      if (operand) operand.loss += weight;
    };
    for (const value of member.vital) charge(value, -member.weight);
    for (const value of vital) charge(value, member.weight);
    member.vital = vital;
  }
}

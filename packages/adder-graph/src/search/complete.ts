import { bitLength } from "../digits.ts";
import { csdHalves } from "../mcm/csd.ts";
import { completers, completingPairs, lightestPartner } from "./distance.ts";
import type { Random } from "./random.ts";
import type { Goal, Workspace } from "./workspace.ts";

/** How one run of `complete` goes about it. */
interface Strategy {
  /** The nodes, not yet reached in time, for which to seek the next extra. */
  focus(): number[];
  /** Values that are not to be chosen. */
  readonly barred: readonly number[];
  /** It gives up rather than add more extras than this. */
  readonly allowance: number;
}

/** Extras to add, and how many targets they leave missing. A fraction on top breaks ties. */
interface Choice {
  readonly extras: readonly number[];
  readonly left: number;
}

const NO_CHOICE: Choice = { extras: [], left: Infinity };
const PAIR_SAMPLING = { wanted: 3, steps: 30_000 };

/** What breaks ties, in bits of an extra's width. */
const TIES = { chance: 12, perAdder: 6, mostAdders: 12 };

/**
 * A fraction that leans towards small values, which can be shifted furthest and so make the most sums later, and
 * towards values that could share many adders with the nodes there are, which may leave another extra idle.
 */
function tieBreak({ nodes }: Workspace, extra: number, random: Random): number {
  const unshared = Math.max(0, TIES.mostAdders - nodes.adderCountWith(extra));
  return (bitLength(extra) + TIES.chance * random.fraction() + TIES.perAdder * unshared) / 1024;
}

class Completion {
  constructor(
    private readonly workspace: Workspace,
    private readonly random: Random,
    private readonly strategy: Strategy,
  ) {}

  run(): boolean {
    const { workspace, strategy } = this;
    const lastSlot = workspace.nodes.end + strategy.allowance;
    while (workspace.missing > 0) {
      const room = lastSlot - workspace.nodes.end;
      if (room < 1) return false;
      const focus = strategy.focus();
      const { extras, left } = this.bestSingle(focus) ?? (room > 1 ? this.bestPair(focus[0]) : NO_CHOICE);
      if (extras.length === room && left >= 1) return false;
      if (extras.length > 0) for (const extra of extras) workspace.addExtra(extra);
      else if (room > 2) this.approach(workspace.goalAt(focus[0]));
      else return false;
    }
    return true;
  }

  private bestSingle(focus: readonly number[]): Choice | undefined {
    let best = NO_CHOICE;
    for (const slot of focus) {
      const options = completers(this.workspace, this.workspace.goalAt(slot)).map((extra) => [extra]);
      const choice = this.choose(slot, options);
      if (choice.left < best.left) best = choice;
      if (best.left < 1) break;
    }
    return best === NO_CHOICE ? undefined : best;
  }

  private bestPair(slot: number): Choice {
    return this.choose(slot, completingPairs(this.workspace, this.workspace.goalAt(slot), this.random, PAIR_SAMPLING));
  }

  /** Of several ways to reach a node, the one that brings the most targets with it. */
  private choose(slot: number, options: readonly (readonly number[])[]): Choice {
    const { workspace, random } = this;
    const { deadline } = workspace.goalAt(slot);
    const allowed = options.filter((extras) => !extras.some((extra) => this.strategy.barred.includes(extra)));
    if (allowed.length === 0) return NO_CHOICE;
    // What follows from the node itself is the same for every option, so it is worked out once.
    const start = workspace.mark();
    workspace.suppose(slot, deadline);
    const common = workspace.mark();
    let best = NO_CHOICE;
    for (const extras of allowed) {
      for (const extra of extras)
        workspace.supposeExtra(extra, Math.min(workspace.successorDepth(extra), deadline - 1));
      const left = workspace.missing + tieBreak(workspace, extras[0], random);
      if (left < best.left) best = { extras, left };
      workspace.undo(common);
    }
    workspace.steps += 8 * options.length;
    workspace.undo(start);
    return best;
  }

  /** Reaches a goal that is out of range of the distance tests, by way of values with fewer digits. */
  private approach(goal: Goal): void {
    const partner = lightestPartner(this.workspace, goal, this.random);
    for (const value of partner ? [partner] : csdHalves(goal.value)) this.reach({ value, deadline: goal.deadline - 1 });
  }

  private reach(goal: Goal): void {
    const { workspace, random } = this;
    if (goal.value === 1) return;
    if (workspace.successorDepth(goal.value) > goal.deadline) {
      const singles = completers(workspace, goal).map((extra) => [extra]);
      const options = singles.length > 0 ? singles : completingPairs(workspace, goal, random, PAIR_SAMPLING);
      if (options.length > 0) for (const extra of random.pick(options)) workspace.addExtra(extra);
      else this.approach(goal);
    }
    workspace.addExtra(goal.value);
  }
}

/** Adds extras, greedily, until no target is missing. Returns false if it gave up. */
export function complete(workspace: Workspace, random: Random, strategy: Strategy): boolean {
  return new Completion(workspace, random, strategy).run();
}

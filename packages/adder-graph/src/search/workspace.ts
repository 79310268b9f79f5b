import { END } from "./link-table.ts";
import { ALONE, FIRST_SLOT, MAX_SLOTS, NodeSet } from "./node-set.ts";
import type { Section } from "./section.ts";

/** The depth of a node that the input does not lead to within the depth limit. */
export const UNREACHED = 1 << 20;
/** Stands for Infinity in integer arrays. */
export const NO_LIMIT = UNREACHED / 2;

/** A value that is wanted at this depth or less. */
export interface Goal {
  readonly value: number;
  readonly deadline: number;
}

/**
 * A section being solved: given nodes, targets, and the extra nodes chosen so far. It keeps their closure, that is,
 * which of them can be built from the given ones and how deep they lie. The section is solved when no target is
 * `missing`, at the price of one adder for each target and each extra.
 */
export class Workspace {
  readonly nodes = new NodeSet();
  readonly depths = new Int32Array(MAX_SLOTS).fill(UNREACHED, ALONE, FIRST_SLOT);
  /** The greatest depth that each target may have. Other nodes are never late. */
  readonly deadlines = new Int32Array(MAX_SLOTS);
  /** Slots hold the given nodes, then the targets, then the extras. */
  firstTarget = 0;
  firstExtra = 0;
  maxDepth = 0;
  missing = 0;
  /** Work done since `open`, in units of about one table access. Searches add their own. */
  steps = 0;

  private readonly givenDepths = new Int32Array(MAX_SLOTS);
  /** The two nodes that each node was reached from. */
  private readonly parents = new Int32Array(2 * MAX_SLOTS);
  /** What an adder adds to the depth. Without a limit it is 0, so that each node is visited only once. */
  private rise = 1;
  /** Slots whose depth fell, each followed by its depth before: the queue of the closure, and its undo log. */
  private readonly trail: number[] = [];
  private trailEnd = 0;

  get limited(): boolean {
    return this.maxDepth < NO_LIMIT;
  }

  open({ given, targets, maxDepth, valueBits }: Section, extras: readonly number[] = []): this {
    this.maxDepth = Math.min(maxDepth, NO_LIMIT);
    this.steps = 0;
    this.nodes.reset(given.size + targets.size + extras.length, valueBits, maxDepth);
    for (const [value, depth] of given) this.givenDepths[this.insert(value, UNREACHED)] = depth;
    this.firstTarget = this.nodes.end;
    for (const [value, deadline] of targets) this.insert(value, Math.min(deadline, NO_LIMIT));
    this.firstExtra = this.nodes.end;
    for (const value of extras) this.insert(value, UNREACHED);
    this.settle();
    return this;
  }

  extraSlots(): number[] {
    const slots: number[] = [];
    for (let slot = this.firstExtra; slot < this.nodes.end; slot++) if (this.nodes.present[slot]) slots.push(slot);
    return slots;
  }

  missingSlots(): number[] {
    const slots: number[] = [];
    for (let slot = this.firstTarget; slot < this.firstExtra; slot++) {
      if (this.depths[slot] > this.deadlines[slot]) slots.push(slot);
    }
    return slots;
  }

  goalAt(slot: number): Goal {
    const deadline = slot < this.firstExtra ? Math.min(this.deadlines[slot], this.maxDepth) : this.maxDepth - 1;
    return { value: this.nodes.values[slot], deadline };
  }

  /** Adds an extra, unless the value is a node already, and builds all that follows from it. */
  addExtra(value: number): void {
    if (this.nodes.slotOf(value) !== undefined) return;
    const depth = this.successorDepth(value);
    this.trailEnd = 0;
    this.suppose(this.insert(value, UNREACHED), depth);
  }

  /** Removes an extra of a solved section if the targets can do without it. Call `settle` afterwards. */
  removeIfNeedless(slot: number): void {
    this.nodes.remove(slot);
    this.settle();
    if (this.missing > 0) this.nodes.restore(slot);
  }

  /** Frees the slots and links of removed extras. Call `settle` afterwards. */
  compact(): void {
    const { nodes } = this;
    const extras = this.extraSlots().map((slot) => nodes.values[slot]);
    this.truncate(this.firstExtra);
    for (const value of extras) this.insert(value, UNREACHED);
  }

  /** Forgets the extras from slot `end` on. Call `settle` afterwards. */
  truncate(end: number): void {
    const before = this.nodes.links.count;
    this.nodes.truncate(end);
    this.steps += (before - this.nodes.links.count) >> 1;
  }

  /** Works out the closure afresh. Depths are true where there is a limit or they are asked for, and else 0. */
  settle(trueDepths = this.limited): void {
    this.rise = trueDepths ? 1 : 0;
    this.depths.fill(UNREACHED, FIRST_SLOT, this.nodes.end);
    this.missing = this.firstExtra - this.firstTarget;
    this.trailEnd = 0;
    for (let slot = FIRST_SLOT; slot < this.firstTarget; slot++) {
      this.lower(slot, this.givenDepths[slot] * this.rise, ALONE, ALONE);
    }
    this.spread(0);
  }

  /** The least depth at which one adder makes the value from reached nodes; above `maxDepth` if none does. */
  successorDepth(value: number): number {
    const { depths } = this;
    const { links } = this.nodes;
    let least = UNREACHED;
    for (let link = links.find(value); link !== END && least > 0; link = links.next(link)) {
      least = Math.min(least, Math.max(depths[links.first(link)], depths[links.second(link)]));
      this.steps++;
    }
    return least + this.rise;
  }

  /** A point in the closure to come back to with `undo`. */
  mark(): number {
    return this.trailEnd;
  }

  undo(mark: number): void {
    const { trail, depths, deadlines } = this;
    while (this.trailEnd > mark) {
      const before = trail[--this.trailEnd];
      const slot = trail[--this.trailEnd];
      if (before > deadlines[slot] && depths[slot] <= deadlines[slot]) this.missing++;
      depths[slot] = before;
    }
  }

  /** Takes a node as reached at this depth, and builds all that follows. */
  suppose(slot: number, depth: number): void {
    const start = this.trailEnd;
    this.lower(slot, this.rise * depth, ALONE, ALONE);
    this.spread(start);
  }

  /** Builds all that would follow from an extra at this depth, without the cost of adding it. */
  supposeExtra(value: number, depth: number): void {
    for (let start = -1; start < this.trailEnd; ) {
      start = this.trailEnd;
      this.buildFrom(value, this.rise * depth, ALONE);
      this.spread(start);
    }
  }

  /** The extras that the targets do without, the way `settle` has just reached them. */
  idleSlots(): number[] {
    const used = new Uint8Array(this.nodes.end);
    const use = (slot: number): void => {
      if (slot === ALONE || used[slot]) return;
      used[slot] = 1;
      use(this.parents[2 * slot]);
      use(this.parents[2 * slot + 1]);
    };
    for (let slot = this.firstTarget; slot < this.firstExtra; slot++) use(slot);
    return this.extraSlots().filter((slot) => !used[slot]);
  }

  private insert(value: number, deadline: number): number {
    const before = this.nodes.links.count;
    const slot = this.nodes.add(value);
    this.depths[slot] = UNREACHED;
    this.deadlines[slot] = deadline;
    this.steps += this.nodes.links.count - before;
    return slot;
  }

  private lower(slot: number, depth: number, first: number, second: number): void {
    const before = this.depths[slot];
    if (depth >= before || depth > this.maxDepth || !this.nodes.present[slot]) return;
    if (before > this.deadlines[slot] && depth <= this.deadlines[slot]) this.missing--;
    this.depths[slot] = depth;
    this.parents[2 * slot] = first;
    this.parents[2 * slot + 1] = second;
    this.trail[this.trailEnd++] = slot;
    this.trail[this.trailEnd++] = before;
  }

  private spread(start: number): void {
    for (let index = start; index < this.trailEnd; index += 2) {
      const slot = this.trail[index];
      this.buildFrom(this.nodes.values[slot], this.depths[slot], slot);
    }
  }

  /** Reaches each node that one adder makes from this value, alone or with a reached node. */
  private buildFrom(value: number, depth: number, slot: number): void {
    const { depths, rise } = this;
    const { links } = this.nodes;
    this.steps += 2;
    if (depth >= this.maxDepth) return;
    for (let link = links.find(value); link !== END; link = links.next(link)) {
      const first = links.first(link);
      const second = links.second(link);
      if (second === ALONE) this.lower(first, depth + rise, slot, slot);
      else if (depths[first] < depths[second]) this.lower(second, Math.max(depth, depths[first]) + rise, slot, first);
      else this.lower(first, Math.max(depth, depths[second]) + rise, slot, second);
      this.steps += 2;
    }
  }
}

let shared: Workspace | undefined;

/** Opens a section in this thread's one workspace, whose tables are too large to allocate for each use. */
export function openWorkspace(section: Section, extras?: readonly number[]): Workspace {
  shared ??= new Workspace();
  return shared.open(section, extras);
}

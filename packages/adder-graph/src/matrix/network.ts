// Sums that can be changed a term at a time, and changed back.
import { idOf, inOrder, loadsByDepth, moved, type Packed, type Sums } from "./sums.ts";

const LINKED = 0;
const UNLINKED = 1;
const DEEPENED = 2;

function remove(list: number[], item: number): void {
  let at = list.length - 1;
  const last = list[at];
  while (list[at] !== item) at--;
  list[at] = last;
  list.pop();
}

export class Network {
  readonly inputs: number;
  readonly terms: Packed[][];
  /** For each id, the terms that read it, with the id of their sum in place of its own. */
  readonly uses: Packed[][];
  readonly isTarget: boolean[];
  adders = 0;
  /** What the adders would be if each had two inputs. */
  additions = 0;
  /** Kept only under a depth limit, and only as fresh as the last `settleDepths`. */
  readonly depths: number[];
  private readonly loads: number[];
  private readonly loadAt: Float64Array;
  private readonly targets: readonly number[];
  /** Three numbers for each change since `commit`. */
  private readonly journal: number[] = [];
  private changes = 0;
  private readonly visited: number[];
  private visit = 0;

  constructor(
    sums: Sums,
    readonly adderInputs: number,
    readonly maxDepth: number,
  ) {
    const size = sums.terms.length;
    this.inputs = sums.inputs;
    this.targets = sums.targets;
    this.terms = sums.terms.map(() => []);
    this.uses = sums.terms.map(() => []);
    this.isTarget = sums.terms.map((_, id) => sums.targets.includes(id));
    this.loadAt = loadsByDepth(adderInputs);
    [this.depths, this.loads, this.visited] = [0, 0, 0].map((zero) => Array<number>(size).fill(zero));
    for (const id of inOrder(sums)) for (const term of sums.terms[id]) this.link(id, term);
    this.settleDepths();
    this.commit();
  }

  link(sum: number, term: Packed): void {
    this.attach(sum, term);
    this.note(LINKED, sum, term);
  }

  unlink(sum: number, term: Packed): void {
    this.detach(sum, term);
    this.note(UNLINKED, sum, term);
  }

  isSpare(id: number): boolean {
    return id >= this.inputs && this.terms[id].length === 0 && this.uses[id].length === 0 && !this.isTarget[id];
  }

  /** Gives a new spare id. */
  extend(): number {
    for (const figures of [this.depths, this.loads, this.visited]) figures.push(0);
    this.isTarget.push(false);
    this.uses.push([]);
    return this.terms.push([]) - 1;
  }

  /** Makes a spare id the sum of two terms. */
  define(id: number, first: Packed, second: Packed): void {
    const { depths } = this;
    this.link(id, first);
    this.link(id, second);
    if (this.maxDepth < Infinity) this.setDepth(id, 1 + Math.max(depths[idOf(first)], depths[idOf(second)]));
  }

  commit(): void {
    this.changes = 0;
  }

  rollBack(): void {
    const { journal } = this;
    for (let at = this.changes - 3; at >= 0; at -= 3) {
      if (journal[at] === LINKED) this.detach(journal[at + 1], journal[at + 2]);
      else if (journal[at] === UNLINKED) this.attach(journal[at + 1], journal[at + 2]);
      else this.deepen(journal[at + 1], journal[at + 2]);
    }
    this.changes = 0;
  }

  /** Whether `id` is `source`, or reads it by any path. */
  dependsOn(id: number, source: number): boolean {
    this.visit++;
    return this.reaches(source, id);
  }

  /** Whether the depth limit seems to let a sum read two of its terms through one more adder. */
  mayGroup(sum: number, first: Packed, second: Packed): boolean {
    if (this.maxDepth === Infinity) return true;
    const { loadAt, depths } = this;
    const a = depths[idOf(first)];
    const b = depths[idOf(second)];
    return this.mayCarry(sum, loadAt[1 + Math.max(a, b)] - loadAt[a] - loadAt[b]);
  }

  /** Brings the depths up to date with the changes since `commit`, and says whether they keep to the limit. */
  settleDepths(): boolean {
    if (this.maxDepth === Infinity) return true;
    const { journal, depths } = this;
    const end = this.changes;
    for (let at = 0; at < end; at += 3) this.settle(journal[at + 1]);
    for (let at = end; at < this.changes; at += 3) if (depths[journal[at + 1]] > this.maxDepth) return false;
    return true;
  }

  snapshot(): Sums {
    return { inputs: this.inputs, terms: this.terms.map((terms) => terms.slice()), targets: this.targets };
  }

  private note(change: number, id: number, detail: number): void {
    this.journal[this.changes++] = change;
    this.journal[this.changes++] = id;
    this.journal[this.changes++] = detail;
  }

  private attach(sum: number, term: Packed): void {
    const count = this.terms[sum].push(term);
    this.uses[idOf(term)].push(moved(term, sum));
    this.count(count, 1);
    if (this.maxDepth < Infinity) this.loads[sum] += this.loadAt[this.depths[idOf(term)]];
  }

  private detach(sum: number, term: Packed): void {
    this.count(this.terms[sum].length, -1);
    remove(this.terms[sum], term);
    remove(this.uses[idOf(term)], moved(term, sum));
    if (this.maxDepth < Infinity) this.loads[sum] -= this.loadAt[this.depths[idOf(term)]];
  }

  /** Counts a sum's nth term in or out. */
  private count(nth: number, change: number): void {
    if (nth < 2) return;
    this.additions += change;
    if (this.adderInputs === 2 || (nth & 1) === 0) this.adders += change;
  }

  private reaches(from: number, goal: number): boolean {
    if (from === goal) return true;
    if (this.visited[from] === this.visit) return false;
    this.visited[from] = this.visit;
    for (const use of this.uses[from]) if (this.reaches(idOf(use), goal)) return true;
    return false;
  }

  private mayCarry(sum: number, extraLoad: number): boolean {
    const depth = this.depths[sum];
    if (this.loads[sum] + extraLoad <= this.loadAt[depth]) return true;
    if (depth >= this.maxDepth) return false;
    const growth = this.loadAt[depth + 1] - this.loadAt[depth];
    for (const use of this.uses[sum]) if (!this.mayCarry(idOf(use), growth)) return false;
    return true;
  }

  private settle(id: number): void {
    let depth = 0;
    while (this.loadAt[depth] < this.loads[id]) depth++;
    if (depth === this.depths[id]) return;
    this.setDepth(id, depth);
    for (const use of this.uses[id]) this.settle(idOf(use));
  }

  private setDepth(id: number, depth: number): void {
    this.note(DEEPENED, id, this.depths[id]);
    this.deepen(id, depth);
  }

  private deepen(id: number, depth: number): void {
    const growth = this.loadAt[depth] - this.loadAt[this.depths[id]];
    for (const use of this.uses[id]) this.loads[idOf(use)] += growth;
    this.depths[id] = depth;
  }
}

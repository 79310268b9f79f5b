// Adds terms to sums, and takes at once whatever saving each one allows.
import type { Random } from "../search/random.ts";
import type { Network } from "./network.ts";
import { idOf, moved, negated, type Packed, pack, scaled, shifted, shiftOf } from "./sums.ts";

const SPARE_TRIES = 64;

export class Reducer {
  steps = 0;
  private sharing = true;
  /** Whether a change since `begin` needed too large a shift, and must be rolled back. */
  overflowed = false;
  /** Ids that may have become needless. */
  private readonly suspects: number[] = [];
  /** For each id, the last change that it was part of. Such a sum may lack terms, so it must not stand for a pair. */
  private touchedIn = new Int32Array(0);
  private change = 0;
  /** For each id, the last sum that was searched and read it. */
  private readIn = new Int32Array(0);
  private search = 0;
  private spare = 0;

  constructor(
    private readonly network: Network,
    private readonly maxShift: number,
    private readonly random: Random,
  ) {
    this.makeRoom();
  }

  /** @param sharing whether the change looks for common pairs */
  begin(sharing: boolean): void {
    this.sharing = sharing;
    this.change++;
    this.overflowed = false;
  }

  touch(id: number): void {
    this.touchedIn[id] = this.change;
    this.suspects.push(id);
  }

  remove(sum: number, term: Packed): void {
    this.network.unlink(sum, term);
    this.touch(sum);
    this.suspects.push(idOf(term));
    this.steps += 20;
  }

  add(sum: number, term: Packed): void {
    this.touch(sum);
    this.suspects.push(idOf(term));
    this.steps += 20;
    if (shiftOf(term) > this.maxShift) this.overflowed = true;
    if (!this.overflowed && !this.merge(sum, term) && !this.share(sum, term)) this.network.link(sum, term);
  }

  /** Dissolves the sums that are read once or never, or have one term or none. */
  tidy(): void {
    const { suspects, network } = this;
    for (let id = suspects.pop(); id !== undefined; id = suspects.pop()) {
      if (id < network.inputs || this.overflowed) continue;
      const terms = network.terms[id];
      const uses = network.uses[id];
      const kept = network.isTarget[id];
      if (uses.length === 0 ? kept || terms.length === 0 : terms.length > 1 && (kept || uses.length > 1)) continue;
      const parts = terms.slice();
      if (!kept) for (const part of parts) this.remove(id, part);
      while (uses.length > 0) {
        const use = uses[uses.length - 1];
        this.remove(idOf(use), moved(use, id));
        for (const part of parts) this.add(idOf(use), scaled(part, use));
      }
    }
  }

  /** x - x is nothing, x + x is 2x, and 2x - x is x. */
  private merge(sum: number, term: Packed): boolean {
    const terms = this.network.terms[sum];
    for (let at = 0; at < terms.length; at++) {
      const other = terms[at];
      if ((other ^ term) > 255) continue;
      const apart = shiftOf(other) - shiftOf(term);
      if (other !== term && (((other ^ term) & 1) === 0 || Math.abs(apart) > 1)) continue;
      this.remove(sum, other);
      if (other === term) this.add(sum, shifted(term, 1));
      else if (apart !== 0) this.add(sum, negated(apart > 0 ? term : other));
      return true;
    }
    return false;
  }

  /** Looks for a term of the sum that makes, with the new one, a pair that occurs elsewhere too, and shares the pair. */
  private share(sum: number, term: Packed): boolean {
    const { network, readIn, random } = this;
    const id = idOf(term);
    const own = network.terms[sum];
    const uses = network.uses[id];
    if (!this.sharing || own.length === 0 || uses.length === 0) return false;
    const search = ++this.search;
    for (let at = 0; at < own.length; at++) readIn[idOf(own[at])] = search;
    let steps = 2 * own.length;
    for (let left = uses.length, next = random.below(left); left > 0; left--) {
      next = (next === 0 ? uses.length : next) - 1;
      const use = uses[next];
      const theirs = network.terms[idOf(use)];
      steps += 3 + theirs.length;
      for (let at = 0; at < theirs.length; at++) {
        const twin = theirs[at];
        if (readIn[idOf(twin)] !== search) continue;
        const shift = shiftOf(twin) + shiftOf(term) - shiftOf(use);
        const partner = (twin & ~254) ^ ((term ^ use) & 1) ^ (shift << 1);
        steps += 4;
        if (shift < 0 || !own.includes(partner)) continue;
        if (idOf(use) === sum && partner === moved(use, id)) continue;
        if (!this.group(sum, term, partner, idOf(use), moved(use, id), twin)) continue;
        this.steps += steps;
        return true;
      }
    }
    this.steps += steps;
    return false;
  }

  /** `term` and `partner` of one sum are, shifted and signed alike, `like` and `twin` of another. */
  private group(sum: number, term: Packed, partner: Packed, other: number, like: Packed, twin: Packed): boolean {
    const { network } = this;
    if (like === twin || !network.mayGroup(sum, term, partner)) return false;
    const further = shiftOf(term) - shiftOf(like);
    if (network.terms[other].length === 2 && further >= 0 && this.touchedIn[other] !== this.change) {
      this.remove(sum, partner);
      this.add(sum, pack(other, further) ^ ((term ^ like) & 1));
      return true;
    }
    if (!network.mayGroup(other, like, twin)) return false;
    // A pair takes a whole three-input adder, which pays only if it leads to more.
    if (network.adderInputs === 3 && this.random.below(2) === 0) return false;
    const lowest = Math.min(shiftOf(term), shiftOf(partner));
    this.remove(sum, partner);
    this.remove(other, like);
    this.remove(other, twin);
    const pair = this.spareId();
    network.define(pair, shifted(term, -lowest), shifted(partner, -lowest));
    this.add(other, pack(pair, lowest - further) ^ ((term ^ like) & 1));
    this.add(sum, pack(pair, lowest));
    return true;
  }

  /** Never one that this change has freed, as a caller may still hold it. */
  private spareId(): number {
    const { network } = this;
    for (let tries = 0; tries < SPARE_TRIES; tries++) {
      if (network.isSpare(this.spare) && this.touchedIn[this.spare] !== this.change) return this.spare;
      this.spare = (this.spare + 1) % network.terms.length;
    }
    this.spare = network.extend();
    this.makeRoom();
    return this.spare;
  }

  private makeRoom(): void {
    const size = this.network.terms.length;
    if (size <= this.readIn.length) return;
    const touchedIn = new Int32Array(2 * size);
    touchedIn.set(this.touchedIn);
    this.touchedIn = touchedIn;
    this.readIn = new Int32Array(2 * size);
  }
}

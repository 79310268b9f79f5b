// The pairs of terms that some sums have in common, by how often they occur.
import { idOf, loadsByDepth, moved, type Packed, pack, scaled, shiftOf } from "./sums.ts";

/** A sum whose terms may be shared, and the depth that it must keep to. */
export interface Row {
  readonly id: number;
  readonly maxDepth: number;
}

/** Two terms, of which the first is positive and one is not shifted. */
export interface Pair {
  readonly first: Packed;
  readonly second: Packed;
}

/** A term whose id is the index of a row: where a value occurs, with what shift and sign. */
export type Place = Packed;

const MAX_COUNTED_DEPTH = 200;

/**
 * A pair can only get rarer once both its values exist. So each is filed once, under the count that it had then, and
 * counted again only when that count is the highest.
 */
export class PairIndex {
  /** Pairs by a count that they do not exceed. */
  readonly byCount: Pair[][] = [];
  steps = 0;
  /** Of each id, by row and then by shift. Those that are gone stay until the list is next read. */
  private readonly places: Place[][];
  /** By id, row and shift: 0 for no term, 1 for a positive and 2 for a negative one. */
  private present: Uint8Array;
  private tally: Int32Array;
  private readonly span: number;
  private readonly loads: Float64Array;
  private readonly room: number[];

  /** @param depths of each id that the rows read; the index adds those of new sums */
  constructor(
    private readonly terms: Packed[][],
    private readonly rows: readonly Row[],
    private readonly depths: number[],
    adderInputs: number,
  ) {
    this.loads = loadsByDepth(adderInputs);
    this.span = 1 + Math.max(0, ...rows.map(({ id }) => Math.max(0, ...terms[id].map(shiftOf))));
    this.places = terms.map(() => []);
    this.present = new Uint8Array(2 * terms.length * rows.length * this.span);
    this.tally = new Int32Array(2 * terms.length * 4 * this.span);
    this.room = rows.map(({ id, maxDepth }, row) => {
      for (const term of terms[id]) this.enter(term, row);
      const load = terms[id].reduce((sum, term) => sum + this.loads[depths[idOf(term)]], 0);
      return maxDepth > MAX_COUNTED_DEPTH ? Infinity : this.loads[maxDepth] - load;
    });
    for (const id of terms.keys()) this.file(id);
  }

  /** Where the pair occurs without overlap, as far as the rows' depths allow it to be replaced. */
  occurrences({ first, second }: Pair): Place[] {
    const firstIsRarer = this.places[idOf(first)].length <= this.places[idOf(second)].length;
    const lead = firstIsRarer ? first : second;
    const other = firstIsRarer ? second : first;
    const leads = this.places[idOf(lead)];
    const overlap = idOf(first) === idOf(second) ? 2 * shiftOf(second) : 0;
    const extraLoad = this.extraLoad(first, second);
    const found: Place[] = [];
    let kept = 0;
    let row = -1;
    let room = 0;
    for (const at of leads) {
      if (!this.holds(moved(at, idOf(lead)), idOf(at))) continue;
      leads[kept++] = at;
      if (shiftOf(at) < shiftOf(lead)) continue;
      const place = (at - (lead & 254)) ^ (lead & 1);
      if (!this.holds(scaled(other, place), idOf(at))) continue;
      if (overlap > 0 && found.includes((place - overlap) ^ (second & 1))) continue;
      if (idOf(at) !== row) {
        row = idOf(at);
        room = this.room[row];
      }
      room -= extraLoad;
      if (room >= 0) found.push(place);
    }
    this.steps += 8 + leads.length;
    if (kept < leads.length) leads.length = kept;
    return found;
  }

  /** Makes the pair a new sum, which stands for it at those places. */
  replace({ first, second }: Pair, places: readonly Place[]): void {
    const { terms, depths } = this;
    const id = terms.push([first, second]) - 1;
    depths[id] = 1 + Math.max(depths[idOf(first)], depths[idOf(second)]);
    this.places.push([]);
    if (terms.length * 4 * this.span > this.tally.length) this.grow();
    for (const place of places) {
      const row = idOf(place);
      const sum = terms[this.rows[row].id];
      for (const term of [scaled(first, place), scaled(second, place)]) {
        this.present[this.slot(term, row)] = 0;
        sum[sum.indexOf(term)] = sum[sum.length - 1];
        sum.pop();
      }
      sum.push(moved(place, id));
      this.enter(moved(place, id), row);
      this.room[row] -= this.extraLoad(first, second);
    }
    this.file(id);
  }

  /** A number for each term of each row. */
  slot(term: Packed, row: number): number {
    return (idOf(term) * this.rows.length + row) * this.span + shiftOf(term);
  }

  fileUnder(count: number, pair: Pair): void {
    if (count < 2) return;
    while (this.byCount.length <= count) this.byCount.push([]);
    this.byCount[count].push(pair);
  }

  /** What a row's load gains when the two terms become one. */
  extraLoad(first: Packed, second: Packed): number {
    const a = this.depths[idOf(first)];
    const b = this.depths[idOf(second)];
    return this.loads[1 + Math.max(a, b)] - this.loads[a] - this.loads[b];
  }

  private holds(term: Packed, row: number): boolean {
    return shiftOf(term) < this.span && this.present[this.slot(term, row)] === 1 + (term & 1);
  }

  private enter(term: Packed, row: number): void {
    this.present[this.slot(term, row)] = 1 + (term & 1);
    this.places[idOf(term)].push(moved(term, row));
  }

  private grow(): void {
    const present = new Uint8Array(2 * this.present.length);
    present.set(this.present);
    this.present = present;
    this.tally = new Int32Array(2 * this.tally.length);
  }

  /** Files the pairs of a value with itself and with those before it. */
  private file(id: number): void {
    const { tally, span } = this;
    const cells: number[] = [];
    for (const place of this.places[id]) {
      const own = moved(place, id);
      const sum = this.terms[this.rows[idOf(place)].id];
      for (const term of sum) {
        if (term >= own) continue;
        const cell = 2 * (2 * span * idOf(term) + span + shiftOf(own) - shiftOf(term)) + ((own ^ term) & 1);
        if (tally[cell]++ === 0) cells.push(cell);
      }
      this.steps += sum.length;
    }
    // In order, so that ties fall alike all over a symmetric matrix.
    for (const cell of Int32Array.from(cells.filter((cell) => tally[cell] > 1)).sort()) {
      const distance = ((cell >> 1) % (2 * span)) - span;
      const first = pack(Math.floor(cell / (4 * span)), Math.max(0, -distance));
      this.fileUnder(tally[cell], { first, second: pack(id, Math.max(0, distance), cell & 1 ? -1 : 1) });
    }
    for (const cell of cells) tally[cell] = 0;
  }
}

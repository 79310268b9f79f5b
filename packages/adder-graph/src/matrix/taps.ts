/** Where each value's chain of delays is read. A chain is as long as its furthest tap, however many share it. */
export class Taps {
  /** The sum of the furthest taps. */
  total = 0;
  private readonly counts: Int32Array;
  private readonly furthest: Int32Array;

  constructor(
    ids: number,
    private readonly places: number,
  ) {
    this.counts = new Int32Array(ids * places);
    this.furthest = new Int32Array(ids);
  }

  has(id: number, place: number): boolean {
    return this.counts[id * this.places + place] > 0;
  }

  change(id: number, place: number, by: 1 | -1): void {
    this.counts[id * this.places + place] += by;
    let furthest = Math.max(this.furthest[id], place);
    while (furthest > 0 && !this.has(id, furthest)) furthest--;
    this.total += furthest - this.furthest[id];
    this.furthest[id] = furthest;
  }
}

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

const COLUMNS = 900;

/** Samples as a plot can draw them: each one, or else the lowest and the highest of each column, so no peak is lost. */
export function outline(at: (n: number) => number, from: number, to: number): Curve {
  const count = Math.max(0, to - from);
  const x = new Float64Array(Math.min(count, 2 * COLUMNS)).map((_, index) => from + index);
  if (count > x.length) {
    for (let column = 0; column < COLUMNS; column++) {
      const first = from + Math.floor((column * count) / COLUMNS);
      const end = from + Math.floor(((column + 1) * count) / COLUMNS);
      let [lowest, highest, low, high] = [first, first, Infinity, -Infinity];
      for (let n = first; n < end; n++) {
        const value = at(n);
        if (value < low) [lowest, low] = [n, value];
        if (value > high) [highest, high] = [n, value];
      }
      x[2 * column] = Math.min(lowest, highest);
      x[2 * column + 1] = Math.max(lowest, highest);
    }
  }
  return { x, y: x.map((n) => at(n)) };
}

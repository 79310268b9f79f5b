// Which adders reduce columns of bits to two rows. It needs only the columns' heights, so it also serves to count costs.

/** The adders of one layer, each given by its lowest column, in rising order. */
export interface CompressorLayer {
  /** Three bits in; out, one bit here and one in the next column. */
  readonly full: readonly number[];
  /** The same with two bits in. */
  readonly half: readonly number[];
  /** Two bits each from this column and the next; out, one bit in each of three columns. */
  readonly double: readonly number[];
}

const copies = (count: number, column: number) => Array<number>(count).fill(column);

/** As few adders as bring every column down to the next of the heights 2, 3, 4, 6, 9 ... */
function daddaLayer(heights: readonly number[]): CompressorLayer {
  let target = 2;
  while (Math.floor(1.5 * target) < Math.max(...heights)) target = Math.floor(1.5 * target);
  const [full, half]: number[][] = [[], []];
  let carries = 0;
  for (const [column, height] of heights.entries()) {
    const excess = Math.max(0, height + carries - target);
    full.push(...copies(excess >> 1, column));
    half.push(...copies(excess % 2, column));
    carries = Math.ceil(excess / 2);
  }
  return { full, half, double: [] };
}

/** Algorithm 2 of Zhang, Wang and Ahmad (2010): every full adder that fits, and a double adder for two bits left over. */
function doubleAdderLayer(heights: readonly number[]): CompressorLayer {
  const [full, double]: number[][] = [[], []];
  for (const [column, height] of heights.entries()) {
    const free = height - (double.at(-1) === column - 1 ? 2 : 0);
    full.push(...copies(Math.floor(free / 3), column));
    if (free % 3 === 2 && heights[column + 1] >= 2) double.push(column);
  }
  return { full, half: [], double };
}

const LAYERS = { dadda: daddaLayer, "double-adders": doubleAdderLayer };

export type Compression = keyof typeof LAYERS;

function heightsAfter(heights: readonly number[], { full, half, double }: CompressorLayer): number[] {
  const after = [...heights, 0];
  const apply = (columns: readonly number[], changes: readonly number[]) => {
    for (const column of columns) for (const [above, change] of changes.entries()) after[column + above] += change;
  };
  apply(full, [-2, 1]);
  apply(half, [-1, 1]);
  apply(double, [-1, -1, 1]);
  return after.slice(0, heights.length);
}

/** The layers that leave two bits at most in each column. A carry out of the last column is dropped. */
export function planCompressor(heights: readonly number[], method: Compression): CompressorLayer[] {
  if (heights.every((height) => height <= 2)) return [];
  const layer = LAYERS[method](heights);
  return [layer, ...planCompressor(heightsAfter(heights, layer), method)];
}

// Any table on N input bits is a sum of weighted bit-products (Johansson 2008, chapter 6). A product is named by the
// mask of the bits that it ANDs, and product 0 is the constant 1.

/** A sum with whole weights. */
export interface ProductSum {
  /** The mask of the input bits that are inverted first. All of them index the table from its other end. */
  readonly inverted: number;
  readonly products: readonly number[];
  readonly weights: readonly number[];
}

/** In place, for each bit in turn: adds or subtracts the entry without that bit to or from the entry with it. */
function butterflies(entries: Float64Array, sign: number): Float64Array {
  for (let bit = 1; bit < entries.length; bit *= 2) {
    for (let start = bit; start < entries.length; start += 2 * bit) {
      for (let at = start; at < start + bit; at++) entries[at] += sign * entries[at - bit];
    }
  }
  return entries;
}

/** The weight of every product, for a table of 2^N entries. */
export function productWeights(table: ArrayLike<number>): Float64Array {
  return butterflies(Float64Array.from(table), -1);
}

/** Turns the weight of every product into the table that they make. */
export function sumInPlace(weights: Float64Array): Float64Array {
  return butterflies(weights, 1);
}

/** The same table behind inverters on some input bits. */
export function withInverted(table: Float64Array, inverted: number): Float64Array {
  const turned = new Float64Array(table.length);
  for (let input = 0; input < table.length; input++) turned[input] = table[input ^ inverted];
  return turned;
}

/** The value of a sum at each of so many inputs. */
export function tableOfSum({ inverted, products, weights }: ProductSum, size: number): Float64Array {
  const all = new Float64Array(size);
  for (const [term, product] of products.entries()) all[product] += weights[term];
  return withInverted(sumInPlace(all), inverted);
}

/** The sum that has these weights, one for every product. Those that are 0 are left out. */
export function sparseSum(weights: Float64Array, inverted: number): ProductSum {
  const products = [0];
  for (let product = 1; product < weights.length; product++) if (weights[product] !== 0) products.push(product);
  return { inverted, products, weights: products.map((product) => weights[product] + 0) };
}

/** The products from the largest weight down. Pruning keeps the first so many. */
export function byMagnitude(weights: Float64Array): number[] {
  return Array.from(weights.keys()).sort((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]) || a - b);
}

/** The largest error of a table's sum when only some products keep their weights. */
export function prunedError(weights: Float64Array, kept: readonly number[]): number {
  const dropped = weights.slice();
  for (const product of kept) dropped[product] = 0;
  return sumInPlace(dropped).reduce((worst, error) => Math.max(worst, Math.abs(error)), 0);
}

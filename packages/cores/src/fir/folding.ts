/** A product of a filter: one tap times its sample, or times the sum or difference of two mirrored samples. */
export interface Product {
  readonly delay: number;
  readonly mirror?: number;
}

export interface Folding {
  /** What the mirrored sample is multiplied by before it is added. */
  readonly sign: 1 | -1;
  readonly products: readonly Product[];
}

/** @param keepsZeros whether zero taps have products too, as where they may be reloaded */
export function unfolded(taps: readonly number[], keepsZeros = false): Folding {
  return { sign: 1, products: taps.flatMap((tap, delay) => (keepsZeros || tap !== 0 ? [{ delay }] : [])) };
}

/** Pairs each tap with its mirror image, if the taps have that symmetry once the zeros at their ends are set aside. */
export function folded(taps: readonly number[], sign: 1 | -1, keepsZeros = false): Folding | undefined {
  const { products } = unfolded(taps, keepsZeros);
  if (products.length < 2) return { sign, products };
  const ends = products[0].delay + products[products.length - 1].delay;
  if (products.some(({ delay }) => taps[delay] !== sign * taps[ends - delay])) return undefined;
  const firstHalf = products.filter(({ delay }) => 2 * delay <= ends);
  return {
    sign,
    products: firstHalf.map(({ delay }) => (2 * delay < ends ? { delay, mirror: ends - delay } : { delay })),
  };
}

/** The integers that a signal can take, both ends included. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

/** A word: two's complement when signed. */
export interface Format {
  readonly width: number;
  readonly signed: boolean;
}

export const BIT: Range = { min: 0n, max: 1n };

function bitLength(magnitude: bigint): number {
  return magnitude === 0n ? 0 : magnitude.toString(2).length;
}

/** The narrowest word that holds a range. */
export function formatOf(range: Range): Format {
  return range.min < 0n
    ? { width: signedWidth(range), signed: true }
    : { width: Math.max(1, bitLength(range.max)), signed: false };
}

/** The width of the narrowest two's complement word that holds a range, even one that is never negative. */
export function signedWidth({ min, max }: Range): number {
  return 1 + Math.max(bitLength(min < 0n ? ~min : min), bitLength(max < 0n ? ~max : max));
}

export function rangeOf({ width, signed }: Format): Range {
  const min = signed ? -(1n << BigInt(width - 1)) : 0n;
  return { min, max: min + (1n << BigInt(width)) - 1n };
}

/** What is left of a value in a word that may be too narrow for it. */
export function wrap(value: bigint, { width, signed }: Format): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

/** The least range that holds all these values. */
export function spanning(...values: readonly bigint[]): Range {
  let [min, max] = [values[0], values[0]];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

export function union(...ranges: readonly Range[]): Range {
  return spanning(...ranges.flatMap(({ min, max }) => [min, max]));
}

export function scaled({ min, max }: Range, factor: bigint): Range {
  return spanning(min * factor, max * factor);
}

/** The range of a sum of independent values. */
export function summed(ranges: readonly Range[]): Range {
  return ranges.reduce((sum, { min, max }) => ({ min: sum.min + min, max: sum.max + max }), { min: 0n, max: 0n });
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.min <= inner.min && inner.max <= outer.max;
}

export function clamp(value: bigint, { min, max }: Range): bigint {
  if (value < min) return min;
  if (value > max) return max;
  return value;
}

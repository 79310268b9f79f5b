import { magnitude, over, type Precise, times, toNumber } from "./precise.ts";

/** A filter on one lane: the sum of taps[k] lane[n + from + k]. Neither end tap is zero. */
export interface Laurent {
  readonly from: number;
  readonly taps: readonly Precise[];
}

/** A difference this many bits below its terms is what rounding the taps to doubles left of a zero. */
const CANCELLED_BITS = 36n;

export function laurent(from: number, taps: readonly Precise[]): Laurent {
  const first = taps.findIndex((tap) => tap !== 0n);
  if (first < 0) return { from: 0, taps: [] };
  return { from: from + first, taps: taps.slice(first, taps.findLastIndex((tap) => tap !== 0n) + 1) };
}

export const tapAt = ({ from, taps }: Laurent, index: number): Precise => taps[index - from] ?? 0n;
export const energy = ({ taps }: Laurent): number => taps.reduce((sum, tap) => sum + toNumber(tap) * toNumber(tap), 0);
export const dividedBy = ({ from, taps }: Laurent, divisor: Precise, at = 0): Laurent =>
  laurent(
    from - at,
    taps.map((tap) => over(tap, divisor)),
  );

/** a + sign q b. */
export function plusProduct(a: Laurent, sign: 1n | -1n, q: Laurent, b: Laurent): Laurent {
  const from = Math.min(a.from, q.from + b.from);
  const end = Math.max(a.from + a.taps.length, q.from + b.from + q.taps.length + b.taps.length - 1);
  const taps = Array.from({ length: end - from }, (_, k) => {
    const own = tapAt(a, from + k);
    const sum = q.taps.reduce((sum, tap, j) => sum + sign * times(tap, tapAt(b, from + k - q.from - j)), own);
    return magnitude(sum) << CANCELLED_BITS < magnitude(own) ? 0n : sum;
  });
  return laurent(from, taps);
}

/** The q that leaves a - q b shorter than b, by clearing `leading` taps at a's start and the others at its end. */
export function longDivision(a: Laurent, b: Laurent, leading: number): Laurent {
  const rest = [...a.taps];
  const q = Array<Precise>(a.taps.length - b.taps.length + 1).fill(0n);
  const clear = (k: number, by: number) => {
    if (magnitude(rest[k + by]) << CANCELLED_BITS < magnitude(a.taps[k + by])) return;
    q[k] = over(rest[k + by], b.taps[by]);
    for (const [j, tap] of b.taps.entries()) rest[k + j] -= times(q[k], tap);
  };
  for (let k = 0; k < leading; k++) clear(k, 0);
  for (let k = q.length - 1; k >= leading; k--) clear(k, b.taps.length - 1);
  return laurent(a.from - b.from, q);
}

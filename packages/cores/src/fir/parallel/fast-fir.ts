// Fast FIR (Mehendale and Sherlekar's multirate structures): L outputs from fewer than L^2 filters of 1/L the length.
import type { Linear } from "../../parts/linear-sums.ts";
import { negated } from "../../parts/scaled-sum.ts";
import { everyNth } from "../polyphase.ts";

export type Ways = 2 | 3;

/** The samples of a stream that come on one clock, the earliest first. Null is zero. */
export type Lanes = readonly (Linear | null)[];

export interface StreamAlgebra {
  add(name: string, ...streams: readonly Lanes[]): Lanes;
  /** By one sample of the stream. */
  delay(name: string, stream: Lanes): Lanes;
}

/** One level: the shorter filters, what they take, and how their outputs make the phases of the whole. */
export interface Split {
  readonly filters: readonly (readonly number[])[];
  before(algebra: StreamAlgebra, phases: readonly Lanes[]): Lanes[];
  after(algebra: StreamAlgebra, outputs: readonly Lanes[]): Lanes[];
}

const minus = (stream: Lanes): Lanes => stream.map((value) => value && negated(value));
const halved = (stream: Lanes): Lanes => stream.map((value) => value && { ...value, shift: value.shift - 1 });

/** @param filters the first of which is the longest */
function added(...filters: readonly (readonly number[])[]): number[] {
  return filters[0].map((_, k) => filters.reduce((sum, filter) => sum + (filter[k] ?? 0), 0));
}

function twoWay([h0, h1]: readonly number[][]): Split {
  return {
    filters: [h0, h1, added(h0, h1)],
    before: ({ add }, [x0, x1]) => [x0, x1, add("x0_x1", x0, x1)],
    after: ({ add, delay }, [a, b, p]) => [add("y0", a, delay("b", b)), add("y1", p, minus(a), minus(b))],
  };
}

/** Where one phase mirrors the other, their sum and difference are symmetric, and have half the distinct taps. */
function mirroredTwoWay([h0, h1]: readonly number[][]): Split {
  return {
    filters: [
      added(h0, h1),
      added(
        h0,
        h1.map((tap) => -tap),
      ),
      h1,
    ],
    before: ({ add }, [x0, x1]) => [add("x0_x1", x0, x1), add("x0_less_x1", x0, minus(x1)), x1],
    after: ({ add, delay }, [p, m, b]) => [
      add("y0", add("a_b", halved(p), halved(m)), minus(b), delay("b", b)),
      add("y1", halved(p), minus(halved(m))),
    ],
  };
}

function threeWay([h0, h1, h2]: readonly number[][]): Split {
  return {
    filters: [h0, h1, h2, added(h0, h1), added(h1, h2), added(h0, h1, h2)],
    before({ add, delay }, [x0, x1, x2]) {
      const [a0, a3, a4] = [add("a0", x2, minus(x1)), add("a3", x1, minus(x0)), add("a4", x0, minus(delay("x2", x2)))];
      return [a0, add("a1", a4, minus(a3)), minus(delay("a0", a0)), a3, a4, x0];
    },
    after({ add }, [m0, m1, m2, m3, m4, m5]) {
      const shared = add("m5_less_m4", m5, minus(m4));
      return [add("y0", m2, shared), add("y1", m1, m3, shared), add("y2", m0, m3, m5)];
    },
  };
}

export function splitOf(taps: readonly number[], ways: Ways): Split {
  const phases = Array.from({ length: ways }, (_, phase) => everyNth(taps, ways, phase));
  if (ways === 3) return threeWay(phases);
  const mirrors = (sign: number) => taps.every((tap, k) => tap === sign * taps[taps.length - 1 - k]);
  return taps.length % 2 === 0 && taps.length > 2 && (mirrors(1) || mirrors(-1))
    ? mirroredTwoWay(phases)
    : twoWay(phases);
}

export const isSilent = (taps: readonly number[]) => taps.every((tap) => tap === 0);

/** The filters that are left to build after every level, in the order that they are met. */
export function leavesOf(taps: readonly number[], [ways, ...deeper]: readonly Ways[]): (readonly number[])[] {
  if (isSilent(taps)) return [];
  return ways ? splitOf(taps, ways).filters.flatMap((filter) => leavesOf(filter, deeper)) : [taps];
}

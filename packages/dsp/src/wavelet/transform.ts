// Decomposition and reconstruction in floating point, with PyWavelets' modes, lengths and alignment.
import type { Bank } from "./bank.ts";
import { reflected } from "./lifting.ts";

export const BOUNDARIES = {
  reflect: {
    label: "Mirror",
    summary: "Mirrors about the end samples without repeating them (c b | a b c), as JPEG 2000 does.",
  },
  symmetric: { label: "Mirror and repeat", summary: "Mirrors and repeats the end samples (b a | a b c)." },
  periodization: {
    label: "Periodic",
    summary: "Wraps around, so each band has half the samples. An odd length first repeats its last sample.",
  },
  zero: { label: "Zero", summary: "Reads zeros beyond both ends, which shows as a step in the details." },
} as const;

export type Boundary = keyof typeof BOUNDARIES;

const wrapped = (position: number, period: number) => ((position % period) + period) % period;

/** The sample that stands at any position of the extended signal; none where that is a zero. */
export function extendedIndex(position: number, length: number, boundary: Boundary): number | undefined {
  if (position >= 0 && position < length) return position;
  switch (boundary) {
    case "zero":
      return undefined;
    case "reflect":
      return length === 1 ? 0 : reflected(position, length);
    case "symmetric":
      return Math.min(wrapped(position, 2 * length), wrapped(-1 - position, 2 * length));
    case "periodization":
      return Math.min(wrapped(position, length + (length % 2)), length - 1);
  }
}

/** The length of the signal, and then of each level's two bands. */
export function levelLengths(length: number, levels: number, taps: number, boundary: Boundary): number[] {
  const lengths = [length];
  const overhang = boundary === "periodization" ? 1 : taps - 1;
  for (let level = 0; level < levels; level++) lengths.push(Math.floor((lengths[level] + overhang) / 2));
  return lengths;
}

/** Sample k of a band is the sum of f[j] x[2k + lead - j]. */
const leadOf = (taps: number, boundary: Boundary) => (boundary === "periodization" ? taps / 2 : 1);

function analyse(signal: ArrayLike<number>, filter: readonly number[], boundary: Boundary): Float64Array {
  const lead = leadOf(filter.length, boundary);
  return new Float64Array(levelLengths(signal.length, 1, filter.length, boundary)[1]).map((_, k) => {
    let sum = 0;
    for (let j = 0; j < filter.length; j++) {
      const index = extendedIndex(2 * k + lead - j, signal.length, boundary);
      if (index !== undefined) sum += filter[j] * signal[index];
    }
    return sum;
  });
}

/** The bands, coarsest first: the last level's approximation, and then the details from that level down to 1. */
export function decompose(bank: Bank, signal: ArrayLike<number>, levels: number, boundary: Boundary): Float64Array[] {
  const bands: Float64Array[] = [Float64Array.from(signal)];
  for (let level = 0; level < levels; level++) {
    bands.splice(0, 1, analyse(bands[0], bank.decLo, boundary), analyse(bands[0], bank.decHi, boundary));
  }
  return bands;
}

/** The signal of this length that `decompose` made the bands from. */
export function reconstruct(
  { recLo, recHi }: Bank,
  [approximation, ...details]: readonly ArrayLike<number>[],
  length: number,
  boundary: Boundary,
): Float64Array {
  const lengths = levelLengths(length, details.length, recLo.length, boundary);
  const first = leadOf(recLo.length, boundary) + 1 - recLo.length;
  return details.reduce<Float64Array>((low, high, index) => {
    const signal = new Float64Array(lengths[details.length - 1 - index]);
    for (let k = 0; k < high.length; k++) {
      for (let j = 0; j < recLo.length; j++) {
        const position = 2 * k + first + j;
        const at = boundary === "periodization" ? wrapped(position, 2 * high.length) : position;
        if (at >= 0 && at < signal.length) signal[at] += low[k] * recLo[j] + high[k] * recHi[j];
      }
    }
    return signal;
  }, Float64Array.from(approximation));
}

/** As in `a3`, `d3`, `d2`, `d1`: the names of `decompose`'s bands. */
export function bandNames(levels: number): string[] {
  return [`a${levels}`, ...Array.from({ length: levels }, (_, index) => `d${levels - index}`)];
}

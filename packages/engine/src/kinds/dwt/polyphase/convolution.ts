// PyWavelets' transform on integers, each sum rounded half up. It knows no hardware.
import { asIntegers, type Boundary, extendedIndex, type Taps } from "@tapsmith/dsp";

/** Two filters as whole numbers over one power of two. */
export function integerPair(low: readonly number[], high: readonly number[]) {
  const { integers, shift } = asIntegers([...low, ...high]);
  return { low: integers.slice(0, low.length), high: integers.slice(low.length), shift };
}

const rounded = (sum: bigint, shift: number) => (sum + ((1n << BigInt(shift)) >> 1n)) >> BigInt(shift);

/** The bands, coarsest first. Sample k of a band is the sum of `f[j] x[2k + lead - j]`. */
export function analyse(
  bank: Taps,
  lengths: readonly number[],
  boundary: Boundary,
  frame: readonly bigint[],
  lead = 1,
): bigint[][] {
  const { low, high, shift } = integerPair(bank.decLo, bank.decHi);
  const bands = [[...frame]];
  for (const length of lengths.slice(1)) {
    const [x] = bands;
    const at = (position: number) => x[extendedIndex(position, x.length, boundary) ?? -1] ?? 0n;
    const band = (taps: bigint[]) =>
      Array.from({ length }, (_, k) =>
        rounded(
          taps.reduce((sum, tap, j) => sum + tap * at(2 * k + lead - j), 0n),
          shift,
        ),
      );
    bands.splice(0, 1, band(low.map(BigInt)), band(high.map(BigInt)));
  }
  return bands;
}

export function synthesise(bank: Taps, lengths: readonly number[], [approximation, ...details]: bigint[][]): bigint[] {
  const { shift, ...filters } = integerPair(bank.recLo, bank.recHi);
  const [low, high] = [filters.low.map(BigInt), filters.high.map(BigInt)];
  return details.reduce(
    (a, d, index) =>
      Array.from({ length: lengths[details.length - 1 - index] }, (_, n) => {
        let sum = 0n;
        for (let j = n % 2; j < low.length; j += 2) {
          const k = (n + low.length - 2 - j) / 2;
          sum += low[j] * a[k] + high[j] * d[k];
        }
        return rounded(sum, shift);
      }),
    approximation,
  );
}

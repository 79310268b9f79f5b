import { asIntegers, bankOf, defineWavelet, paddedBank, type Taps } from "@tapsmith/dsp";
import type { CentredTaps } from "./datapath.ts";

/** The bank of each mode, padded to one length: the design's own, and LeGall's 5/3 without its roundings. */
export function modeBanks(own: Taps): Taps[] {
  const banks = [own, bankOf(defineWavelet("legall-5/3"))];
  const length = Math.max(...banks.map(({ decLo }) => decLo.length));
  return banks.map((bank) => ({ ...paddedBank(bank, length), form: "taps" }));
}

/** The analysis filters of symmetric banks, as whole numbers over one power of two. */
export function centredTaps(banks: readonly Taps[]): { modes: CentredTaps[]; shift: number } {
  const outwards = (taps: readonly number[], centre: number, length: number) =>
    Array.from({ length }, (_, k) => taps[centre + k] ?? 0);
  const { integers, shift } = asIntegers(
    banks.flatMap(({ decLo, decHi }) => [
      ...outwards(decLo, decLo.length / 2, 5),
      ...outwards(decHi, decLo.length / 2 - 1, 4),
    ]),
  );
  return { modes: banks.map(() => ({ low: integers.splice(0, 5), high: integers.splice(0, 4) })), shift };
}

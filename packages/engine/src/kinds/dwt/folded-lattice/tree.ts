// A tree of lattice passes over whole arrays, on integers or on reals. It knows no hardware.
import { asIntegers, type LatticePass } from "@tapsmith/dsp";

export interface Arithmetic<Word> {
  readonly zero: Word;
  /** Gives `base + constant * word`. */
  plusTimes(constant: number): (base: Word, word: Word) => Word;
}

export const REALS: Arithmetic<number> = { zero: 0, plusTimes: (constant) => (base, word) => base + constant * word };

/** Each product is rounded half up. */
export const INTEGERS: Arithmetic<bigint> = {
  zero: 0n,
  plusTimes(constant) {
    const { integers, shift } = asIntegers([constant]);
    const [factor, places] = [integers[0], shift].map(BigInt);
    const half = (1n << places) >> 1n;
    return (base, word) => base + ((factor * word + half) >> places);
  },
};

export interface Tree {
  readonly pass: LatticePass;
  /** Of the samples, and then of each level's bands. */
  readonly lengths: readonly number[];
  /** Pair n of a level's input is its words `2n + lead` and `2n + lead - 1`. */
  readonly lead: number;
}

function run<Word>({ zero, plusTimes }: Arithmetic<Word>, pass: LatticePass, lanes: readonly Word[][]): Word[][] {
  let [u, v] = lanes;
  for (const [section, alpha] of pass.alphas.entries()) {
    const [upper, lower] = [u, section === 0 ? v : [zero, ...v.slice(0, -1)]];
    const [less, more] = [plusTimes(-alpha), plusTimes(alpha)];
    u = upper.map((word, n) => less(word, lower[n]));
    v = lower.map((word, n) => more(word, upper[n]));
  }
  const gains = pass.gains.map(plusTimes);
  return [u, v].map((lane, k) => lane.map((word) => gains[k](zero, word)));
}

/** The last approximation, and then the details from level 1 on. */
export function analyse<Word>(arithmetic: Arithmetic<Word>, { pass, lengths, lead }: Tree, samples: readonly Word[]) {
  const bands = [[...samples]];
  for (const length of lengths.slice(1)) {
    const lane = (offset: number) => Array.from({ length }, (_, n) => bands[0][2 * n + offset] ?? arithmetic.zero);
    const [details, approximation] = run(arithmetic, pass, [lane(lead), lane(lead - 1)]);
    bands[0] = approximation;
    bands.push(details);
  }
  return bands;
}

/** Words that later coefficients would complete are zero. */
export function synthesise<Word>(arithmetic: Arithmetic<Word>, { pass, lengths, lead }: Tree, bands: Word[][]): Word[] {
  const skipped = 2 * pass.alphas.length - 1 - lead;
  return bands.slice(1).reduceRight((approximation, details, finer) => {
    const lanes = run(arithmetic, pass, [approximation, details]);
    const wordAt = (position: number) => lanes[position % 2][position >> 1] ?? arithmetic.zero;
    return Array.from({ length: lengths[finer] }, (_, n) => wordAt(n + skipped));
  }, bands[0]);
}

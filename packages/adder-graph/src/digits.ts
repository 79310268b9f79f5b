import type { Sign } from "./graph.ts";

const WORD = 2 ** 32;

/** `sign * 2^shift`. */
export interface Digit {
  readonly shift: number;
  readonly sign: Sign;
}

/** The non-zero canonical signed digits of a whole number, lowest first. No two are neighbours. */
export function csdDigits(value: number): Digit[] {
  const digits: Digit[] = [];
  for (let rest = value, shift = 0; rest !== 0; rest /= 2, shift++) {
    if ((rest & 1) === 0) continue;
    const sign = (rest & 3) === 1 ? 1 : -1;
    digits.push({ shift, sign });
    rest -= sign;
  }
  return digits;
}

function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many non-zero canonical signed digits a number below 2^51 has: they stand where `n` and `3n` differ. */
export function csdWeight(value: number): number {
  const single = Math.abs(value);
  const triple = 3 * single;
  const low = countOnes(single ^ triple);
  return triple < WORD ? low : low + countOnes((single / WORD) ^ (triple / WORD));
}

/** The bits of a whole number that is not negative. */
export function bitLength(value: number): number {
  return value < WORD ? 32 - Math.clz32(value) : 64 - Math.clz32(value / WORD);
}

/** The magnitude without its factors of two; 0 for 0. */
export function oddPart(value: number): number {
  const lowWord = value | 0;
  if (lowWord === 0) return value === 0 ? 0 : oddPart(value / WORD);
  return Math.abs(value / (lowWord & -lowWord));
}

/** No graph of two-input adders makes the value in fewer levels, as each level at most doubles the digits. */
export function leastDepth(value: number): number {
  return value === 0 ? 0 : bitLength(csdWeight(value) - 1);
}

/** The fewest levels of adders, with so many inputs each, that sum this many digits. */
export function levelsFor(digits: number, adderInputs: number): number {
  let levels = 0;
  for (let summed = 1; summed < digits; summed *= adderInputs) levels++;
  return levels;
}

/** The most digits that so many levels of adders can sum, or a number past the digits of any value. */
export function digitsWithin(levels: number, adderInputs: number): number {
  let digits = 1;
  for (let level = 0; level < levels && digits < 64; level++) digits *= adderInputs;
  return digits;
}

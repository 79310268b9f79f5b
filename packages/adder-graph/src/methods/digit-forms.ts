import { csdDigits, csdWeight, type Digit } from "../digits.ts";
import type { Sign } from "../graph.ts";

export function sumOfDigits(digits: readonly Digit[]): number {
  return digits.reduce((sum, { shift, sign }) => sum + sign * 2 ** shift, 0);
}

/** The sum of each subset of the digits, the empty one first. */
export function subsetSums(digits: readonly Digit[]): number[] {
  let sums = [0];
  for (const digit of digits) sums = [...sums, ...sums.map((sum) => sum + sumOfDigits([digit]))];
  return sums;
}

/** The binary digits of the magnitude, each with the sign of the value, lowest first. */
export function binaryDigits(value: number): Digit[] {
  const sign = value < 0 ? -1 : 1;
  const bits = [...Math.abs(value).toString(2)].reverse();
  return bits.flatMap((bit, shift): Digit[] => (bit === "1" ? [{ shift, sign }] : []));
}

export function twosComplementDigits(value: number, bits: number): Digit[] {
  return value < 0 ? [...binaryDigits(value + 2 ** (bits - 1)), { shift: bits - 1, sign: -1 }] : binaryDigits(value);
}

/** Every way to write a value in as few signed digits as its canonical form has. */
function minimalDigits(value: number, shift = 0): Digit[][] {
  if (value === 0) return [[]];
  if (value % 2 === 0) return minimalDigits(value / 2, shift + 1);
  const signs: Sign[] = [1, -1];
  return signs
    .filter((sign) => csdWeight(value - sign) < csdWeight(value))
    .flatMap((sign) => minimalDigits(value - sign, shift).map((higher) => [{ shift, sign }, ...higher]));
}

/** The ways to write a value that a number system allows. */
export const DIGIT_FORMS = {
  binary: (value: number): Digit[][] => [binaryDigits(value)],
  csd: (value: number): Digit[][] => [csdDigits(value)],
  msd: (value: number): Digit[][] => minimalDigits(value),
};

export type DigitForm = keyof typeof DIGIT_FORMS;

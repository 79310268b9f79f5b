// Exact integer arithmetic at any width, as code on 64-bit limbs.
import type { Format } from "../../range.ts";
import { type Code, i32, i64, select, type Variable } from "./binary.ts";

/** An integer, lowest limb first. The top limb is filled with the sign, or with zeros. */
export interface Word {
  readonly limbs: readonly Code[];
  readonly signed: boolean;
}

export interface Summand {
  readonly word: Word;
  readonly shift: number;
  readonly sign: 1 | -1;
}

const ZERO = i64.constant(0n);
const ones = (count: number) => (1n << BigInt(count)) - 1n;

export function limbCount(width: number): number {
  return Math.ceil(width / 64);
}

export function eachLimb<T>(width: number, make: (limb: number) => T): T[] {
  return Array.from({ length: limbCount(width) }, (_, limb) => make(limb));
}

export function constantLimbs(value: bigint, width: number): Code[] {
  return eachLimb(width, (limb) => i64.constant(value >> BigInt(64 * limb)));
}

/** The 64 bits from `low` up, of a word that goes on for ever: zeros below it, and its sign above. */
export function bitsOf({ limbs, signed }: Word, low: number): Code {
  const top = limbs.length - 1;
  const limb = Math.floor(low / 64);
  const rest = low - 64 * limb;
  if (low <= -64) return ZERO;
  if (low < 0) return i64.shiftLeft(limbs[0], -low);
  if (limb > top) return signed ? i64.shiftRightSigned(limbs[top], 63) : ZERO;
  if (limb === top) return (signed ? i64.shiftRightSigned : i64.shiftRightUnsigned)(limbs[top], rest);
  if (rest === 0) return limbs[limb];
  return i64.or([i64.shiftRightUnsigned(limbs[limb], rest), i64.shiftLeft(limbs[limb + 1], 64 - rest)]);
}

/** For a value that is known to fit in the width. */
export function shifted(word: Word, low: number, width: number): Code[] {
  return eachLimb(width, (limb) => bitsOf(word, low + 64 * limb));
}

/** Drops what lies above a format. */
export function wrapped(limbs: readonly Code[], { width, signed }: Format): Code[] {
  const spare = 64 * limbs.length - width;
  const top = limbs[limbs.length - 1];
  const extend = signed ? i64.shiftRightSigned : i64.shiftRightUnsigned;
  return [...limbs.slice(0, -1), extend(i64.shiftLeft(top, spare), spare)];
}

export function sliced(word: Word, low: number, format: Format): Code[] {
  return wrapped(shifted(word, low, format.width), format);
}

/** Fields side by side, the first lowest, with zeros above them. */
export function joined(fields: readonly { word: Word; width: number }[]): Code[] {
  const parts: Code[][] = [];
  let low = 0;
  for (const { word, width } of fields) {
    for (let limb = Math.floor(low / 64); 64 * limb < low + width; limb++) {
      const mask = i64.constant(ones(Math.min(64, low + width - 64 * limb)));
      parts[limb] ??= [];
      parts[limb].push(i64.and([bitsOf(word, 64 * limb - low), mask]));
    }
    low += width;
  }
  return parts.map(i64.or);
}

/** An i32 flag. Both words must fit in `width` signed bits. */
export function compared(kind: "equal" | "less", left: Word, right: Word, width: number): Code {
  const top = limbCount(width) - 1;
  let verdict: Code | undefined;
  for (let limb = 0; limb <= top; limb++) {
    const [a, b] = [bitsOf(left, 64 * limb), bitsOf(right, 64 * limb)];
    const less = limb === top ? i64.lessSigned : i64.lessUnsigned;
    const here = kind === "equal" ? i64.equal(a, b) : less(a, b);
    if (verdict === undefined) verdict = here;
    else verdict = kind === "equal" ? i32.and(verdict, here) : select(i64.equal(a, b), verdict, here);
  }
  return verdict ?? [];
}

type Column = { value: Code; sign: 1 | -1 }[];

const lowHalf = (value: Code) => i64.and([value, i64.constant(ones(32))]);

/**
 * Adds columns of 32-bit digits as on paper, since WebAssembly has no carry flag. The limbs share the carry, so they
 * must be evaluated once each, in order.
 */
function carried(width: number, carry: Variable, columnAt: (digit: number) => Column): Code[] {
  const digitAt = (digit: number) => {
    const carryIn: Column = digit === 0 ? [] : [{ value: i64.shiftRightSigned(carry.value, 32), sign: 1 }];
    return [carry.set(i64.sum([...carryIn, ...columnAt(digit)])), lowHalf(carry.value)];
  };
  return eachLimb(width, (limb) => i64.or([digitAt(2 * limb), i64.shiftLeft(digitAt(2 * limb + 1), 32)]));
}

/** Arithmetic modulo the limbs is exact here and in `multiplied`, as the result is known to fit in the width. */
export function added(summands: readonly Summand[], width: number, carry: Variable): Code[] {
  if (width <= 64) return [i64.sum(summands.map(({ word, shift, sign }) => ({ value: bitsOf(word, -shift), sign })))];
  return carried(width, carry, (digit) =>
    summands.map(({ word, shift, sign }) => ({ value: lowHalf(bitsOf(word, 32 * digit - shift)), sign })),
  );
}

export function multiplied(left: Word, right: Word, width: number, carry: Variable): Code[] {
  if (width <= 64) return [i64.multiply(left.limbs[0], right.limbs[0])];
  const productsAt = (digit: number) =>
    Array.from({ length: digit + 1 }, (_, index) =>
      i64.multiply(lowHalf(bitsOf(left, 32 * index)), lowHalf(bitsOf(right, 32 * (digit - index)))),
    );
  return carried(width, carry, (digit) => {
    const highHalves = productsAt(digit - 1).map((product) => i64.shiftRightUnsigned(product, 32));
    return [...productsAt(digit).map(lowHalf), ...highHalves].map((value) => ({ value, sign: 1 }));
  });
}

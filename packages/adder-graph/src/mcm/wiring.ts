// From the values at an adder to its shifts and signs.
import { bitLength, oddPart } from "../digits.ts";
import type { Sign, Term } from "../graph.ts";

/** An adder whose terms name their operands by value, where a graph's name them by id. An added term comes first. */
export interface Wiring {
  readonly terms: readonly Term[];
  readonly rightShift?: number;
}

/** Odd values from which one adder makes another. */
export interface Way {
  readonly operands: readonly number[];
  /** Of three operands, the odd part of what the last two sum to. */
  readonly partial?: number;
}

/** The term that scales an odd value to a multiple of it by a power of two. */
export function termOf(from: number, scaled: number): Term {
  return { from, shift: bitLength(Math.abs(scaled) / from) - 1, sign: Math.sign(scaled) as Sign };
}

/** The adder that sums these whole numbers. */
export function wiringOfSum(parts: readonly number[]): Wiring {
  return { terms: parts.map((part) => termOf(oddPart(part), part)).sort((a, b) => b.sign - a.sign) };
}

function addShifted(wirings: Wiring[], value: number, plain: number, shifted: number): void {
  const [less, more] = [value - plain, value + plain];
  if (oddPart(less) === shifted) {
    const terms = [termOf(shifted, less), termOf(plain, plain)];
    wirings.push({ terms: less > 0 ? terms : terms.reverse() });
  }
  if (oddPart(more) === shifted) wirings.push({ terms: [termOf(shifted, more), termOf(plain, -plain)] });
}

/** Every adder that makes an odd value from two odd operands, those with a right shift last. */
export function pairWirings(value: number, u: number, v: number): Wiring[] {
  const wirings: Wiring[] = [];
  addShifted(wirings, value, u, v);
  if (u === v) return wirings;
  addShifted(wirings, value, v, u);
  const [low, high] = u < v ? [u, v] : [v, u];
  for (const signed of [low, -low]) {
    if (oddPart(high + signed) !== value) continue;
    const rightShift = bitLength((high + signed) / value) - 1;
    wirings.push({ terms: [termOf(high, high), termOf(low, signed)], rightShift });
  }
  return wirings;
}

/** One adder of three inputs from two of two, of which the inner makes the outer's operand `partial`. */
function merged(outer: Wiring, inner: Wiring, partial: number): Wiring {
  const [joint, third] = outer.terms[0].from === partial ? outer.terms : outer.terms.toReversed();
  const lift = inner.rightShift ?? 0;
  const common = Math.min(joint.shift, third.shift + lift);
  const terms: Term[] = inner.terms.map(({ from, shift, sign }) => ({
    from,
    shift: shift + joint.shift - common,
    sign: sign === joint.sign ? 1 : -1,
  }));
  terms.push({ ...third, shift: third.shift + lift - common });
  terms.sort((a, b) => b.sign - a.sign);
  const rightShift = (outer.rightShift ?? 0) + lift - common;
  return rightShift > 0 ? { terms, rightShift } : { terms };
}

/** Every adder that makes the value in this way. */
export function wiringsOf(value: number, { operands: [u, v, w], partial }: Way): Wiring[] {
  if (partial === undefined) return pairWirings(value, u, v);
  const inners = pairWirings(partial, v, w);
  return pairWirings(value, u, partial).flatMap((outer) => inners.map((inner) => merged(outer, inner, partial)));
}

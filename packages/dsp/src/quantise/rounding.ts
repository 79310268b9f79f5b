import { pow } from "../plain-math.ts";
import { type FieldPath, SpecError } from "../spec.ts";
import { type GainRule, nearestGain, powerOfTwoBelow } from "./gain.ts";

export const MIN_BITS = 2;
export const MAX_BITS = 32;

/** Integer taps that stand for `taps / gain`. */
export interface ScaledTaps {
  readonly taps: number[];
  readonly gain: number;
}

export function checkBits(bits: number): void {
  if (Number.isInteger(bits) && bits >= MIN_BITS && bits <= MAX_BITS) return;
  const value = Math.min(Math.max(Math.round(bits) || MIN_BITS, MIN_BITS), MAX_BITS);
  throw new SpecError({
    path: ["bits"],
    message: `Coefficients must have a whole number of bits from ${MIN_BITS} to ${MAX_BITS}, not ${bits}.`,
    mends: [{ label: `Use ${value} bits`, path: ["bits"], value }],
  });
}

export function checkNotAllZero(taps: readonly number[], path: FieldPath): void {
  if (largestScale(taps, MAX_BITS) < Infinity) return;
  throw new SpecError({ path, message: "Every tap is 0, so the filter would pass nothing." });
}

export function withoutZeroEnds(taps: number[]): number[] {
  let spare = 0;
  while (2 * spare + 2 < taps.length && taps[spare] === 0 && taps[taps.length - 1 - spare] === 0) spare++;
  return taps.slice(spare, taps.length - spare);
}

/** Halves round away from zero, so that taps of opposite sign stay opposite. */
export function roundScaled(tap: number, scale: number): number {
  return tap < 0 ? 0 - Math.round(-tap * scale) : Math.round(tap * scale) + 0;
}

/** The two's-complement width that holds every one of these integers. */
export function signedBits(values: readonly number[]): number {
  const reach = values.reduce((most, value) => Math.max(most, value < 0 ? -value : value + 1), 1);
  let bits = 1;
  for (let held = 1; held < reach; held *= 2) bits++;
  return bits;
}

/** The scale at which the first tap reaches the largest value of `bits`, plus `slack`. */
function fullScale(taps: readonly number[], bits: number, slack = 0): number {
  const half = pow(2, bits - 1);
  return taps.reduce((scale, tap) => Math.min(scale, ((tap > 0 ? half - 1 : half) + slack) / Math.abs(tap)), Infinity);
}

/** The largest scale at which the taps still round into `bits`. */
export function largestScale(taps: readonly number[], bits: number): number {
  return fullScale(taps, bits, 0.499);
}

/** Refuses a range of gains at which the taps would all be 0, or too wide. */
export function checkGain(taps: readonly number[], bits: number, rule: GainRule): void {
  if (typeof rule === "string") return;
  const path = ["gain"];
  const unbound = { label: "Let the gain be chosen", path, value: undefined };
  if (rule.from > rule.to) {
    throw new SpecError({ path, message: `The least gain, ${rule.from}, is above the most, ${rule.to}.` });
  }
  if (taps.every((tap) => roundScaled(tap, rule.to) === 0)) {
    const message = `At a gain of ${rule.to} every tap rounds to 0. The gain multiplies the real taps, and is often some thousands.`;
    throw new SpecError({ path, message, mends: [unbound] });
  }
  const needed = signedBits(taps.map((tap) => roundScaled(tap, rule.from)));
  if (needed <= bits) return;
  const wider = needed <= MAX_BITS ? [{ label: `Use ${needed} bits`, path: ["bits"], value: needed }] : [];
  const message = `At a gain of ${rule.from} the taps need ${needed} bits, but may have only ${bits}.`;
  throw new SpecError({ path, message, mends: [...wider, unbound] });
}

/** Rounds real taps that come with no bands to meet, using as much of `bits` as the gain rule allows. */
export function roundTaps(taps: readonly number[], { bits, gain: rule }: { bits: number; gain: GainRule }): ScaledTaps {
  checkBits(bits);
  const bad = taps.findIndex((tap) => !Number.isFinite(tap));
  if (bad >= 0)
    throw new SpecError({ path: ["taps", bad], message: `Tap ${bad} must be a finite number, not ${taps[bad]}.` });
  checkNotAllZero(taps, ["taps"]);
  checkGain(taps, bits, rule);
  const gain =
    rule === "power-of-two" ? powerOfTwoBelow(largestScale(taps, bits)) : nearestGain(fullScale(taps, bits), rule);
  return { taps: taps.map((tap) => roundScaled(tap, gain)), gain };
}

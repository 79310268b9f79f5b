import type { RealFilter } from "../design/index.ts";
import { symmetryOf } from "../response.ts";
import { SpecError } from "../spec.ts";
import { type GainRule, nearestGain } from "./gain.ts";
import { largestScale, MAX_BITS, roundScaled, type ScaledTaps, signedBits } from "./rounding.ts";

/** A value for each tap that must keep it, and null for the others. The list is centred on the filter's middle. */
export type Locks = readonly (number | null)[];

/** The items in the middle of a list of `length`, which must differ from their number by an even amount. */
export function centred<T>(items: readonly T[], length: number, filler: T): T[] {
  const offset = (length - items.length) / 2;
  return Array.from({ length }, (_, index) => items[index - offset] ?? filler);
}

function fitsLength(locks: Locks, length: number): boolean {
  const overhang = (locks.length - length) / 2;
  const inside = (index: number) => index >= overhang && index < locks.length - overhang;
  return Number.isInteger(overhang) && locks.every((value, index) => value === null || inside(index));
}

export function holdsLocks(taps: readonly number[], locks: Locks): boolean {
  const agrees = (value: number | null, index: number) => value === null || value === taps[index];
  return fitsLength(locks, taps.length) && centred(locks, taps.length, null).every(agrees);
}

export function refuseLocks(message: string): never {
  const path = ["locked"];
  throw new SpecError({ path, message, mends: [{ label: "Unlock them", path, value: undefined }] });
}

/** In a filter of linear phase, a lock holds its mirror image too. */
export function mirroredLocks(locks: Locks, real: readonly number[]): Locks {
  const symmetry = symmetryOf(real);
  if (symmetry === "none") return locks;
  return locks.map((value, index) => {
    const mirror = locks.length - 1 - index;
    const image = locks[mirror];
    if (image === null) return value;
    const wanted = symmetry === "symmetric" ? image : 0 - image;
    if (value === null || value === wanted) return wanted;
    if (mirror === index) refuseLocks(`The centre tap is locked at ${value}, but is 0 in an antisymmetric filter.`);
    return refuseLocks(
      `Taps ${index} and ${mirror} are locked at ${value} and ${image}, but the filter is ${symmetry}.`,
    );
  });
}

/**
 * Rounds real taps at the gain that best explains the locked ones, and puts those in their places.
 * @param usualGain for locks that say nothing of the gain, such as zeros
 */
export function roundAround(
  { taps: real, fixedTaps = [] }: Pick<RealFilter, "taps" | "fixedTaps">,
  locks: Locks,
  { bits = MAX_BITS, gain: rule }: { bits?: number; gain: GainRule },
  usualGain: number,
): ScaledTaps {
  if (!fitsLength(locks, real.length)) {
    refuseLocks(`The locked taps are for a filter of ${locks.length} taps, and do not fit one of ${real.length}.`);
  }
  const locked = centred(mirroredLocks(locks, real), real.length, null);
  const needed = signedBits(locked.map((value) => value ?? 0));
  if (needed > bits) refuseLocks(`The locked taps need ${needed} bits, but the taps may have only ${bits}.`);
  const broken = fixedTaps.find((index) => real[index] === 0 && locked[index]);
  if (broken !== undefined)
    refuseLocks(`Tap ${broken} is locked at ${locked[broken]}, but is 0 in this kind of filter.`);

  const agreement = real.reduce((sum, tap, index) => sum + tap * (locked[index] ?? 0), 0);
  const energy = real.reduce((sum, tap, index) => sum + (locked[index] ? tap * tap : 0), 0);
  const largest = largestScale(real, bits);
  const nearest = nearestGain(Math.min(agreement > 0 ? agreement / energy : usualGain, largest), rule);
  const gain = rule === "power-of-two" && nearest > largest ? nearest / 2 : nearest;
  const taps = real.map((tap, index) => locked[index] ?? roundScaled(tap, gain));
  if (taps.every((tap) => tap === 0)) refuseLocks("With these locks every tap is 0, so the filter would pass nothing.");
  return { taps, gain };
}

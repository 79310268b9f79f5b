// Changes to the user's own banks.
import type { LiftingStep, ZeroSplit } from "@tapsmith/dsp";
import { tidy } from "../../../kit/quantity.ts";

const MOST_NEIGHBOURS = 32;

/** A step of the other kind, which changes nothing until it is given a constant. */
export function nextStep(steps: readonly LiftingStep[]): LiftingStep {
  const taps = [0, 0];
  return steps.at(-1)?.kind === "predict" ? { kind: "update", from: -1, taps } : { kind: "predict", from: 0, taps };
}

/** Grows or shrinks at both ends by turns, so that a symmetric step stays centred. */
export function withNeighbours(step: LiftingStep, wanted: number): LiftingStep {
  const length = Math.min(MOST_NEIGHBOURS, Math.max(1, Math.round(wanted)));
  const before = Math.floor(length / 2) - Math.floor(step.taps.length / 2);
  return { ...step, from: step.from - before, taps: Array.from({ length }, (_, k) => step.taps[k - before] ?? 0) };
}

/** The same angle, from -180 to 180 degrees. */
export function wrappedAngle(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

/** How far the angles' sum is from keeping DC out of the high band. */
export function angleExcess(angles: readonly number[]): number {
  return wrappedAngle(2 * angles.reduce((sum, angle) => sum + angle, -45)) / 2;
}

/** @param holdsSum the last of the other angles then gives way */
export function withAngle(angles: readonly number[], index: number, degrees: number, holdsSum: boolean): number[] {
  const turned = angles.with(index, degrees);
  const other = angles.findLastIndex((_, each) => each !== index);
  if (!holdsSum || other < 0) return turned;
  return turned.with(other, tidy(wrappedAngle(angles[other] + angles[index] - degrees), 15));
}

/** Daubechies' own choice: of each pair of mirror images, analysis takes the one outside the unit circle. */
export function daubechiesSplit(order: number): ZeroSplit {
  return { order, atNyquist: order, zeros: Array.from({ length: Math.floor(order / 2) }, (_, k) => 2 * k + 1) };
}

/** Sends a zero to the other filter; left out, one of those at z = -1. */
export function withZeroMoved(split: ZeroSplit, toAnalysis: boolean, zero?: number, withMirror = false): ZeroSplit {
  if (zero === undefined) {
    return { ...split, atNyquist: Math.min(2 * split.order, Math.max(0, split.atNyquist + (toAnalysis ? 1 : -1))) };
  }
  const moved = withMirror ? [zero, zero ^ 1] : [zero];
  const kept = split.zeros.filter((each) => !moved.includes(each));
  return { ...split, zeros: toAnalysis ? [...kept, ...moved].sort((a, b) => a - b) : kept };
}

import { type Bank, FILTER_NAMES, mapFilters, scaledBy, total } from "./bank.ts";

/**
 * With even[n] = x[2n] and odd[n] = x[2n+1], a predict step adds the sum of taps[k] even[n + from + k] to odd[n], and
 * an update step adds the sum of taps[k] odd[n + from + k] to even[n].
 */
export interface LiftingStep {
  readonly kind: "predict" | "update";
  readonly from: number;
  readonly taps: readonly number[];
  /** On integers that sum is rounded to the nearest; a tie goes up unless this says otherwise. */
  readonly ties?: "up" | "down";
}

/** After the steps, the even samples times `gains[0]` are the low band, and the odd ones times `gains[1]` the high. */
export interface Lifting {
  readonly form: "lifting";
  readonly steps: readonly LiftingStep[];
  readonly gains: readonly [low: number, high: number];
  /** What the inverse multiplies by first: the reciprocals, until they are quantised. */
  readonly inverseGains: readonly [low: number, high: number];
}

export function liftingOf(steps: readonly LiftingStep[], low = 1, high = 1): Lifting {
  return { form: "lifting", steps, gains: [low, high], inverseGains: [1 / low, 1 / high] };
}

/** The lane that a step changes: 0 for the even samples, 1 for the odd ones. */
export const targetLane = ({ kind }: LiftingStep): 0 | 1 => (kind === "predict" ? 1 : 0);

/** The steps that undo these, in exact arithmetic. */
export function undoingSteps(steps: readonly LiftingStep[]): LiftingStep[] {
  return steps.toReversed().map((step) => ({ ...step, taps: scaledBy(step.taps, -1) }));
}

function tapDistances({ kind, from, taps }: LiftingStep): number[] {
  return taps.map((_, k) => 2 * (from + k) + (kind === "predict" ? -1 : 1));
}

/** How far, in samples, a chain of steps can carry a value. */
export function liftingReach(steps: readonly LiftingStep[]): number {
  return total(steps.map((step) => Math.max(...tapDistances(step).map(Math.abs))));
}

/** Where a position falls when a signal of two samples or more is mirrored about its end samples. */
export function reflected(position: number, length: number): number {
  const folded = Math.abs(position) % (2 * length - 2);
  return folded < length ? folded : 2 * length - 2 - folded;
}

/** For each tap, the position that it reads for the sample at `target`. Every step mirrors the frame's ends anew. */
export function stepSources(step: LiftingStep, target: number, length: number): number[] {
  return tapDistances(step).map((distance) => reflected(target + distance, length));
}

function applySteps(steps: readonly LiftingStep[], signal: readonly number[]): number[] {
  const y = [...signal];
  for (const step of steps) {
    for (let target: number = targetLane(step); target < y.length; target += 2) {
      y[target] += stepSources(step, target, y.length).reduce((sum, source, k) => sum + step.taps[k] * y[source], 0);
    }
  }
  return y;
}

/** One level in place, as JPEG 2000 does it: the low band ends at the even positions. One sample passes unchanged. */
export function lift({ steps, gains }: Lifting, signal: readonly number[]): number[] {
  return signal.length < 2 ? [...signal] : applySteps(steps, signal).map((value, at) => value * gains[at % 2]);
}

export function unlift({ steps, inverseGains }: Lifting, bands: readonly number[]): number[] {
  if (bands.length < 2) return [...bands];
  const unscaled = bands.map((value, at) => value * inverseGains[at % 2]);
  return applySteps(undoingSteps(steps), unscaled);
}

/** The four filters that the steps amount to, from their responses to impulses. */
export function liftingBank(lifting: Lifting): Bank {
  const half = liftingReach(lifting.steps) + 2;
  const centre = 4 * half;
  const impulse = (at: number) => Array.from({ length: 2 * centre }, (_, position) => (position === at ? 1 : 0));
  const analysed = [0, 1].map((lane) => lift(lifting, impulse(centre + lane)));
  const filter = (tap: (k: number) => number) => Array.from({ length: 2 * half }, (_, k) => tap(k) + 0);
  const analysis = (band: number) =>
    filter((k) => {
      const lane = (half - k) & 1;
      return analysed[lane][centre + band + lane - half + k];
    });
  const synthesis = (band: number) => {
    const response = unlift(lifting, impulse(centre + band));
    return filter((k) => response[centre + k - half + 1]);
  };
  const wide = { decLo: analysis(0), decHi: analysis(1), recLo: synthesis(0), recHi: synthesis(1) };
  const isSpare = (k: number) => FILTER_NAMES.every((name) => wide[name][k] === 0 && wide[name].at(-1 - k) === 0);
  let spare = 0;
  while (spare < half - 1 && isSpare(spare)) spare++;
  return mapFilters(wide, (taps) => taps.slice(spare, taps.length - spare));
}

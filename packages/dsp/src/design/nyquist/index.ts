import { rippleGrid } from "../../peaks.ts";
import { responseOf } from "../../response.ts";
import type { Finding, Mask } from "../../spec.ts";
import { targetsOf, wantsGain } from "../../target.ts";
import { measure, weightedError } from "../../verdict.ts";
import { refuse } from "../../wording.ts";
import { equiripple } from "../equiripple/index.ts";
import type { Draft, Method, Request } from "../method.ts";
import { sinc } from "../pulses.ts";
import { type Adjustment, WINDOWS } from "../window/shapes.ts";
import { bestSetting } from "../window/tune.ts";
import { designHalfBand } from "./half-band.ts";
import { levelled } from "./minimax.ts";
import { checkSides, fixedTapsOf, passGain, zeroEndWarnings } from "./structure.ts";

/** The low-pass filter with the least weighted peak error among those whose every L-th tap is 0. */
export interface NyquistSpec extends Request {
  readonly method: "nyquist";
  /** L. Left out: the one that puts the cutoff, the sample rate over 2 L, nearest the middle of the transition. */
  readonly zeroSpacing?: number;
}

/** Levelling takes length cubed steps, so longer filters stay as the window gives them. */
const LONGEST_LEVELLED = 1023;

function spacingOf({ zeroSpacing, bands, sampleRate }: NyquistSpec): number {
  if (zeroSpacing !== undefined) return zeroSpacing;
  const passEnd = bands.findLast(wantsGain)?.to ?? 0;
  const stopStart = bands.find((band) => !wantsGain(band))?.from ?? 0;
  return Math.max(2, Math.round(sampleRate / (passEnd + stopStart)));
}

/** A sinc has the zeros already, and any window keeps them. */
function windowedSinc(mask: Mask, length: number, spacing: number): number[] {
  const { values, adjustment } = WINDOWS.kaiser;
  const ideal = Array.from({ length }, (_, n) => sinc(Math.abs(n - (length - 1) / 2) / spacing));
  const tapsAt = (beta: number): number[] =>
    values(length, beta).map((value, n) => (passGain(mask) * value * ideal[n]) / spacing + 0);
  return tapsAt(bestSetting(mask, adjustment as Adjustment, tapsAt));
}

/** Moves the free taps to where the peak error is least. */
function improved(mask: Mask, start: readonly number[], spacing: number): { taps: number[]; iterations: number } {
  const centre = (start.length - 1) / 2;
  const amplitude = responseOf(start);
  const density = start.length < 256 ? 24 : 10;
  const samples = targetsOf(mask).flatMap(({ from, to, gain, weight }) =>
    rippleGrid(from, to, start.length, density).map((f) => ({ frequency: f, weight, error: amplitude(f) - gain })),
  );
  const lags = Array.from({ length: centre }, (_, k) => k + 1).filter((lag) => lag % spacing !== 0);
  const { amounts, iterations } = levelled(samples, lags);
  const taps = [...start];
  lags.forEach((lag, k) => {
    taps[centre - lag] += amounts[k] / 2;
    taps[centre + lag] += amounts[k] / 2;
  });
  return { taps, iterations };
}

function design(spec: NyquistSpec, length: number): Draft {
  const spacing = spacingOf(spec);
  const settled = spec.zeroSpacing === undefined ? { zeroSpacing: spacing } : {};
  if (spacing === 2) return { ...designHalfBand(spec, length), settled };
  const taps = windowedSinc(spec, length, spacing);
  const draft = { taps, converged: true, iterations: 0, fixedTaps: fixedTapsOf(length, spacing), settled };
  if (length === 1 || length > LONGEST_LEVELLED) return draft;
  const better = improved(spec, taps, spacing);
  const errorOf = (each: number[]): number => weightedError(spec, measure(spec, each));
  return errorOf(better.taps) < errorOf(taps) ? { ...draft, ...better } : draft;
}

function check(spec: NyquistSpec): void {
  equiripple.check(spec);
  if (spec.bands.every(wantsGain)) refuse(["bands"], "A Nyquist filter needs a stop band above its pass band.");
  const spacing = spacingOf(spec);
  checkSides(spec, spec.sampleRate / (2 * spacing), true, `A Nyquist filter with a zero every ${spacing} taps`);
}

function warnings(spec: NyquistSpec, draft: Draft): Finding[] {
  const message = `Beyond ${LONGEST_LEVELLED} taps a Nyquist filter comes from a Kaiser window. Its zeros are exact, but its ripples are not level, which costs some taps.`;
  const unlevelled = draft.taps.length > LONGEST_LEVELLED && spacingOf(spec) > 2;
  return [...zeroEndWarnings(draft), ...(unlevelled ? [{ path: ["length"], message }] : [])];
}

export const nyquist: Method<NyquistSpec> = { design, check, warnings, centreTap: "needed" };

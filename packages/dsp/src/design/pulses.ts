// Pulse shapes for modems. Each is a formula in time, counted in symbols; bands only judge the result.
import { cosPi, exp, sinPi } from "../plain-math.ts";
import type { Finding } from "../spec.ts";
import { type Draft, MAX_TAPS, type Method, type Request } from "./method.ts";

interface PulseSpec extends Request {
  /** It need not be whole. */
  readonly samplesPerSymbol: number;
  /** Whether the taps are made to sum to exactly 1, as those of the endless pulse do. */
  readonly scaled: boolean;
}

export interface RaisedCosineSpec extends PulseSpec {
  readonly method: "raised-cosine" | "root-raised-cosine";
  /** The excess bandwidth, 0 to 1. */
  readonly rollOff: number;
}

export interface GaussianSpec extends PulseSpec {
  readonly method: "gaussian";
  /** The 3 dB bandwidth times the symbol's duration. */
  readonly bandwidthTime: number;
}

const RAISED_COSINE_SYMBOLS = 8;
/** The tails are then below 1 / 2,900 of the peak. */
const GAUSSIAN_DEVIATIONS = 4;

export function sinc(x: number): number {
  return x === 0 ? 1 : sinPi(x) / (Math.PI * x);
}

// The textbook formulas divide 0 by 0 at some times, and lose digits near them. These forms in sinc do neither.

function raisedCosineAt(time: number, { rollOff }: RaisedCosineSpec): number {
  return (Math.PI / 4) * sinc(time) * (sinc(rollOff * time + 0.5) + sinc(rollOff * time - 0.5));
}

function rootRaisedCosineAt(time: number, { rollOff }: RaisedCosineSpec): number {
  const skirt = (side: number): number => cosPi(time + side) * sinc(rollOff * time + side);
  return (1 - rollOff) * sinc((1 - rollOff) * time) + rollOff * (skirt(0.25) + skirt(-0.25));
}

/** In symbols. */
function standardDeviation({ bandwidthTime }: GaussianSpec): number {
  return Math.sqrt(Math.LN2) / (2 * Math.PI * bandwidthTime);
}

function gaussianAt(time: number, spec: GaussianSpec): number {
  const sigma = standardDeviation(spec);
  return exp((-time * time) / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI));
}

function outOfReach(): Finding {
  const message =
    `No length up to ${MAX_TAPS} taps meets these limits. The pulse's own settings fix its spectrum, and the bands ` +
    "only check it. Move the bands to where the pulse passes and stops, loosen them, or set the length.";
  return { path: ["bands"], message, mends: [{ label: "Remove the bands", path: ["bands"], value: undefined }] };
}

/**
 * @param shape a pulse with an area of 1
 * @param reach how many symbols to keep on either side of the centre, unless the length is set
 */
function pulse<Spec extends PulseSpec>(
  shape: (time: number, spec: Spec) => number,
  reach: (spec: Spec) => number,
): Method<Spec> {
  function design(spec: Spec, length: number): Draft {
    const { samplesPerSymbol, scaled } = spec;
    const samples = Array.from({ length }, (_, n) => shape(Math.abs(n - (length - 1) / 2) / samplesPerSymbol, spec));
    const divisor = (scaled && samples.reduce((sum, sample) => sum + sample)) || samplesPerSymbol;
    return { taps: samples.map((sample) => sample / divisor + 0), converged: true, iterations: 0, keepsShape: true };
  }
  const usualLength = (spec: Spec): number =>
    Math.min(2 * Math.ceil(reach(spec) * spec.samplesPerSymbol) + 1, MAX_TAPS - 1);
  return { design, usualLength, outOfReach, centreTap: "preferred", onlyJudged: true, erratic: true };
}

export const raisedCosine = pulse(raisedCosineAt, () => RAISED_COSINE_SYMBOLS / 2);
export const rootRaisedCosine = pulse(rootRaisedCosineAt, () => RAISED_COSINE_SYMBOLS / 2);
export const gaussian = pulse(gaussianAt, (spec) => GAUSSIAN_DEVIATIONS * standardDeviation(spec));

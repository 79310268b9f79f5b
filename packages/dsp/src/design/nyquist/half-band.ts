import type { Band, Mask } from "../../spec.ts";
import { targetsOf, wantsGain } from "../../target.ts";
import { tidy } from "../../wording.ts";
import { equiripple } from "../equiripple/index.ts";
import { padded } from "../linear-phase.ts";
import type { Draft, Method, Request } from "../method.ts";
import { checkSides, fixedTapsOf, passGain, zeroEndWarnings } from "./structure.ts";

/** The equiripple low-pass or high-pass filter whose every other tap is 0. */
export interface HalfBandSpec extends Request {
  readonly method: "half-band";
}

function passesBelow({ bands, sampleRate }: Mask): boolean {
  const passBand = bands.find(wantsGain) ?? bands[0];
  return bands.length > 1 ? wantsGain(bands[0]) : passBand.from + passBand.to < sampleRate / 2;
}

/**
 * The taps that are not fixed make a filter of their own at half the rate, with a single pass band (Vaidyanathan and
 * Nguyen, 1987). The error mirrors about a quarter of the rate, so the bands are folded there and the stricter counts.
 */
function prototypeOf(mask: Mask): Mask {
  const folded = targetsOf(mask).map(({ from, to, weight }) => {
    const [low, high] = to < 0.25 ? [from, to] : [0.5 - to, 0.5 - from];
    return { from: tidy(2 * low, 12), to: tidy(2 * high, 12), weight };
  });
  const edges = [...new Set(folded.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const gain = passGain(mask) / 2;
  const pieces = edges.slice(1).flatMap((to, index): Band[] => {
    const from = edges[index];
    const weights = folded.filter((band) => band.from <= from && band.to >= to).map(({ weight }) => weight);
    return weights.length > 0 ? [{ from, to, gain, weight: Math.max(...weights) }] : [];
  });
  return { sampleRate: 1, type: "multiband", bands: pieces };
}

const freeTapsIn = (length: number): number => 2 * Math.floor((length + 1) / 4);

export function designHalfBand(mask: Mask, length: number): Draft {
  const centre = passGain(mask) / 2;
  const fixedTaps = fixedTapsOf(length, 2);
  if (length === 1) return { taps: [centre], converged: true, iterations: 0, fixedTaps };
  const { taps: free, usefulLength, ...evidence } = equiripple.design(prototypeOf(mask), freeTapsIn(length));
  const sign = passesBelow(mask) ? 1 : -1;
  const spread = free.flatMap((tap) => [sign * tap + 0, 0]).slice(0, -1);
  const draft = { ...evidence, taps: padded(spread.with(free.length - 1, centre), length), fixedTaps };
  return usefulLength === undefined ? draft : { ...draft, usefulLength: 2 * usefulLength - 1 };
}

export const halfBand: Method<HalfBandSpec> = {
  centreTap: "needed",
  design: designHalfBand,
  check(spec) {
    equiripple.check(spec);
    checkSides(spec, spec.sampleRate / 4, passesBelow(spec), "A half-band filter");
  },
  errorBound: (spec, length, threshold) =>
    length === 1 ? 0 : equiripple.errorBound(prototypeOf(spec), freeTapsIn(length), threshold),
  warnings: (_, draft) => zeroEndWarnings(draft),
};

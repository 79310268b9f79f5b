import { type DwtRequest, periodicBandRanges } from "@tapsmith/cores";
import { decompose, levelLengths, type Taps } from "@tapsmith/dsp";
import type { FrameSources } from "../frame-software.ts";
import type { FrameTransform } from "../framed.ts";
import { bandOrder } from "../layout.ts";
import { analyse } from "../polyphase/convolution.ts";
import { worstError } from "../polyphase/index.ts";

/** A forward core that convolves a periodic frame. */
export interface Periodic extends Pick<FrameTransform, "layout" | "order"> {
  /** One for each mode, all of one length. Where there are several, a frame of the software models starts with its mode. */
  readonly banks: readonly Taps[];
  /** The samples by which each level's window lies ahead of PyWavelets'. */
  readonly ahead: number;
  /** Define the layout: a list `ORDER`, and `int band_at(int k)`. */
  readonly orderSources: FrameSources;
}

export const INVERSE_FACT = [
  "Inverse",
  "there is no inverse core. The Python model's inverse() takes a frame's outputs back to its samples",
] as const;

export const periodicLengths = ({ size, levels }: DwtRequest): number[] =>
  levelLengths(size[0], levels, 0, "periodization");

function roundTripBound(request: DwtRequest<Taps>): number {
  const peaks = periodicBandRanges(request.structure, request).map(({ low }) =>
    Math.max(-Number(low.min), Number(low.max)),
  );
  return worstError(request, peaks);
}

/** @param ideal the mode's bank, unquantised */
export function periodicTransform(
  request: DwtRequest<Taps>,
  { banks, ahead, layout, order }: Periodic,
  mode: number,
  ideal: Taps,
): Omit<FrameTransform, "sources"> {
  const bank = banks[mode];
  const lengths = periodicLengths(request);
  const { interleaved } = bandOrder(Array.from(layout), request.levels);
  return {
    ...{ layout, order },
    forward: (samples) => interleaved(analyse(bank, lengths, "periodization", samples, bank.decLo.length / 2 + ahead)),
    ideal(frame) {
      const bands: Float64Array[] = [Float64Array.from(frame)];
      while (bands.length <= request.levels) {
        const turned = bands[0].map((_, k, x) => x[(k + ahead) % x.length]);
        bands.splice(0, 1, ...decompose(ideal, turned, 1, "periodization"));
      }
      return interleaved<number>(bands);
    },
    worstError: Math.max(...banks.map((structure) => roundTripBound({ ...request, structure }))),
  };
}

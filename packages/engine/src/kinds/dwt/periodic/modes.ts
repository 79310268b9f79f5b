// A core whose `s_axis_tuser` chooses each frame's bank.
import type { Fact } from "../../hardware.ts";
import { inFrames } from "../framed.ts";
import type { DwtModel } from "../model.ts";

const MODES: Fact = [
  "Modes",
  "s_axis_tuser beside a frame's first sample chooses its bank: 0 for the taps above, and 1 for LeGall 5/3 as a " +
    "convolution, without JPEG 2000's roundings. In the software models a frame is its mode and then its samples",
];

/** 0, 1, 1, 0 over and over, so that each mode follows itself and the other. */
export const benchMode = (frame: number): number => ((frame + 1) >> 1) % 2;

/** One mode's model, with a bench that takes both in turn. A frame has `length` samples. */
export function withModes(modes: readonly DwtModel[], simulated: number, length: number): DwtModel {
  const { behaviour, facts, ...model } = modes[simulated];
  const withMode = (transfer: number, transfers: number, mode: number) =>
    (behaviour.sideband?.(transfer, transfers) ?? 0) + 2 * mode;
  return {
    ...model,
    facts: [...facts, MODES],
    behaviour: { ...behaviour, sideband: (transfer, transfers) => withMode(transfer, transfers, simulated) },
    bench: {
      // After a frame's first sample tuser is wrong, as the core must ignore it.
      sideband: (transfer, transfers) =>
        withMode(transfer, transfers, benchMode(Math.floor(transfer / length)) ^ Number(transfer % length > 0)),
      model: (samples) => inFrames(samples, length, 0n).flatMap((frame, k) => modes[benchMode(k)].model(frame)),
      softwareInput: (samples) => inFrames(samples, length, 0n).flatMap((frame, k) => [BigInt(benchMode(k)), ...frame]),
    },
  };
}

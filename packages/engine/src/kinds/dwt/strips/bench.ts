// What the bundle's bench sends to a core that needs a whole frame before it gives anything.
import { inputRange } from "@tapsmith/cores";
import { areaOf, mergeTrees, type Trees } from "@tapsmith/dsp";
import { noise } from "../../../simulation/samples.ts";
import type { Generated } from "../model.ts";

/** Fewer frames are sent where each takes more clocks than these. */
const MOST_CLOCKS = { four: 20_000, two: 200_000 };

export function benchFrames({ request, core }: Generated): number {
  const clocks = core.clocksPerInput * areaOf(request.size);
  return clocks <= MOST_CLOCKS.four ? 4 : clocks <= MOST_CLOCKS.two ? 2 : 1;
}

/** A frame comes in at once and then the input waits, so a few frames do not show the mean rate. */
export function benchPace({ request, core }: Generated, frames: number): number {
  const length = areaOf(request.size);
  const { firstFrameClocks = 0, clocksPerInput } = core;
  const clockOf = (input: number) => {
    const frame = Math.floor(input / length);
    return (input % length) + (frame > 0 ? firstFrameClocks + (frame - 1) * clocksPerInput * length : 0);
  };
  // The bench skips the first quarter.
  const [from, to] = [(frames * length) >> 2, frames * length - 1];
  return (clockOf(to) - clockOf(from)) / (to - from);
}

/** The weight of each sample in one coefficient of the first tree. */
function weightsOf(trees: Trees, place: number): Float64Array {
  const bankAt: Trees["bankAt"] = (...where) => {
    const bank = trees.bankAt(...where);
    return { ...bank, recLo: bank.decLo.toReversed(), recHi: bank.decHi.toReversed() };
  };
  const impulse = new Float64Array(areaOf(trees.size));
  impulse[place] = 1;
  return mergeTrees({ ...trees, count: 1, bankAt }, impulse);
}

/**
 * Frames that take the last level's first approximation or detail to an extreme, with noise wherever that leaves room.
 * The second is noise alone, as a small frame has no such room.
 */
export function limitFrames({ request }: Generated, treesOf: (frame: number) => Trees, frames: number): bigint[] {
  const { size, levels, samples } = request;
  const { min, max } = inputRange(samples);
  const length = areaOf(size);
  const detail = (size.length === 2 ? size[0] + 1 : 1) << (levels - 1);
  const extremes = [{ place: 0, sign: 1 }, undefined, { place: detail, sign: -1 }, { place: 0, sign: -1 }];
  const weights = extremes.slice(0, frames).map((extreme, frame) => {
    return extreme && weightsOf(treesOf(frame), extreme.place).map((weight) => extreme.sign * weight);
  });
  return noise(samples, frames * length).map((random, at) => {
    const weight = weights[Math.floor(at / length)]?.[at % length] ?? 0;
    return weight === 0 ? random : weight > 0 ? max : min;
  });
}

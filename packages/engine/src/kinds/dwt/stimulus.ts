import { type DwtTask, inputRange } from "@tapsmith/cores";
import { bankOf, liftedLengths, reconstruct } from "@tapsmith/dsp";
import { noise } from "../../simulation/samples.ts";

/** Enough samples to see a steady rate on short frames, and few enough for Icarus on long ones. */
const LEAST_SAMPLES = 600;
const MOST_SAMPLES = 6000;
const PAUSED_FRAMES = 80;

/** The weight of each sample in the middle coefficient of a band, as `decompose` numbers them. */
export function weightsOf({ structure, size: [length], levels }: DwtTask, band: number): Float64Array {
  const bank = bankOf(structure);
  const transposed = { ...bank, recLo: bank.decLo.toReversed(), recHi: bank.decHi.toReversed() };
  const lengths = liftedLengths(length, levels).slice(1).reverse();
  const bands = [lengths[0], ...lengths].map((count) => new Float64Array(count));
  bands[band][bands[band].length >> 1] = 1;
  return reconstruct(transposed, bands, length, "periodization");
}

/**
 * Frames of samples that take a 1-D transform to its limits, the most telling first.
 * @param clocksPerInput a core that pauses between frames needs more of them to show its mean rate
 */
export function limitFrames(task: DwtTask, clocksPerInput = 1): bigint[][] {
  const [length] = task.size;
  const { min, max } = inputRange(task.samples);
  const frame = (isHigh: (at: number) => boolean) => Array.from({ length }, (_, at) => (isHigh(at) ? max : min));
  const least = Math.max(LEAST_SAMPLES, length * Math.ceil(PAUSED_FRAMES * (1 - 1 / clocksPerInput)));
  const random = noise(task.samples, least + length);
  const noisy = (index: number) => random.slice(index * length, (index + 1) * length);
  const worstSigns = (band: number, sign: number) => () => {
    const weights = weightsOf(task, band);
    return frame((at) => (weights[at] === 0 ? random[at] % 2n === 0n : sign * weights[at] > 0));
  };
  const makers = [
    () => noisy(0),
    worstSigns(0, -1),
    worstSigns(1, 1),
    () => frame(() => false),
    () => frame((at) => at % 2 === 0),
    () => Array.from({ length }, (_, at) => (at === length >> 1 ? max : 0n)),
    worstSigns(0, 1),
    ...Array.from({ length: task.levels }, (_, index) => worstSigns(index + 1, -1)),
  ];
  const frames = makers.slice(0, Math.max(2, Math.floor(MOST_SAMPLES / length))).map((make) => make());
  for (let index = 1; frames.length * length < least; index++) frames.push(noisy(index));
  return frames;
}

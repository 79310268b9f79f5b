import { type FirTask, type InputFormat, inputRange, type Truncation } from "@tapsmith/cores";
import { requantise } from "../../simulation/requantise.ts";
import { noise } from "../../simulation/samples.ts";
import { originOf, outputCount } from "./rate.ts";

/** The sum of each output's products, from a history of zeros. */
function convolve(
  { taps, rate }: FirTask,
  samples: readonly bigint[],
  product: (k: number, x: bigint) => bigint,
): bigint[] {
  return Array.from({ length: outputCount(rate, samples.length) }, (_, output) => {
    const { newest, firstTap } = originOf(rate, output);
    let sum = 0n;
    for (let k = firstTap, at = newest; k < taps.length && at >= 0; k += rate.interpolate, at -= rate.channels) {
      if (samples[at] !== 0n) sum += product(k, samples[at]);
    }
    return sum;
  });
}

/** Plain convolution: what every FIR architecture must give. Where bits are cut, it checks that the result is faithful. */
export function firModel(task: FirTask, truncation: Truncation | undefined, samples: readonly bigint[]): bigint[] {
  const taps = task.taps.map(BigInt);
  const exact = convolve(task, samples, (k, x) => taps[k] * x);
  if (!truncation) return exact.map((sum) => requantise(sum, task.output));

  const cuts = truncation.cuts.map(BigInt);
  const cut = (k: number, x: bigint) =>
    taps[k] < 0n ? -(((-taps[k] * x) >> cuts[k]) << cuts[k]) : ((taps[k] * x) >> cuts[k]) << cuts[k];
  const dropped = BigInt(task.output.droppedBits);
  return convolve(task, samples, cut).map((sum, output) => {
    const kept = ((sum + truncation.bias) >> dropped) << dropped;
    const error = kept - exact[output];
    if ((error < 0n ? -error : error) >> dropped > 0n)
      throw new Error(`Output ${output} is not faithful. This is a fault in Tapsmith.`);
    return requantise(kept, task.output);
  });
}

/** The two sign patterns that drive every partial sum to its limits. */
function extremes(taps: readonly number[], input: InputFormat): bigint[][] {
  const { min, max } = inputRange(input);
  const highest = taps.toReversed().map((tap) => (tap > 0 ? max : min));
  return [highest, highest.map((sample) => min + max - sample)];
}

/** Of an interpolator's many branches, the worst signs are tried for so many. */
const BRANCHES_TRIED = 4;

/** For one channel, from reset or after a whole number of periods: inputs that drive outputs to both their limits. */
export function worstSigns({ taps, rate, input }: Omit<FirTask, "output">): bigint[] {
  const single = { ...rate, channels: 1 };
  const samples: bigint[] = [];
  for (let branch = 0; branch < Math.min(rate.interpolate, BRANCHES_TRIED); branch++) {
    const { firstTap } = originOf(single, branch);
    for (const pattern of extremes(
      taps.filter((_, k) => k % rate.interpolate === firstTap),
      input,
    )) {
      // The pattern must end on a sample that this branch's output follows.
      while ((samples.length + pattern.length - 1 - originOf(single, branch).newest) % rate.decimate !== 0)
        samples.push(0n);
      samples.push(...pattern);
    }
  }
  return samples;
}

/** Checking takes the square of the length. Past this, the worst signs alone do, as they too meet every tap in turn. */
const LONGEST_FULLY_TRIED = 256;

/** An impulse, the worst signs, the lowest value held, and noise. Channels after the first get noise throughout. */
export function firStimulus(task: FirTask, lanes: number): bigint[] {
  const { taps, input, rate } = task;
  const { min, max } = inputRange(input);
  const memory = Math.ceil(taps.length / rate.interpolate);
  const impulse = [
    max > 0n ? 1n : -1n,
    ...Array<bigint>(rate.decimate * Math.ceil((memory + 1) / rate.decimate) - 1).fill(0n),
  ];
  const worst = worstSigns(task);
  const chosen = memory > LONGEST_FULLY_TRIED ? worst : [...impulse, ...worst, ...Array<bigint>(memory).fill(min)];
  // A decimator may take its input in bursts, so its rate shows only over many outputs.
  const frames =
    chosen.length +
    Math.max(32 * rate.decimate, Math.ceil(256 / Math.ceil(rate.interpolate / rate.decimate) / rate.channels));
  const samples = noise(input, lanes * Math.ceil(frames / lanes) * rate.channels);
  for (const [frame, sample] of chosen.entries()) samples[frame * rate.channels] = sample;
  return samples;
}

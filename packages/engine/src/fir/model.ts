import { type InputFormat, inputRange, type OutputFormat } from "@tapsmith/cores";
import { requantise } from "../simulation/requantise.ts";
import { noise } from "../simulation/samples.ts";

/** Plain convolution from a history of zeros: what every FIR architecture must give. */
export function firModel(taps: readonly number[], output: OutputFormat, samples: readonly bigint[]): bigint[] {
  const terms = taps.flatMap((tap, delay) => (tap === 0 ? [] : [{ tap: BigInt(tap), delay }]));
  return samples.map((_, n) => {
    let sum = 0n;
    for (const { tap, delay } of terms) if (delay <= n) sum += tap * samples[n - delay];
    return requantise(sum, output);
  });
}

/** The two sign patterns that drive every partial sum to its limits. */
export function worstSigns(taps: readonly number[], input: InputFormat): bigint[] {
  const { min, max } = inputRange(input);
  const highest = taps.toReversed().map((tap) => (tap > 0 ? max : min));
  return [...highest, ...highest.map((sample) => min + max - sample)];
}

/** An impulse, the worst signs, the lowest value held, and noise. */
export function firStimulus(taps: readonly number[], input: InputFormat): bigint[] {
  const { min, max } = inputRange(input);
  return [
    max > 0n ? 1n : -1n,
    ...taps.map(() => 0n),
    ...worstSigns(taps, input),
    ...taps.map(() => min),
    ...noise(input, 256),
  ];
}

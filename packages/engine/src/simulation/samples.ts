import { type InputFormat, inputRange } from "@tapsmith/cores";
import { clamp, Random } from "@tapsmith/rtl";

/** Samples cannot be sent to a core as they are. */
export class SampleError extends Error {
  override readonly name = "SampleError";
}

/** Integer samples, exactly as they are. Throws at the first that the input cannot hold. */
export function exactSamples(samples: Iterable<number | bigint>, input: InputFormat): bigint[] {
  const { min, max } = inputRange(input);
  const checked = Array.from(samples, (sample, index) => {
    const fault = (cause: string) => new SampleError(`Sample ${index + 1} is ${sample}, ${cause}.`);
    if (typeof sample !== "bigint" && !Number.isInteger(sample)) throw fault("which is not a whole number");
    if (sample < min || sample > max) throw fault(`but the ${input.bits}-bit input takes ${min} to ${max}`);
    if (typeof sample !== "bigint" && !Number.isSafeInteger(sample))
      throw fault("which is too large to be read exactly");
    return BigInt(sample);
  });
  if (checked.length === 0) throw new SampleError("There are no samples.");
  return checked;
}

/**
 * Scales a signal to the input's range and rounds it.
 * @param fullScale the level that fills the range; left out, the signal's own peak
 */
export function fittedSamples(samples: Float64Array, input: InputFormat, fullScale?: number): bigint[] {
  const range = inputRange(input);
  const half = (range.max - range.min + 1n) / 2n;
  const peak = fullScale ?? samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const scale = Number(half) / (peak || 1);
  return Array.from(samples, (sample) => clamp(range.min + half + BigInt(Math.round(sample * scale)), range));
}

export function noise(input: InputFormat, count: number): bigint[] {
  const random = new Random(1);
  return Array.from({ length: count }, () => inputRange(input).min + random.bits(input.bits));
}

import { type InputFormat, inputRange } from "@tapsmith/cores";
import type { Signal } from "@tapsmith/formats";
import { Random } from "@tapsmith/rtl";
import { DesignError } from "../design/problems.ts";
import { inputScale, roundedSource, type SampleSource, storedSource } from "./source.ts";

/** Samples cannot be sent to a core as they are. */
export class SampleError extends DesignError {
  constructor(message: string) {
    super([{ path: [], message }]);
  }
}

/** Why the first sample that the input cannot hold does not fit, if there is one. */
export function misfit(samples: ArrayLike<number | bigint>, input: InputFormat): string | undefined {
  const { min, max } = inputRange(input);
  const [least, most] = [Number(min), Number(max)];
  const tooLarge = `but the ${input.bits}-bit input takes ${min} to ${max}`;
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index];
    let cause: string | undefined;
    if (typeof sample === "bigint") cause = sample < min || sample > max ? tooLarge : undefined;
    else if (!Number.isInteger(sample)) cause = "which is not a whole number";
    else if (sample < least || sample > most) cause = tooLarge;
    else if (!Number.isSafeInteger(sample)) cause = "which is too large to be read exactly";
    if (cause) return `Sample ${index + 1} is ${sample}, ${cause}.`;
  }
  return samples.length === 0 ? "There are no samples." : undefined;
}

/** Integer samples, exactly as they are. Throws at the first that the input cannot hold. */
export function exactSource(samples: Iterable<number | bigint>, input: InputFormat): SampleSource {
  const stored = samples instanceof Float64Array ? samples : Array.from(samples);
  const cause = misfit(stored, input);
  if (cause) throw new SampleError(cause);
  return storedSource(stored instanceof Float64Array ? stored : stored.map(BigInt));
}

/** Audio keeps its level, full scale to full scale; any other signal fills the input with its peak. */
export function fittedSource(
  { samples, format, bits }: Pick<Signal, "samples" | "format" | "bits">,
  input: InputFormat,
): { source: SampleSource; note: string } {
  let peak = 0;
  for (let n = 0; n < samples.length; n++) peak = Math.max(peak, Math.abs(samples[n]));
  const [reach, what] =
    bits !== undefined
      ? [Number(1n << BigInt(bits - 1)), `${bits}-bit full scale`]
      : format === "wav" && peak <= 1
        ? [1, "full scale of 1"]
        : [peak || 1, `peak of ${Number(peak.toPrecision(6))}`];
  const { centre, fullScale } = inputScale(input);
  const scale = fullScale / reach;
  const factor = scale < 1 && Number.isInteger(1 / scale) ? `1/${1 / scale}` : Number(scale.toPrecision(6));
  const steps = [
    ...(scale === 1 ? [] : [`scaled by ${factor}`]),
    ...(bits !== undefined && scale >= 1 ? [] : ["rounded"]),
    ...(centre === 0 ? [] : [`raised by ${centre}`]),
  ];
  const done = steps.length > 0 ? steps.join(", ").replace(/, (?=[^,]*$)/, " and ") : "used as they are";
  return {
    source: roundedSource(samples.length, input, () => (n) => centre + samples[n] * scale),
    note: `The samples are ${done}: the file's ${what} fills the ${input.bits}-bit input.`,
  };
}

/** A design at a rate of 2 or less works in fractions of whatever rate it is given. */
export function rateNote(fileRate: number | undefined, designRate: number): string | undefined {
  if (fileRate === undefined || designRate <= 2 || fileRate === designRate) return undefined;
  const ratio = Number((fileRate / designRate).toPrecision(4));
  return (
    `The file's sample rate is ${fileRate} Hz and the design's is ${designRate} Hz. ` +
    `Nothing is resampled, so the bands lie at ${ratio} times their frequencies.`
  );
}

export function noise(input: InputFormat, count: number): bigint[] {
  const random = new Random(1);
  return Array.from({ length: count }, () => inputRange(input).min + random.bits(input.bits));
}

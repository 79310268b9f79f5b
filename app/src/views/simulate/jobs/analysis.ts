import {
  audioRate,
  type Figures,
  inputScale,
  type Job,
  outputRate,
  type Recording,
  record,
  steadySpectrum,
  sweepSpectrum,
  transientSpectrum,
} from "@tapsmith/engine";
import { writeWav } from "@tapsmith/formats";
import { type Curve, outline } from "./outline.ts";
import { type Rig, sourceOf } from "./rig.ts";

/** Which of the output's signals, and which of its ideals. */
export interface Choice {
  readonly signal: number;
  readonly ideal: number;
}

type Traces = "input" | "output" | "error";

export interface Analysis {
  readonly figures: Figures;
  readonly compiled: boolean;
  /** The output samples shown, from the first up to but not including the second. */
  readonly span: readonly [number, number];
  readonly length: number;
  /** Output samples for each input sample. */
  readonly ratio: number;
  readonly curves: Readonly<Record<Traces | "ideal", Curve>>;
  /** In dB against the input's full scale, with the gain taken out, up to half of each one's sample rate. */
  readonly spectra: Readonly<Record<Traces, Float64Array>>;
  /** Whether the samples that the spectra are of have no error at all. */
  readonly exact: boolean;
}

const LONGEST_TRANSFORM = 2 ** 15;
const FIRST_LOOK_SAMPLES = 120;
const AUDIO_BITS = 24;

let kept: { key: string; recording: Recording } | undefined;

function* recorded(rig: Rig, { signal, ideal }: Choice): Job<Recording> {
  const key = `${rig.setup.key} ${signal} ${ideal}`;
  if (kept?.key === key) return kept.recording;
  kept = undefined;
  const recording = yield* record(rig.hardware, sourceOf(rig), signal, rig.hardware.behaviour.ideals()[ideal]);
  kept = { key, recording };
  return recording;
}

function mean(samples: ArrayLike<number>): number {
  let sum = 0;
  for (let n = 0; n < samples.length; n++) sum += samples[n];
  return sum / samples.length;
}

/** What the input's full scale is at the input and at the output. */
function levelsOf({ hardware: { core, behaviour } }: Rig, signal: number) {
  const { centre, fullScale } = inputScale(core.input);
  return { centre, fullScale, outputScale: fullScale * (Math.abs(behaviour.signals[signal].gain) || 1) };
}

/** A steady signal would fill a plot with ink, so it is shown from its start until the user asks for more. */
function firstLook({ setup, hardware }: Rig, length: number): [number, number] {
  const steady = setup.stimulus.id === "tones" || setup.stimulus.id === "noise";
  return [0, steady ? 2 * hardware.behaviour.settling + FIRST_LOOK_SAMPLES : length];
}

function spectraOf(rig: Rig, signal: number, whole: boolean, { input, output, error }: Pick<Recording, Traces>) {
  const { centre, fullScale, outputScale } = levelsOf(rig, signal);
  const shape = whole && input.length <= LONGEST_TRANSFORM ? rig.setup.stimulus.id : undefined;
  // An unsigned signal swings about a level that is no part of it.
  const spectrumOf = (samples: Recording[Traces], scale: number, centred = centre !== 0) => {
    if (shape === "impulse") return transientSpectrum(samples, centre === 0 ? scale : 2 * scale);
    return (shape === "chirp" ? sweepSpectrum : steadySpectrum)(samples, scale, centred ? mean(samples) : 0);
  };
  // A rate change spreads an impulse or a sweep over more or fewer samples, which is no gain.
  const ratio = rig.hardware.behaviour.vectorLength ? 1 : outputRate(rig.hardware, 1);
  const spread = outputScale * (shape === "impulse" ? ratio : shape === "chirp" ? Math.sqrt(ratio) : 1);
  return {
    input: spectrumOf(input, fullScale),
    output: spectrumOf(output, spread),
    error: spectrumOf(error, spread, false),
  };
}

export function* analyse(rig: Rig, request: Choice & { zoom?: readonly [number, number] }): Job<Analysis> {
  const recording = yield* recorded(rig, request);
  const { input, output, error, figures, compiled } = recording;
  const [start, end] = request.zoom ?? firstLook(rig, output.length);
  const from = Math.max(0, Math.min(start, output.length - 2));
  const to = Math.min(output.length, Math.max(end, from + 2));
  const ratio = outputRate(rig.hardware, 1);
  const [first, last] = [Math.floor(from / ratio), Math.min(input.length, Math.ceil(to / ratio))];
  const curves = {
    input: outline((n) => input[n], first, last),
    output: outline((n) => output[n], from, to),
    ideal: outline((n) => output[n] - error[n], from, to),
    error: outline((n) => error[n], from, to),
  };
  yield 1;

  const whole = !request.zoom || to - from === output.length;
  const part = {
    input: input.subarray(first, last),
    output: output.subarray(from, to),
    error: error.subarray(from, to),
  };
  const spectra = spectraOf(rig, request.signal, whole, whole ? recording : part);
  const exact = (whole ? recording : part).error.every((each) => each === 0);
  return { figures, compiled, span: [from, to], length: output.length, ratio, curves, spectra, exact };
}

/** The input or the output as a WAV file to play. The pass band is as loud in one as in the other, and neither clips. */
export function* listen(rig: Rig, request: Choice & { side: "input" | "output" }): Job<Blob> {
  const { input, output } = yield* recorded(rig, request);
  const { centre, fullScale, outputScale } = levelsOf(rig, request.signal);
  const rest = centre === 0 ? 0 : mean(output);
  let peak = 1;
  for (const sample of output) peak = Math.max(peak, Math.abs(sample - rest) / outputScale);
  yield 1;

  const rate = audioRate(rig.hardware, rig.file?.sampleRate);
  const [samples, zero, scale, sampleRate] =
    request.side === "input"
      ? [input, centre, fullScale, rate]
      : [output, rest, outputScale, outputRate(rig.hardware, rate)];
  const factor = (2 ** (AUDIO_BITS - 1) - 1) / (scale * peak);
  const words = new Int32Array(samples.length).map((_, n) => Math.round((samples[n] - zero) * factor));
  return new Blob([writeWav(words, { sampleRate, bits: AUDIO_BITS }) as BlobPart], { type: "audio/wav" });
}

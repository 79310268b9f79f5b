// From the transform of one frame to all that the engine needs to know of a core that takes frame after frame.
import { inputRange } from "@tapsmith/cores";
import { bandNames } from "@tapsmith/dsp";
import { clamp } from "@tapsmith/rtl";
import type { Behaviour, Follower } from "../../simulation/behaviour.ts";
import { requantise } from "../../simulation/requantise.ts";
import { noise } from "../../simulation/samples.ts";
import type { Fact } from "../hardware.ts";
import { type FrameSources, frameSoftware } from "./frame-software.ts";
import type { DwtModel, Generated } from "./model.ts";
import { limitFrames } from "./stimulus.ts";

/** A plain integer model of both directions. It works in the unit of the bands throughout. */
export interface FrameTransform {
  /** For each coefficient in the order of transfer, its `tuser`: 0 for the approximation, or else its level. */
  readonly layout: ArrayLike<number>;
  /** The name of the band that each `tuser` stands for, where the bands are not those of a signal. */
  readonly users?: readonly string[];
  /** The words of a frame on the side of the samples, where padding makes them more than its size. */
  readonly sampleWords?: number;
  /** A sentence on that order. */
  readonly order: string;
  forward(samples: readonly bigint[]): bigint[];
  /** Left out by an architecture that is forward only. */
  inverse?(coefficients: readonly bigint[]): bigint[];
  /** The core's direction, with the unquantised bank and no rounding. */
  ideal(frame: readonly number[]): ArrayLike<number>;
  /** The most by which `inverse` can miss what `forward` was given. */
  readonly worstError: number;
  readonly sources: FrameSources;
  /** Only for a core that takes its frames as one endless signal. */
  readonly stream?: {
    /** So many of the words before a frame, zeros after reset, are put in front of it. They give no results. */
    readonly history: number;
    /** The samples by which the round trip lags. */
    readonly delay: number;
  };
}

/** The words of a frame at the core's input and output. */
type Lengths = readonly [inputs: number, outputs: number];

/** Each with its history in front. The last frame is filled with zeros. */
export function inFrames<Word>(words: readonly Word[], length: number, zero: Word, history = 0): Word[][] {
  return Array.from({ length: Math.ceil(words.length / length) }, (_, frame) =>
    Array.from({ length: history + length }, (_, at) => words[frame * length - history + at] ?? zero),
  );
}

function frameByFrame(
  length: number,
  inputs: number,
  history: number,
  run: (frame: number[]) => number[],
): Follower<Float64Array> {
  const waiting: number[] = [];
  let past = Array<number>(history).fill(0);
  const next = (frame: number[]) => {
    const words = past.concat(frame);
    past = words.slice(length);
    return run(words);
  };
  let left = inputs;
  return (piece) => {
    for (const word of piece) waiting.push(word);
    left -= piece.length;
    const complete = waiting.splice(0, waiting.length - (left > 0 ? waiting.length % length : 0));
    return Float64Array.from(inFrames(complete, length, 0).flatMap(next));
  };
}

/** The name of the band that each `tuser` stands for. */
const bandsByUser = (levels: number) => bandNames(levels).map((_, user, names) => names[user && levels + 1 - user]);

function behaviourOf({ request, core }: Generated, transform: FrameTransform, [inputs, outputs]: Lengths) {
  const { levels, fractionBits } = request;
  const { layout } = transform;
  const isForward = request.direction === "forward";
  const gain = isForward ? 1 << fractionBits : 1 / (1 << fractionBits);
  const ideal = (frame: number[]) => Array.from(transform.ideal(frame), (value) => value * gain);
  const marks = (transfer: number, length: number, lanes: number, hasBands: boolean) => {
    const word = (transfer * lanes) % length;
    return Number(word === length - lanes) + (hasBands ? 2 * layout[word] : 0);
  };
  const names = bandsByUser(levels);
  const bands = (output: readonly bigint[]) =>
    Object.fromEntries(
      bandNames(levels).map((name) => [name, output.filter((_, k) => names[layout[k % outputs]] === name)]),
    );
  return {
    signals: [{ name: isForward ? "coefficient" : "sample", gain }],
    sampleRate: 1,
    tones: [0.7 / (4 << levels), 0.37],
    settling: inputs,
    frameLength: inputs,
    ideals: () => [
      {
        label: "Exact wavelet",
        summary: "The same transform with unquantised constants and no rounding.",
        start: (count) => frameByFrame(inputs, count, transform.stream?.history ?? 0, ideal),
      },
    ],
    outputCount: (count) => Math.ceil(count / inputs) * outputs,
    sideband: (transfer, transfers) =>
      marks(transfer, inputs, core.input.lanes, !isForward) | Number(transfer === transfers - 1),
    outputSideband: (transfer) => marks(transfer, outputs, core.output.lanes, isForward),
    bands: isForward ? bands : undefined,
  } satisfies Omit<Behaviour, "worstCase">;
}

function frameFacts(
  { request }: Generated,
  { order, stream, users: names }: FrameTransform,
  [inputs, outputs]: Lengths,
  roundTripError: number,
): Fact[] {
  const users = (names ?? bandsByUser(request.levels)).map((name, user) => `${user} for ${name}`);
  return [
    [
      "Frames",
      `${inputs} words in and ${outputs} out, the last with tlast. The core counts them, so s_axis_tlast may be ` +
        "tied low. If it comes early, the frame is filled with zeros; words beyond a frame start the next",
    ],
    ["Order", order],
    ["tuser", users.join(", ") + (request.direction === "forward" ? "" : ". The core goes by position and ignores it")],
    [
      "Round trip",
      (roundTripError === 0
        ? "forward into inverse gives every sample back exactly"
        : `forward into inverse misses no sample by more than ${roundTripError}, for any input`) +
        (stream ? `. It lags by ${stream.delay} samples` : ""),
    ],
  ];
}

export function framed(generated: Generated, transform: FrameTransform): DwtModel {
  const { request, core } = generated;
  const { size, levels, samples, fractionBits } = request;
  const isForward = request.direction === "forward";
  const count = transform.sampleWords ?? size.reduce((product, length) => product * length);
  const lengths: Lengths = isForward ? [count, transform.layout.length] : [transform.layout.length, count];
  const [inputs, outputs] = lengths;
  const forward = (frame: readonly bigint[]) => transform.forward(frame.map((x) => x << BigInt(fractionBits)));
  const inverse = (frame: readonly bigint[]) => {
    if (!transform.inverse) throw new Error("This transform has no inverse model.");
    return transform.inverse(frame).map((value) => clamp(requantise(value, core.output), inputRange(samples)));
  };
  const roundTripError = Math.floor(transform.worstError / (1 << fractionBits) + 0.5);
  const { history = 0, delay } = transform.stream ?? {};
  const signal = () => limitFrames(request, core.clocksPerInput).flat();
  const coefficients = () => inFrames(signal(), size[0], 0n, history).flatMap(forward);
  // An inverse must also bear coefficients that no signal gives.
  const stimulus = () => (isForward ? signal() : [...coefficients(), ...noise(core.input, inputs)]);
  return {
    facts: frameFacts(generated, transform, lengths, roundTripError),
    manifest: {
      bands: transform.users ?? bandsByUser(levels),
      frame: { inputs, outputs },
      roundTripError,
      ...(delay && { roundTripDelay: delay }),
    },
    behaviour: { ...behaviourOf(generated, transform, lengths), worstCase: stimulus },
    stimulus,
    model: (words) => inFrames(words, inputs, 0n, history).flatMap(isForward ? forward : inverse),
    files: () => frameSoftware(request, core, lengths, transform.sources, history),
  };
}

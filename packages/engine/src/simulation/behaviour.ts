import type { ImageBand, Trees } from "@tapsmith/dsp";

/** Takes the input piece by piece, and gives what belongs to the outputs that each piece determines. */
export type Follower<Result> = (input: Float64Array) => Result;

/** What the output is compared with. */
export interface Ideal {
  readonly label: string;
  /** What the difference from it is made of. */
  readonly summary: string;
  /** Unrounded values, in units of the output's last bit and in the order of the outputs, for so many inputs. */
  start(inputs: number): Follower<Float64Array>;
}

/** By name: the samples of each band, or its rows. */
export type Bands = Record<string, bigint[] | bigint[][]>;

/** How the coefficients of an image travel: out of a forward core, and into its inverse. */
interface ImageOrder {
  /** For each coefficient of a frame, its place in the in-place transform, counted row by row. -1 is padding. */
  readonly places: Int32Array;
  /** The same for the pixels, where they do not travel row by row. */
  readonly pixels?: Int32Array;
  readonly bands: readonly ImageBand[];
  /** Bands of rows, as a forward core's `bands` gives them, in the order of transfer. */
  fromBands(bands: Bands): bigint[];
  /** For a core that is inverted in software. Each tree has an in-place transform, and they follow one another. */
  readonly trees?: Trees;
  /** Only for an inverse: its output as rows of pixels. Those of a later frame follow those of an earlier one. */
  rows?(output: readonly bigint[]): bigint[][];
}

/** What a kind of design tells the simulation bench about its core. */
export interface Behaviour {
  /** The signals that take turns in the output, such as products or channels, with output units per input unit. */
  readonly signals: readonly { readonly name: string; readonly gain: number }[];
  /** The signals that take turns in the input, if there are several. What follows is of each one. */
  readonly channels?: number;
  /** For a core whose input samples come as vectors, their length. Zeros fill a short last one. */
  readonly vectorLength?: number;
  /** Of the input, in the unit of the design. */
  readonly sampleRate: number;
  /** Frequencies worth trying, in cycles per sample. */
  readonly tones: readonly number[];
  /** The inputs after which an impulse has died away. */
  readonly settling: number;
  /** The samples of a ramp that is worth trying, where every input can have its turn. */
  readonly rampLength?: number;
  /** One at least, the most ideal first. */
  ideals(): readonly Ideal[];
  /** How many output samples so many input samples determine. */
  outputCount(inputs: number): number;
  /** The bits of the input ports after `tdata`, such as `tlast` and `tuser`, lowest first, in one of so many transfers. */
  sideband?(transfer: number, transfers: number): number;
  /** The same for the output ports. */
  outputSideband?(transfer: number): number;
  /** The input samples of a frame, for a core that fills a short last one with zeros. */
  readonly frameLength?: number;
  /** Sorts a whole run's output into its bands. */
  bands?(output: readonly bigint[]): Bands;
  readonly image?: ImageOrder;
  /** Inputs that drive the output to both its extremes. */
  worstCase(): bigint[];
  /** Finds the outputs, counted from reset, that do not fit their word. Left out where all must fit. */
  overflows?(): Follower<number[]>;
}

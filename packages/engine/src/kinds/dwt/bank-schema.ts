// Banks in a design file: as the user defines them, and as they are frozen once quantised.
import { MAX_HALF_BAND_ORDER, WAVELET_NAMES } from "@tapsmith/dsp";
import { z } from "zod";
import { LIMITS } from "../../design/limits.ts";
import { basis, explained } from "../../design/sections.ts";

const MAX_STEPS = 64;
const MAX_REACH = 32;
const MAX_CONSTANT = 2 ** 24;

const constant = z.number().min(-MAX_CONSTANT).max(MAX_CONSTANT);
const constants = (most: number) => z.array(constant).min(1).max(most).readonly();

const step = z.strictObject({
  kind: explained("Step", "predict changes the odd samples, and update the even ones.", z.enum(["predict", "update"])),
  from: explained(
    "First neighbour",
    "The step adds taps[k] times sample n + from + k of the other lane to sample n of its own.",
    z.int().min(-MAX_REACH).max(MAX_REACH),
  ),
  taps: explained("Constants", "One for each neighbour.", constants(MAX_REACH)),
  ties: explained("Ties", "Which way the sum's halves are rounded. Left out, up.", z.enum(["up", "down"]).optional()),
});
const steps = z.array(step).min(1).max(MAX_STEPS).readonly();

const taps = z.strictObject({
  decLo: explained("Analysis low-pass", "On its own, it must be orthogonal.", constants(LIMITS.waveletTaps)),
  decHi: explained("Analysis high-pass", "Left out, it follows from recLo.", constants(LIMITS.waveletTaps).optional()),
  recLo: explained("Synthesis low-pass", "Left out, it follows from decHi.", constants(LIMITS.waveletTaps).optional()),
  recHi: explained("Synthesis high-pass", "Left out, it follows from decLo.", constants(LIMITS.waveletTaps).optional()),
});

const lifting = z.strictObject({
  steps: explained("Steps", "In the order in which the forward transform runs them.", steps),
  lowGain: explained("Low gain", "Scales the even samples after the steps. Left out, 1.", constant.optional()),
  highGain: explained("High gain", "Scales the odd samples after the steps. Left out, 1.", constant.optional()),
});

const halfBand = z.strictObject({
  order: explained(
    "Order",
    "The product has twice this many zeros at z = -1.",
    z.int().min(1).max(MAX_HALF_BAND_ORDER),
  ),
  atNyquist: explained(
    "Zeros at Nyquist",
    "How many of those the analysis low-pass takes.",
    z
      .int()
      .min(0)
      .max(2 * MAX_HALF_BAND_ORDER),
  ),
  zeros: explained(
    "Other zeros",
    "Which others it takes, each with its conjugate. 2k is inside the unit circle, and 2k + 1 is its mirror image.",
    z.array(z.int().min(0)).max(LIMITS.waveletTaps).readonly(),
  ),
});

const custom = z.strictObject({
  taps: explained("Taps", "A bank by its filters, under PyWavelets' names.", taps.optional()),
  lifting: explained("Lifting steps", "A bank by its steps. Any constants reconstruct.", lifting.optional()),
  angles: explained(
    "Lattice angles",
    "An orthogonal bank by its rotations, in degrees. Any reconstruct; a sum of 45 keeps DC out of the details.",
    z
      .array(z.number().min(-360).max(360))
      .min(1)
      .max(LIMITS.waveletTaps / 2)
      .readonly()
      .optional(),
  ),
  halfBand: explained("Half-band zeros", "A bank by sharing the zeros of Daubechies' product.", halfBand.optional()),
});

export const waveletField = explained(
  "Wavelet",
  "haar, db1 to db38, sym2 to sym20, coif1 to coif17, PyWavelets' bior and rbio banks, legall-5/3, cdf-9/7 or " +
    "halfband-9/16; or a custom bank, with one of the keys taps, lifting, angles and halfBand.",
  z
    .union([
      z
        .string()
        .max(64)
        .meta({ examples: [...WAVELET_NAMES] }),
      custom,
    ])
    .default("legall-5/3"),
);

const filter = constants(4 * LIMITS.waveletTaps);
const gains = z.tuple([constant, constant]).readonly();

export const chosenBank = z.strictObject({
  basis,
  structure: explained(
    "Quantised bank",
    "The taps, lifting steps or lattice that are built. Every constant is a whole number over a power of two.",
    z.discriminatedUnion("form", [
      z.strictObject({ form: z.literal("taps"), decLo: filter, decHi: filter, recLo: filter, recHi: filter }),
      z.strictObject({
        form: z.literal("lifting"),
        steps: z
          .array(step)
          .max(2 * MAX_STEPS)
          .readonly(),
        gains,
        inverseGains: gains,
      }),
      z.strictObject({ form: z.literal("lattice"), alphas: filter, gain: constant, inverseGain: constant }),
    ]),
  ),
});

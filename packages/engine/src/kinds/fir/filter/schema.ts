import { WINDOW_IDS } from "@tapsmith/dsp";
import { z } from "zod";
import { LIMITS } from "../../../design/limits.ts";
import { explained, keysOf } from "../../../design/sections.ts";
import { FILTER_METHODS, USUAL } from "./methods.ts";

const limit = z.number().positive().optional();

const band = z.strictObject({
  from: explained("From", "The band's lower edge, in the unit of the sample rate.", z.number()),
  to: explained("To", "The band's upper edge, at most half the sample rate.", z.number()),
  gain: explained(
    "Gain",
    "The linear gain wanted: 1 passes and 0 stops. Left out, it is 0 beside an attenuation and else 1.",
    z.number().optional(),
  ),
  gainTo: explained(
    "Gain at upper edge",
    "Makes the gain slope in a straight line across the band.",
    z.number().optional(),
  ),
  rippleDb: explained("Ripple", "The most that the gain may vary in a pass band, peak to peak, in dB.", limit),
  attenuationDb: explained("Attenuation", "How far below a gain of 1 a stop band must stay, in dB.", limit),
  deviation: explained("Deviation", "The largest error allowed, as a linear gain.", limit),
  weight: explained("Weight", "With a fixed length, how much this band's error counts beside the others'.", limit),
});

/** States a default for forms and the manual, without filling it in. */
function usually<Schema extends z.ZodType>(
  value: z.output<Schema>,
  title: string,
  description: string,
  schema: Schema,
) {
  return schema.optional().meta({ title, description, default: value });
}

const cic = z.strictObject({
  stages: explained("CIC stages", "The number of integrators, and of combs.", z.int().min(1).max(16)),
  rateChange: explained(
    "CIC rate change",
    "The factor by which it decimates or interpolates.",
    z
      .int()
      .min(2)
      .max(2 ** 24),
  ),
  differentialDelay: explained(
    "Differential delay",
    "The delay of each comb, in samples at the low rate.",
    z.int().min(1).max(16).default(1),
  ),
});

const methodKeys = {
  window: usually(
    USUAL.window,
    "Window",
    "The taper of the window method. Kaiser and Chebyshev adapt to the limits.",
    z.enum(WINDOW_IDS),
  ),
  beta: explained(
    "Beta",
    "The Kaiser window's shape: more gives lower side lobes and a wider transition. Left out, what measures best.",
    z.number().min(0).max(50).optional(),
  ),
  sidelobeDb: explained(
    "Side lobes",
    "How far down the Chebyshev window's own side lobes lie, in dB. Left out, what measures best.",
    z.number().min(1).max(300).optional(),
  ),
  cutoffs: explained(
    "Cutoffs",
    "Where a window design's ideal response steps, one between each two bands. Left out, the middles of the transitions.",
    z
      .array(z.number())
      .max(LIMITS.bands - 1)
      .optional(),
  ),
  scaled: usually(
    USUAL.scaled,
    "Scale to exact gain",
    "Makes a window design's gain exact at one frequency of its first pass band, and a pulse's taps sum to 1.",
    z.boolean(),
  ),
  zeroSpacing: explained(
    "Zero spacing",
    "A Nyquist filter's L: every L-th tap from the centre is 0. Left out, what suits the bands.",
    z
      .int()
      .min(2)
      .max(LIMITS.taps / 2)
      .optional(),
  ),
  samplesPerSymbol: usually(
    USUAL.samplesPerSymbol,
    "Samples per symbol",
    "A pulse's sample rate over its symbol rate. It need not be whole.",
    z.number().min(1).max(LIMITS.taps),
  ),
  rollOff: usually(
    USUAL.rollOff,
    "Roll-off",
    "A raised cosine's excess bandwidth, as a share of half the symbol rate.",
    z.number().min(0).max(1),
  ),
  bandwidthTime: usually(
    USUAL.bandwidthTime,
    "BT product",
    "A Gaussian's 3 dB bandwidth times the symbol's duration: 0.3 for GSM, 0.5 for Bluetooth.",
    z.number().min(0.001).max(100),
  ),
  cic: explained(
    "CIC filter",
    "The CIC filter to compensate, whose low rate is the sample rate. Pass bands describe both filters together.",
    cic.optional(),
  ),
};

export const filterSection = z.strictObject({
  method: explained(
    "Method",
    "How the taps are found. Left out, it is given where there are taps, and else equiripple.",
    keysOf(FILTER_METHODS).optional(),
  ),
  type: explained(
    "Type",
    "An ordinary filter, a 90-degree phase shifter, or a filter whose gain rises with frequency.",
    z.enum(["multiband", "hilbert", "differentiator"]).default("multiband"),
  ),
  sampleRate: explained(
    "Sample rate",
    "In Hz, or any unit that the bands share. The default puts half the sample rate at 1.",
    z.number().positive().default(2),
  ),
  bands: explained(
    "Bands",
    "What the filter must do, from low to high frequency. Between bands, anything goes.",
    z.array(band).max(LIMITS.bands).default([]),
  ),
  length: explained(
    "Length",
    "The number of taps. Left out, the fewest that meet the bands, or a few more where that is cheaper. A pulse with no limits gets a usual span.",
    z.int().min(1).max(LIMITS.taps).optional(),
  ),
  ...methodKeys,
  minimumPhase: usually(
    false,
    "Minimum phase",
    "Keeps the length and the magnitude, and gives up linear phase and symmetric taps for the least delay.",
    z.boolean(),
  ),
  taps: explained(
    "Taps",
    "Your own coefficients. Integers are used as they are; real numbers are rounded.",
    z.array(z.number()).min(1).max(LIMITS.taps).optional(),
  ),
});

export type Filter = z.output<typeof filterSection>;
export type BandSettings = z.output<typeof band>;

import { MAX_TAPS } from "@tapsmith/dsp";
import { z } from "zod";
import { explained } from "../../design/sections.ts";

const MAX_BANDS = 64;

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

export const filterSection = z.strictObject({
  method: explained(
    "Method",
    "How the taps are found. Left out, it is given where there are taps, and else equiripple.",
    z.enum(["equiripple", "given"]).optional(),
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
    z.array(band).max(MAX_BANDS).default([]),
  ),
  length: explained(
    "Length",
    "The number of taps. Left out, the fewest that meet the bands, or a few more where that is cheaper.",
    z.int().min(1).max(MAX_TAPS).optional(),
  ),
  taps: explained(
    "Taps",
    "Your own coefficients. Integers are used as they are; real numbers are rounded.",
    z.array(z.number()).min(1).max(MAX_TAPS).optional(),
  ),
});

export type BandSettings = z.output<typeof band>;

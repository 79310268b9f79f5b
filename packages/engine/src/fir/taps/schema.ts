import { MAX_TAPS } from "@tapsmith/dsp";
import { z } from "zod";
import { basis, explained } from "../../design/sections.ts";

const MAX_TAP = 2 ** 32 - 1;

export const coefficientsSection = z
  .strictObject({
    bits: explained(
      "Coefficient width",
      "Signed bits for each tap. Left out, as few as meet the bands, or 16 where they set no limit.",
      z.int().min(2).max(32).optional(),
    ),
    search: explained("Choice of taps", "How real taps become integers.", z.enum(["round"]).optional()),
  })
  .prefault({});

export const chosenCoefficients = z.strictObject({
  basis,
  taps: explained(
    "Taps",
    "The integer taps that are built.",
    z.array(z.int().min(-MAX_TAP).max(MAX_TAP)).min(1).max(MAX_TAPS),
  ),
  gain: explained("Gain", "The response of the taps divided by this is what meets the bands.", z.number().positive()),
});

import { DIRECTIONS, DWT_ARCHITECTURES } from "@tapsmith/cores";
import { BOUNDARIES } from "@tapsmith/dsp";
import { z } from "zod";
import { LIMITS } from "../../design/limits.ts";
import { explained, hardwareSection, header, inputSection, keysOf } from "../../design/sections.ts";
import { chosenMultiplier, optimiserSection } from "../../multiplier/schema.ts";
import { chosenBank, waveletField } from "./bank-schema.ts";

export const MAX_CONSTANT_FRACTION_BITS = 28;

const limit = z.number().min(0).max(0.5);

const coefficientsSection = z
  .strictObject({
    reconstructionError: explained(
      "Reconstruction error",
      "The most by which the quantised constants may make one level's round trip miss, as a fraction of the " +
        "signal's peak. Left out, half a sample's lowest bit (a sixteenth of that for an image), or 1e-6 if that is more.",
      limit.optional(),
    ),
    dcLeakage: explained(
      "DC leakage",
      "The most DC that quantising may let into the high band, as a fraction of the low band's.",
      limit.default(0.001),
    ),
    bandError: explained(
      "Band error",
      "The most by which a level's bands may differ from the exact wavelet's, as a fraction of their full scale.",
      limit.default(0.001),
    ),
    maxFractionBits: explained(
      "Constant precision",
      "The most bits that a constant may have below the point.",
      z.int().min(0).max(MAX_CONSTANT_FRACTION_BITS).default(26),
    ),
    lossless: explained(
      "Lossless",
      "Leaves out the gains after the lifting steps, so that any bank gives integers back exactly.",
      z.boolean().default(false),
    ),
  })
  .prefault({});

const bandsSection = z
  .strictObject({
    fractionBits: explained(
      "Fraction bits",
      "The bits that the bands keep below a sample's lowest. Left out, 0 for a lossless bank and 4 for others.",
      z.int().min(0).max(24).optional(),
    ),
  })
  .prefault({});

export const dwtSchema = z.strictObject({
  ...header("dwt", "dwt"),
  wavelet: waveletField,
  levels: explained(
    "Levels",
    "How many times the low band is split.",
    z.int().min(1).max(LIMITS.waveletLevels).default(3),
  ),
  size: explained(
    "Size",
    "The samples of a frame: [length], or [width, height].",
    z.array(z.int().min(2).max(LIMITS.frameLength)).min(1).max(2).default([256]),
  ),
  direction: explained(
    "Direction",
    "From samples to bands, or back. Either way, input describes the samples.",
    z.enum(DIRECTIONS).default("forward"),
  ),
  boundary: explained(
    "Boundary",
    "What is read beyond a frame's ends, under PyWavelets' names. Left out, the architecture's own.",
    keysOf(BOUNDARIES).optional(),
  ),
  coefficients: coefficientsSection,
  input: inputSection,
  bands: bandsSection,
  optimiser: optimiserSection,
  hardware: z.strictObject(hardwareSection(DWT_ARCHITECTURES, "lifting")).prefault({}),
  chosen: z.strictObject({ bank: chosenBank.optional(), multiplier: chosenMultiplier.optional() }).optional(),
});

export type DwtFile = z.input<typeof dwtSchema>;
export type DwtDesign = z.output<typeof dwtSchema>;

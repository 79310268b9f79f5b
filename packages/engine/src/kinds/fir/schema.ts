import { FIR_ARCHITECTURES } from "@tapsmith/cores";
import { z } from "zod";
import {
  basis,
  explained,
  hardwareSection,
  header,
  inputSection,
  outputSection,
  skidBuffer,
} from "../../design/sections.ts";
import { chosenMultiplier, optimiserSection } from "../../multiplier/schema.ts";
import { filterSection } from "./filter/schema.ts";
import { rateSection } from "./rate.ts";
import { chosenCoefficients, coefficientsSection } from "./taps/schema.ts";

const hardware = {
  ...hardwareSection(FIR_ARCHITECTURES, "transposed"),
  skidBuffer,
  clock: explained(
    "Clock",
    "The clock rate, in the unit of the sample rate. It changes no hardware: an architecture is proposed from it, and one too slow gets a warning.",
    z.number().positive().optional(),
  ),
};

/** The options that are chosen by trying them. */
const chosenHardware = z.strictObject({
  basis,
  recursion: hardware.recursion,
  fastFir: hardware.fastFir,
  shareLanes: hardware.shareLanes,
});

export const firSchema = z.strictObject({
  ...header("fir", "fir"),
  filter: filterSection,
  coefficients: coefficientsSection,
  rate: rateSection,
  input: inputSection,
  output: outputSection,
  optimiser: optimiserSection,
  hardware: z.strictObject(hardware).prefault({}),
  chosen: z
    .strictObject({
      coefficients: chosenCoefficients.optional(),
      hardware: chosenHardware.optional(),
      multiplier: chosenMultiplier.optional(),
    })
    .optional(),
});

export type FirFile = z.input<typeof firSchema>;
export type FirDesign = z.output<typeof firSchema>;

import { FIR_ARCHITECTURES } from "@tapsmith/cores";
import { z } from "zod";
import { hardwareSection, header, inputSection, outputSection } from "../design/sections.ts";
import { chosenMultiplier, optimiserSection } from "../multiplier/schema.ts";
import { filterSection } from "./filter/schema.ts";
import { chosenCoefficients, coefficientsSection } from "./taps/schema.ts";

export const firSchema = z.strictObject({
  ...header("fir", "fir"),
  filter: filterSection,
  coefficients: coefficientsSection,
  input: inputSection,
  output: outputSection,
  optimiser: optimiserSection,
  hardware: z.strictObject(hardwareSection(FIR_ARCHITECTURES, "transposed")).prefault({}),
  chosen: z
    .strictObject({ coefficients: chosenCoefficients.optional(), multiplier: chosenMultiplier.optional() })
    .optional(),
});

export type FirFile = z.input<typeof firSchema>;
export type FirDesign = z.output<typeof firSchema>;

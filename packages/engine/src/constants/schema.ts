import { z } from "zod";
import { explained, header, inputSection, language } from "../design/sections.ts";
import { chosenMultiplier, optimiserSection } from "../multiplier/schema.ts";

const MAX_CONSTANTS = 1000;

export const constantsSchema = z.strictObject({
  ...header("constants", "multiplier"),
  constants: explained(
    "Constants",
    "The whole numbers that the input is multiplied by. Each has an output lane, in this order.",
    z.array(z.int()).min(1).max(MAX_CONSTANTS),
  ),
  input: inputSection,
  optimiser: optimiserSection,
  hardware: z.strictObject({ language }).prefault({}),
  chosen: z.strictObject({ multiplier: chosenMultiplier.optional() }).optional(),
});

export type ConstantsFile = z.input<typeof constantsSchema>;
export type ConstantsDesign = z.output<typeof constantsSchema>;

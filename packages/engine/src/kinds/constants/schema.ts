import { z } from "zod";
import { LIMITS } from "../../design/limits.ts";
import { explained, header, inputSection, language } from "../../design/sections.ts";
import { chosenMultiplier, optimiserSection } from "../../multiplier/schema.ts";

export const constantsSchema = z.strictObject({
  ...header("constants", "multiplier"),
  constants: explained(
    "Constants",
    "The whole numbers that the input is multiplied by. Each has an output lane, in this order.",
    z.array(z.int()).min(1).max(LIMITS.constants),
  ),
  input: inputSection,
  optimiser: optimiserSection,
  hardware: z.strictObject({ language }).prefault({}),
  chosen: z.strictObject({ multiplier: chosenMultiplier.optional() }).optional(),
});

export type ConstantsFile = z.input<typeof constantsSchema>;
export type ConstantsDesign = z.output<typeof constantsSchema>;

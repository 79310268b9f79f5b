import { MAX_CONSTANTS } from "@tapsmith/adder-graph";
import { z } from "zod";
import { chosenMultiplier, explained, header, inputSection, optimiserSection } from "../design/sections.ts";

export const constantsSchema = z.strictObject({
  ...header("constants", "multiplier"),
  constants: explained(
    "Constants",
    "The whole numbers that the input is multiplied by. Each has an output lane, in this order.",
    z.array(z.int()).min(1).max(MAX_CONSTANTS),
  ),
  input: inputSection,
  optimiser: optimiserSection,
  chosen: z.strictObject({ multiplier: chosenMultiplier.optional() }).optional(),
});

export type ConstantsFile = z.input<typeof constantsSchema>;
export type ConstantsDesign = z.output<typeof constantsSchema>;

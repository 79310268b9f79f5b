import { FUNCTION_ARCHITECTURES } from "@tapsmith/cores";
import { MOST_GUARD_BITS } from "@tapsmith/dsp";
import { z } from "zod";
import { LIMITS } from "../../design/limits.ts";
import { basis, explained, hardwareSection, header, keysOf } from "../../design/sections.ts";
import { FUNCTION_PRESETS } from "./presets.ts";

export const MAX_FRACTION_BITS = 28;
export const MAX_TABLE_ENTRIES = 1 << LIMITS.functionInputBits;

const functionSection = z
  .strictObject({
    type: explained(
      "Function",
      "A preset, or your own formula or table. LNS is the logarithmic number system. Left out, whichever of formula " +
        "and table is given, or else exp2.",
      keysOf({ ...FUNCTION_PRESETS, formula: 0, table: 0 }).optional(),
    ),
    formula: explained(
      "Formula",
      "In x, with + - * / ^, brackets, pi, e and the usual functions. It is parsed, and never run as code.",
      z.string().max(LIMITS.formulaCharacters).optional(),
    ),
    from: explained("From", "The x of the lowest input. Left out, the preset's, or 0.", z.number().optional()),
    to: explained(
      "To",
      "The x one step past the highest input, so it is never reached. Left out, the preset's, or 1.",
      z.number().optional(),
    ),
    table: explained(
      "Table",
      "The function's value at each input, from the lowest up. Inputs past its end repeat the last.",
      z.array(z.number()).min(2).max(MAX_TABLE_ENTRIES).optional(),
    ),
  })
  .prefault({});

const inputSection = z
  .strictObject({
    bits: explained(
      "Input width",
      "Left out, as many bits as a table needs, or else 10.",
      z.int().min(1).max(LIMITS.functionInputBits).optional(),
    ),
    signed: explained("Signed input", "Two's complement if true, plain binary if false.", z.boolean().default(false)),
  })
  .prefault({});

const outputSection = z
  .strictObject({
    fractionBits: explained(
      "Fraction bits",
      "The output's bits below the point. Left out, the input's width for a preset, 0 for a table of whole numbers, " +
        "and otherwise enough for about as many output levels as inputs.",
      z.int().min(0).max(MAX_FRACTION_BITS).optional(),
    ),
    maxError: explained(
      "Error limit",
      "Every output is less than this from the function, in its own last bit (LSB). 1 is faithful rounding, which " +
        "keeps whole values exact; 0.5 is correct rounding, and costs far more.",
      z.number().min(0.5).max(65_536).default(1),
    ),
  })
  .prefault({});

const mask = z
  .int()
  .min(0)
  .max(MAX_TABLE_ENTRIES - 1);

const chosenSums = explained(
  "Chosen sums",
  "For each output lane: the mask of the address bits that are inverted, the masks of the bit-products, and their " +
    "weights. The lowest guardBits of each sum are dropped.",
  z.strictObject({
    basis,
    guardBits: z.int().min(0).max(MOST_GUARD_BITS),
    lanes: z.array(
      z.strictObject({
        inverted: mask,
        products: z.array(mask).min(1).max(MAX_TABLE_ENTRIES),
        weights: z.array(z.int()).max(MAX_TABLE_ENTRIES),
      }),
    ),
  }),
);

export const functionSchema = z.strictObject({
  ...header("function", "func"),
  function: functionSection,
  input: inputSection,
  output: outputSection,
  optimiser: z
    .strictObject({
      effort: explained(
        "Effort",
        "How long to search, in steps worth about a second each. 0 takes the first answer.",
        z.number().min(0).max(10_000).default(3),
      ),
    })
    .prefault({}),
  hardware: z.strictObject(hardwareSection(FUNCTION_ARCHITECTURES, "bit-products")).prefault({}),
  chosen: z.strictObject({ sums: chosenSums.optional() }).optional(),
});

export type FunctionFile = z.input<typeof functionSchema>;
export type FunctionDesign = z.output<typeof functionSchema>;
export type ChosenSums = z.output<typeof chosenSums>;

import { addersPerStage } from "@tapsmith/cores";
import { TRANSFORMS } from "@tapsmith/dsp";
import { z } from "zod";
import { LIMITS } from "../../design/limits.ts";
import {
  basis,
  explained,
  header,
  inputSection,
  keysOf,
  language,
  outputSection,
  skidBuffer,
} from "../../design/sections.ts";
import { chosenMultiplier, matrixOptimiserSection } from "../../multiplier/schema.ts";

const MOST_ERROR = 1_000_000;
const limit = z.int().min(0).max(MOST_ERROR).optional();

export const matrixSchema = z.strictObject({
  ...header("matrix", "matrix"),
  matrix: explained(
    "Matrix",
    `A transform's name, or up to ${LIMITS.matrixSide} rows of up to ${LIMITS.matrixSide} numbers. Each row makes an output lane, and each column weighs an input lane.`,
    z.union([keysOf(TRANSFORMS), z.array(z.array(z.number()))]),
  ),
  size: explained(
    "Size",
    "The rows and columns of a named transform. Left out, 8, or 3 for a colour conversion.",
    z.int().min(2).max(LIMITS.matrixSide).optional(),
  ),
  coefficients: z
    .strictObject({
      bits: explained(
        "Entry width",
        "Real entries are scaled by the largest power of two that fits them in this width, sign included, and rounded. " +
          "A matrix of whole numbers is used as it is.",
        z.int().min(2).max(LIMITS.constantBits).default(12),
      ),
    })
    .prefault({}),
  allowedError: z
    .strictObject({
      row: explained(
        "Per row",
        "Lets the whole entries change to save adders, by this much in all along each row. An output is then off by " +
          "at most this times the largest input.",
        limit,
      ),
      column: explained(
        "Per column",
        "The same down each column, which bounds the error that one input makes in all outputs together. With only " +
          "one of the two limits, the other is free.",
        limit,
      ),
    })
    .prefault({}),
  input: inputSection,
  output: outputSection,
  optimiser: matrixOptimiserSection,
  hardware: z.strictObject({ language, addersPerStage, skidBuffer }).prefault({}),
  chosen: z
    .strictObject({
      matrix: z
        .strictObject({
          basis,
          rows: explained(
            "Changed matrix",
            "The whole numbers that are built, where an error is allowed.",
            z.array(z.array(z.int()).readonly()).readonly(),
          ),
        })
        .optional(),
      multiplier: chosenMultiplier.optional(),
    })
    .optional(),
});

export type MatrixFile = z.input<typeof matrixSchema>;
export type MatrixDesign = z.output<typeof matrixSchema>;

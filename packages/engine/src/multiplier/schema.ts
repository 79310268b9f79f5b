import { ALGORITHMS, type AlgorithmId, DEFAULT_EFFORT, MATRIX_ALGORITHMS, OBJECTIVES } from "@tapsmith/adder-graph";
import { z } from "zod";
import { LIMITS } from "../design/limits.ts";
import { basis, explained, keysOf } from "../design/sections.ts";

const MAX_COORDINATE = 1e9;

function methodIn<Id extends string>(table: Readonly<Record<Id | "default", unknown>>) {
  const ids = keysOf<Id | "default">(table);
  return explained("Method", "The search, or a published method to compare.", ids.default("default" as never));
}

const optimiserKeys = z.strictObject({
  objective: explained(
    "Objective",
    "What the adder graph has least of. With registers, every node is registered, for the fastest clock.",
    keysOf(OBJECTIVES).default("adders"),
  ),
  maxDepth: explained(
    "Depth limit",
    'The longest chain of adders allowed, or "min" for the least possible. Fewer levels run at a faster clock.',
    z.union([z.int().min(0).max(1000), z.literal("min")]).optional(),
  ),
  adderInputs: explained(
    "Adder inputs",
    "Three-input adders need fewer levels and fewer LUTs on FPGAs whose carry chains take three operands.",
    z.literal([2, 3]).default(2),
  ),
  digitBits: explained(
    "Digit size",
    "For the serial objective: the bits that each adder takes on a clock.",
    z.int().min(1).max(64).default(1),
  ),
  algorithm: methodIn(ALGORITHMS),
  effort: explained(
    "Effort",
    "How long to search, in steps worth about a second each. 0 takes the first answer.",
    z.number().min(0).max(10_000).default(DEFAULT_EFFORT),
  ),
  seed: explained(
    "Seed",
    "Another seed tries other paths. The same seed and effort give the same result on every machine.",
    z
      .int()
      .min(0)
      .max(2 ** 32 - 1)
      .default(1),
  ),
});

export const optimiserSection = optimiserKeys.prefault({});
export const matrixOptimiserSection = optimiserKeys.extend({ algorithm: methodIn(MATRIX_ALGORITHMS) }).prefault({});

const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const term = z.strictObject({ from: z.int(), shift: z.int(), sign: z.literal([1, -1]) });

export const chosenMultiplier = z.strictObject({
  basis,
  graph: explained(
    "Adder graph",
    "The graph that is built. It must compute the design's constants.",
    z.strictObject({
      inputs: z.int().min(1).max(1024),
      nodes: z
        .array(z.strictObject({ terms: z.array(term).readonly(), rightShift: z.int().optional() }))
        .max(LIMITS.graphNodes)
        .readonly(),
      outputs: z.array(term.nullable()).max(LIMITS.graphNodes).readonly(),
    }),
  ),
  positions: explained(
    "Positions",
    "Where nodes were dragged to, as [x, y] by node id.",
    z.record(z.string().regex(/^\d+$/), z.tuple([coordinate, coordinate]).readonly()).optional(),
  ),
  pinned: explained(
    "Pinned adders",
    "The ids of adders that a new search keeps, with all that they are made from.",
    z.array(z.int().min(0)).max(LIMITS.graphNodes).readonly().optional(),
  ),
  edited: explained(
    "Edited",
    "Whether the graph was changed by hand. A search that replaces it then says so.",
    z.boolean().optional(),
  ),
});

export type ChosenMultiplier = z.output<typeof chosenMultiplier>;
export type OptimiserSettings<Method = AlgorithmId> = Omit<z.output<typeof optimiserSection>, "algorithm"> & {
  algorithm: Method;
};

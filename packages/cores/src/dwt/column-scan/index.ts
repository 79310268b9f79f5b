import type { Lifting } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { liftingBlocks } from "../lifting/constants.ts";
import { interlacedCore, parallelCore } from "./cores.ts";
import { whyNotScan } from "./scan.ts";

const shared = {
  dimensions: [2],
  boundaries: ["reflect"],
  form: () => "lifting",
  blocks: ({ structure, direction }) => liftingBlocks(structure, direction),
  whyNot: whyNotScan,
} satisfies Partial<DwtArchitecture<Lifting>>;

const interlacedOptions = {
  clocksPerPair: z.literal([2, 3]).default(2).meta({
    title: "Clocks a row pair",
    description: "What two rows take after the first pass. 2 is the fastest scan, and 3 the pace of Hsia's figures.",
  }),
};

export const interlaced: DwtArchitecture<Lifting, typeof interlacedOptions> = {
  ...shared,
  label: "Interlaced scan",
  whenToChoose: "Hsia's forward 5/3 or 9/7 takes two pixels a clock from an image in memory, with the least RAM.",
  options: interlacedOptions,
  directions: ["forward"],
  opposite: "parallel",
  generate: (request, { clocksPerPair }) => interlacedCore(request, clocksPerPair),
};

const parallelOptions = {
  processors: z.literal([2, 4]).default(2).meta({
    title: "Processors",
    description: "The column processors, and as many for the rows. Each has this many clocks for a lifting step.",
  }),
};

export const parallel: DwtArchitecture<Lifting, typeof parallelOptions> = {
  ...shared,
  label: "Parallel inverse",
  whenToChoose: "Koko's inverse 5/3 or 9/7 undoes the interlaced scan, at two pixels a clock on slower processors.",
  options: parallelOptions,
  sweep: () => [{ processors: 2 }, { processors: 4 }],
  directions: ["inverse"],
  opposite: "interlaced",
  generate: (request, { processors }) => parallelCore(request, processors),
};

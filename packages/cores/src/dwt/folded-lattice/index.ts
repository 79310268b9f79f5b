import { type Lattice, latticePass } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { foldedCore } from "./core.ts";
import { latticeBlocks } from "./lattice.ts";

const options = {
  sectionStages: z
    .int()
    .min(0)
    .max(8)
    .default(0)
    .meta({
      title: "Stages per section",
      description:
        "Pipeline registers in each section of the lattice: a faster clock for more flip-flops. It changes the " +
        "order of the coefficients, so give the inverse the same.",
    }),
  continuous: z
    .boolean()
    .default(false)
    .meta({
      title: "Continuous",
      description:
        "Takes the frames as one endless signal, a word on every clock with no pause, and the inverse gives it " +
        "back delayed. Otherwise each frame stands alone, with zeros beyond its ends.",
    }),
};

export const foldedLattice: DwtArchitecture<Lattice, typeof options> = {
  label: "Folded lattice",
  whenToChoose: "The fewest adders for many levels of an orthogonal bank: they all take turns in one lattice (Kim).",
  options,
  sweep: () => [{}, { sectionStages: 1 }, { sectionStages: 2 }],
  directions: ["forward", "inverse"],
  dimensions: [1],
  boundaries: ["zero"],
  form: () => "lattice",
  whyNot({ size: [length], levels }, { continuous, sectionStages }) {
    if (continuous && sectionStages > 0) {
      return {
        reason:
          "A continuous core has no pause in which to empty a pipeline, so its last results would wait for more input.",
        mend: { option: "sectionStages", value: 0 },
      };
    }
    const period = 1 << levels;
    if (!continuous || length % period === 0) return undefined;
    return {
      reason:
        `A continuous core repeats its schedule every ${period} samples, so its size must be a multiple of that, ` +
        `such as ${Math.ceil(length / period) * period}.`,
      mend: { option: "continuous", value: false },
    };
  },
  // The sign of the details changes no constant's size.
  blocks: ({ structure, direction }) => latticeBlocks(latticePass(structure, direction, 1)),
  generate: foldedCore,
};

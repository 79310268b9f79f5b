import { FILTER_NAMES, roundedBank, type Taps } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { whyNotInStrips } from "../strips/plan.ts";
import { dualTreeBanks, dualTreeCore } from "./core.ts";

/** Its bundle lists four coefficients for each. */
const MOST_PIXELS = 2 ** 18;

const options = {
  tables: z
    .enum(["reduced", "split", "direct"])
    .default("reduced")
    .meta({
      title: "Tables",
      description:
        "How a filter looks up the sum of its taps: reduced has 24 words and three adders, split 64 words and one " +
        "adder, and direct 1,024 words. All give the same bands.",
    }),
  tapBits: z.int().min(6).max(24).default(8).meta({
    title: "Tap precision",
    description: "The bits that every tap keeps below the point. With 8 they are the published integers.",
  }),
};

export const dualTree: DwtArchitecture<Taps, typeof options> = {
  label: "Dual tree",
  whenToChoose:
    "A complex transform on bit-serial tables: its bands barely change as the input shifts, and tell six directions " +
    "apart in an image.",
  options,
  standsAlone: true,
  sweep: () => [{ tables: "direct" }, { tables: "split" }, { tables: "reduced" }],
  directions: ["forward"],
  dimensions: [1, 2],
  boundaries: ["periodization"],
  form: () => "taps",
  constantBits: ({ tapBits }) => tapBits,
  whyNot(task, { tapBits }) {
    const [[own], given] = [dualTreeBanks(tapBits), roundedBank(task.structure, tapBits)];
    if (FILTER_NAMES.every((name) => `${own[name]}` === `${given[name]}`))
      return whyNotInStrips("The dual tree", task, MOST_PIXELS);
    return {
      reason: "The dual tree has its own filters: farras at level 1, and Kingsbury's Q-shift pair after it.",
      mend: { option: "wavelet", value: "farras" },
    };
  },
  generate: dualTreeCore,
};

import { isWholeSampleSymmetric, type Taps, withoutEndZeros } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { whyNotInStrips } from "../strips/plan.ts";
import { distributedLine } from "./line.ts";
import { distributedPlane } from "./plane.ts";

const MOST_PIXELS = 2 ** 20;

const options = {
  simulatedMode: z
    .int()
    .min(0)
    .max(1)
    .default(0)
    .meta({
      title: "Simulated mode",
      description:
        "The s_axis_tuser that a simulation sends: 0 for the design's wavelet, and 1 for LeGall 5/3. The core has " +
        "both either way, and its test bench tries both.",
    }),
};

export const distributed: DwtArchitecture<Taps, typeof options> = {
  label: "Distributed",
  whenToChoose: "Chakraborty's datapath has no multipliers, and switches between a 9/7 bank and the 5/3 at run time.",
  options,
  directions: ["forward"],
  dimensions: [1, 2],
  boundaries: ["periodization"],
  form: () => "taps",
  whyNot(task) {
    const { structure, size } = task;
    const [low, high] = [structure.decLo, structure.decHi].map((taps) => withoutEndZeros(taps).length);
    if (low <= 9 && high <= 7 && isWholeSampleSymmetric(structure))
      return size.length === 2 ? whyNotInStrips("The distributed core", task, MOST_PIXELS) : undefined;
    return {
      reason:
        "The distributed datapath takes symmetric banks of odd length, with up to 9 low-pass and 7 high-pass taps, " +
        "such as cdf-9/7 or bior4.4.",
      mend: { option: "wavelet", value: "cdf-9/7" },
    };
  },
  generate: (request) => (request.size.length === 2 ? distributedPlane : distributedLine)(request),
};

import type { Taps } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { twoStageLine } from "./line.ts";

/** The schedule is a ROM with a word for each clock of a frame. */
const MOST_SAMPLES = 4096;
/** Each tap has a multiplexer over the buffer, which itself grows with the taps. */
const MOST_TAPS = 32;

const options = {
  macLayers: z
    .enum(["double-adders", "dadda"])
    .default("double-adders")
    .meta({
      title: "MAC layers",
      description:
        "How partial products are reduced to two rows. double-adders is Zhang's rule, with full adders and 2-bit " +
        "adders. dadda has full and half adders, in the fewest layers that full adders allow.",
    }),
};

export const twoStage: DwtArchitecture<Taps, typeof options> = {
  label: "Two-stage pipeline",
  whenToChoose: "Zhang's two carry-save units serve any number of levels: for short frames that are decomposed deeply.",
  options,
  sweep: () => [{}, { macLayers: "dadda" }],
  directions: ["forward"],
  dimensions: [1],
  boundaries: ["periodization"],
  form: () => "taps",
  whyNot({ structure, size: [length], levels }) {
    const taps = structure.decLo.length;
    if (taps > MOST_TAPS)
      return { reason: `The two-stage pipeline takes up to ${MOST_TAPS} taps, and this bank has ${taps}.` };
    const unit = 1 << levels;
    const nearest = Math.min(MOST_SAMPLES, unit * Math.ceil(length / unit));
    if (nearest === length) return undefined;
    const need =
      length > MOST_SAMPLES
        ? `keeps its schedule in a ROM, for frames of up to ${MOST_SAMPLES} samples`
        : `halves the frame at every level, so its length must be a multiple of ${unit}`;
    return { reason: `The two-stage pipeline ${need}.`, mend: { option: "size.0", value: nearest } };
  },
  generate: (request, { macLayers }) => twoStageLine(request, macLayers),
};

import type { Taps } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { polyphaseLine } from "./line.ts";
import { modulationSign, POLYPHASE_FORMS, pairSums, planPolyphase } from "./plan.ts";

const options = {
  filters: z
    .enum(POLYPHASE_FORMS)
    .default("shared")
    .meta({
      title: "Filters",
      description:
        "shared is the smallest: one graph and one chain of adders serve both filters. lattice is Olkkonen's four " +
        "filters side by side, with no multiplexers. sign-modulated is shared, with the analysis filters in the inverse too.",
    }),
  shareLanes: z.boolean().default(true).meta({
    title: "Share across lanes",
    description: "For the lattice form, one graph adds up the products of both lanes: fewer adders, in longer chains.",
  }),
};

export const polyphase: DwtArchitecture<Taps, typeof options> = {
  label: "Polyphase",
  whenToChoose: "Plain convolution, with the same bands as PyWavelets gives, ends included, for any bank.",
  options,
  sweep: () => [{}, { filters: "lattice" }, { filters: "sign-modulated" }],
  directions: ["forward", "inverse"],
  dimensions: [1],
  boundaries: ["symmetric", "reflect", "zero"],
  form: () => "taps",
  whyNot({ structure }, { filters }) {
    if (filters !== "sign-modulated" || modulationSign(structure)) return undefined;
    return {
      reason: "This bank's synthesis filters differ from its analysis filters by a gain, and not only by signs.",
      mend: { option: "filters", value: "shared" },
    };
  },
  blocks: ({ structure, direction }, { filters }) => [...planPolyphase(structure, direction, filters).blocks],
  laneSums: ({ structure, direction }, { filters, shareLanes }) =>
    filters === "lattice" && shareLanes ? pairSums(planPolyphase(structure, direction, filters), direction) : undefined,
  generate: (request, { filters }) => polyphaseLine(request, filters),
};

import type { Lifting } from "@tapsmith/dsp";
import { z } from "zod";
import type { DwtArchitecture } from "../architecture.ts";
import { liftingPlane, whyNotPlane } from "../plane/index.ts";
import { liftingBlocks } from "./constants.ts";
import { liftingLine } from "./line.ts";

const options = {
  pipelineSteps: z.boolean().default(false).meta({
    title: "Pipelined steps",
    description: "Puts registers before and after each lifting step's multiplier: a faster clock for more flip-flops.",
  }),
};

export const lifting: DwtArchitecture<Lifting, typeof options> = {
  label: "Lifting",
  whenToChoose: "A sample on every clock with the fewest adders, for any bank. It is JPEG 2000's transform.",
  options,
  sweep: () => [{}, { pipelineSteps: true }],
  directions: ["forward", "inverse"],
  dimensions: [1, 2],
  boundaries: ["reflect"],
  form: () => "lifting",
  blocks: ({ structure, direction }) => liftingBlocks(structure, direction),
  whyNot: (task) => (task.size.length === 2 ? whyNotPlane(task) : undefined),
  generate: (request, { pipelineSteps }) =>
    (request.size.length === 2 ? liftingPlane : liftingLine)(request, pipelineSteps),
};

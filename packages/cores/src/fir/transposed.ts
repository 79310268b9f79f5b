import { z } from "zod";
import { multiplierBlock } from "../parts/multiplier-block.ts";
import { requantise } from "../parts/requantise.ts";
import { Retimer } from "../parts/retimer.ts";
import { StreamPipeline } from "../parts/stream.ts";
import { planChain } from "./chain-plan.ts";
import { transposedBits } from "./cost/transposed-bits.ts";
import type { FirArchitecture } from "./request.ts";
import { tapChain } from "./tap-chain.ts";

const CHAIN = "Tap chain: tapK holds the sum of taps K and later, and each product joins it on its way to the output.";
const CUTS =
  "Where small products join a wide sum, the sum is cut in two: they add into _lo only, while _hi just waits, " +
  "which saves the upper bits of those adders.";

const options = {
  cutSums: z.boolean().default(true).meta({
    title: "Narrow tap adders",
    description: "Adds small products into the low part of a wide sum only: fewer LUTs for a few more flip-flops.",
  }),
};

export const transposed: FirArchitecture<typeof options> = {
  label: "Transposed",
  whenToChoose: "A sample on every clock, with all products from one shared adder graph.",
  options,
  tapCost: ({ input, pipelined, limits }, { cutSums }) => transposedBits(input.bits, cutSums && !pipelined, limits),
  generate({ name, taps, graph, pipelined, input, output }, { cutSums }) {
    const pipeline = new StreamPipeline(name, input);
    const { m } = pipeline;
    const retimer = new Retimer(m, pipeline.moving);
    const { products, nodeWires } = multiplierBlock(retimer, pipeline.takeEveryClock()[0], { graph, pipelined });
    const stage = retimer.stageFor(products.flatMap((product) => product?.signal ?? []));
    // Rejoining a cut sum puts two adders between registers.
    const { stretches } = planChain(taps, input.bits, cutSums && !pipelined);
    m.section(stretches.length > 0 ? `${CHAIN} ${CUTS}` : CHAIN);
    const sum = m.named("exact", m.sum([tapChain(m, products, stretches, pipeline.history(stage))]));
    return {
      ...pipeline.finish([requantise(m, sum, output)], output.bits, { stage }),
      clocksPerInput: 1,
      input: { ...input, lanes: 1 },
      output: { ...output, lanes: 1 },
      nodeWires,
    };
  },
};

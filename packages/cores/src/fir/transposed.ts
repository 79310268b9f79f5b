import { MAX_CONSTANT_BITS } from "@tapsmith/adder-graph";
import type { Scaled } from "@tapsmith/rtl";
import { z } from "zod";
import type { Obstacle } from "../architecture.ts";
import { type Block, counted } from "../diagram.ts";
import { multiplierBlock } from "../parts/multiplier-block.ts";
import { planChain } from "./chain-plan.ts";
import { transposedBits } from "./cost/transposed-bits.ts";
import { addersPerStage, PIPELINES, pipelinedGoal } from "./options.ts";
import { changesRate, exactRange } from "./polyphase.ts";
import { polyphaseChain, repeatedSamples, slotsOf } from "./polyphase-chain.ts";
import { chainTaps, FEEDBACK, RECURSIONS, type Recursion } from "./recursion.ts";
import type { FirArchitecture, FirRequest, FirTask } from "./request.ts";
import { FirShell, unscaled } from "./shell.ts";
import { withInvertedSubtrahends } from "./subtrahends.ts";
import { tapChain } from "./tap-chain.ts";
import { planTruncation, truncated } from "./truncation.ts";

const CHAIN = "Tap chain: tapK holds the sum of taps K and later, and each product joins it on its way to the output.";
const CUTS =
  "Where small products join a wide sum, the sum is cut in two: they add into _lo only, while _hi just waits, " +
  "which saves the upper bits of those adders.";

const options = {
  addersPerStage,
  cutSums: z.boolean().default(true).meta({
    title: "Narrow tap adders",
    description: "Adds small products into the low part of a wide sum only: fewer LUTs for a few more flip-flops.",
  }),
  recursion: z
    .enum(RECURSIONS)
    .optional()
    .meta({
      title: "Recursion",
      description:
        "Multiplies by the differences or sums of neighbouring taps, and undoes that with one adder in a loop. " +
        "Left out, whichever is smallest.",
    }),
};

function whyNotRecursive(task: FirTask, recursion: Recursion = "none"): Obstacle | undefined {
  if (recursion === "none") return undefined;
  const because = (reason: string) => ({ reason, mend: { option: "recursion", value: undefined } });
  if (changesRate(task.rate)) return because("Its loop needs every output, so it cannot change the rate.");
  if (planTruncation(task)) {
    return because("Faithful rounding cuts bits inside the filter, and the loop would add up those errors for ever.");
  }
  const fits = chainTaps(task.taps, recursion).every((tap) => Math.abs(tap) < 2 ** MAX_CONSTANT_BITS);
  return fits ? undefined : because(`The ${recursion}s of the taps have more than ${MAX_CONSTANT_BITS} bits.`);
}

function closeLoop(shell: FirShell, request: FirRequest, chained: Scaled, recursion: keyof typeof FEEDBACK): Scaled {
  const { m, retimer } = shell;
  const sign = FEEDBACK[recursion];
  m.section(`The chain's taps are the ${recursion}s of the filter's: y[n] = chain ${sign > 0 ? "+" : "-"} y[n-1].`);
  const range = exactRange(request);
  const stage = retimer.stageFor([chained.signal], 1);
  const previous = shell.delays(stage).open("previous", range);
  const terms = [
    { ...chained, signal: retimer.at(chained.signal, stage) },
    { ...unscaled(previous.output), sign },
  ];
  const sum = m.named("exact", m.sum(terms, range));
  previous.feed(sum);
  return unscaled(retimer.place(sum, stage, Infinity));
}

export const transposed: FirArchitecture<typeof options> = {
  label: "Transposed",
  whenToChoose: "A sample on every clock, with all products from one shared adder graph.",
  options,
  sweep: () => [...PIPELINES, { cutSums: false }],
  whyNot: (task, { recursion }) => whyNotRecursive(task, recursion),
  tapCost: ({ input, pipelined, limits }, { cutSums, addersPerStage }) =>
    transposedBits(input.bits, cutSums && !pipelined && !addersPerStage, limits),
  clocksPerSample: ({ rate }) => slotsOf(rate),
  goal: pipelinedGoal,
  blocks: ({ taps, input }, { recursion = "none" }) => [
    { constants: chainTaps(taps, recursion), inputBits: input.bits, symbol: recursion === "none" ? "h" : "c" },
  ],
  variants(task, { recursion }) {
    if (recursion) return [];
    const chainCost = (each: Recursion) => planChain(chainTaps(task.taps, each), task.input.bits, false).cost;
    const plain = chainCost("none");
    const promising = RECURSIONS.filter(
      (each) => each === "none" || (!whyNotRecursive(task, each) && chainCost(each) < plain),
    );
    return promising.map((each) => ({ recursion: each }));
  },
  truncation: planTruncation,
  generate(request, { addersPerStage, cutSums, recursion = "none" }) {
    const { graph, pipelined, input, rate } = request;
    const taps = chainTaps(request.taps, recursion);
    const truncation = planTruncation(request);
    const shell = new FirShell(request, { addersPerStage, resetsEverything: recursion !== "none" });
    const { m, pipeline, retimer } = shell;
    const slots = slotsOf(rate);
    const x = slots > 1 ? repeatedSamples(pipeline, slots, rate.channels) : pipeline.takeEveryClock()[0];
    const block = multiplierBlock(retimer, x, { graph, pipelined });
    const stage = retimer.stageFor(
      block.products.flatMap((product) => product?.signal ?? []),
      1,
    );
    const aligned = block.products.map(
      (product) => product && { ...product, signal: retimer.at(product.signal, stage) },
    );
    const held = { ...block, products: aligned };
    const operands = pipelined && !changesRate(rate) ? withInvertedSubtrahends(retimer, held) : held;
    const products = truncated(retimer, operands.products, taps, truncation);
    const ending = { nodeWires: operands.nodeWires, truncation, clocksPerInput: slots };
    // The chain's last adder may follow any number of the graph's.
    const endOfStage = (sum: Scaled): Scaled => ({ ...sum, signal: retimer.place(sum.signal, stage, Infinity) });

    if (changesRate(rate)) {
      const { sum, when, adders } = polyphaseChain(shell, stage, products, rate);
      const phase: Block = {
        label: "Phase counter",
        detail: `rate ${rate.interpolate}/${rate.decimate}`,
        role: "control",
      };
      const diagram: Block[] = [
        shell.graphBlock(),
        { label: "Product selector", detail: "a tap for each phase", role: "control", copies: adders, fedBy: phase },
        {
          label: "Polyphase chain",
          detail: counted(adders, "sum"),
          role: "arithmetic",
          loops: rate.decimate > rate.interpolate,
        },
      ];
      return shell.finish([endOfStage(sum)], { ...ending, when: retimer.place(when, stage), diagram });
    }

    // Rejoining a cut sum puts two adders between registers.
    const cuts = cutSums && retimer.addersPerStage === Infinity && rate.channels === 1;
    const { stretches } = planChain(taps, input.bits, cuts);
    m.section(stretches.length > 0 ? `${CHAIN} ${CUTS}` : CHAIN);
    const chained = endOfStage(tapChain(m, products, stretches, shell.delays(stage)));
    const adders = counted(taps.filter((tap) => tap !== 0).length - 1, "adder");
    const diagram: Block[] = [
      shell.graphBlock(),
      { label: "Tap chain", detail: `${adders} between delays`, role: "arithmetic" },
    ];
    if (recursion === "none") return shell.finish([chained], { ...ending, diagram });
    diagram.push({ label: "Loop", detail: `undoes the ${recursion}s`, role: "arithmetic", loops: true });
    return shell.finish([closeLoop(shell, request, chained, recursion)], { ...ending, diagram });
  },
};

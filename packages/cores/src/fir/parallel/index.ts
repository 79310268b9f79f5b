import { MAX_CONSTANT_BITS } from "@tapsmith/adder-graph";
import { z } from "zod";
import type { LaneSums, Obstacle } from "../../architecture.ts";
import { type Block, counted } from "../../diagram.ts";
import type { Linear } from "../../parts/linear-sums.ts";
import { transposedBits } from "../cost/transposed-bits.ts";
import { addersPerStage, pipelinedGoal } from "../options.ts";
import { whyNotAtRate } from "../polyphase.ts";
import type { FirArchitecture, FirTask, Truncation } from "../request.ts";
import { FirShell } from "../shell.ts";
import { planTruncation } from "../truncation.ts";
import { leavesOf, type Ways } from "./fast-fir.ts";
import { ParallelNetwork } from "./network.ts";

const MOST_LANES = 8;

const LEVELS = {
  none: [],
  "2-way": [2],
  "3-way": [3],
  "2x2": [2, 2],
  "3x2": [3, 2],
  "2x2x2": [2, 2, 2],
} satisfies Record<string, Ways[]>;
type FastFir = keyof typeof LEVELS;
const FAST_FIRS = Object.keys(LEVELS) as FastFir[];

const options = {
  lanes: z.int().min(2).max(MOST_LANES).default(2).meta({
    title: "Lanes",
    description: "The samples that come, and go, on each clock.",
  }),
  fastFir: z.enum(FAST_FIRS).optional().meta({
    title: "Fast FIR",
    description:
      "Trades products for a few adders around shorter filters; none is plain polyphase. Left out, whichever is smallest.",
  }),
  shareLanes: z.boolean().optional().meta({
    title: "Share across lanes",
    description:
      "Without fast FIR, one graph adds up the products of all lanes: fewer adders, in longer chains. Left out, whichever is smaller.",
  }),
  addersPerStage,
};

const waysOf = (fastFir: FastFir) => LEVELS[fastFir].reduce((product: number, ways) => product * ways, 1);

function whyNotFast({ taps }: FirTask, lanes: number, fastFir: FastFir): Obstacle | undefined {
  const because = (reason: string) => ({ reason, mend: { option: "fastFir", value: undefined } });
  if (lanes % waysOf(fastFir) !== 0)
    return because(`The ${fastFir} fast FIR needs a multiple of ${waysOf(fastFir)} lanes.`);
  const fits = leavesOf(taps, LEVELS[fastFir]).every((leaf) =>
    leaf.every((tap) => Math.abs(tap) < 2 ** MAX_CONSTANT_BITS),
  );
  return fits ? undefined : because(`The fast FIR's sums of taps have more than ${MAX_CONSTANT_BITS} bits.`);
}

/** Fast FIR subtracts one product from another, so cut bits would not stay within the bound. Shared lanes have none to cut. */
function truncationOf(task: FirTask, fastFir: FastFir = "none", shareLanes = false): Truncation | undefined {
  return fastFir === "none" && !shareLanes ? planTruncation(task) : undefined;
}

/** Row d is what the samples of one clock add to the output that comes d samples after the first of them. */
function windowsOf(taps: readonly number[], lanes: number): LaneSums {
  const distances = [...Array(taps.length + lanes - 1).keys()];
  return {
    rows: distances.map((distance) => Array.from({ length: lanes }, (_, lane) => taps[distance - lane] ?? 0)),
    names: distances.map((distance) => `y[n+${distance}]`),
  };
}

export const parallel: FirArchitecture<typeof options> = {
  label: "Parallel",
  whenToChoose: "Several samples on every clock, for sample rates above the clock's.",
  options,
  sweep: () => [2, 3, 4, 8].flatMap((lanes) => [{ lanes }, { lanes, addersPerStage: 1 }]),
  whyNot(task, { lanes, fastFir = "none", shareLanes }) {
    if (shareLanes && fastFir !== "none") {
      return { reason: "A fast FIR cannot share across lanes.", mend: { option: "shareLanes", value: undefined } };
    }
    if (task.rate.channels > 1) return { reason: "Its lanes are successive samples of one channel." };
    return whyNotAtRate(task) ?? whyNotFast(task, lanes, fastFir);
  },
  tapCost: ({ input, limits }) => transposedBits(input.bits, false, limits),
  clocksPerSample: (_, { lanes }) => 1 / lanes,
  goal: pipelinedGoal,
  blocks: ({ taps, input }, { fastFir = "none" }) =>
    leavesOf(taps, LEVELS[fastFir]).map((constants, index) => ({
      constants,
      inputBits: input.bits + LEVELS[fastFir].length,
      symbol: fastFir === "none" ? "h" : `f${index}.`,
    })),
  laneSums: ({ taps }, { lanes, shareLanes }) => (shareLanes ? windowsOf(taps, lanes) : undefined),
  variants(task, { lanes, fastFir, shareLanes }) {
    if (fastFir && (fastFir !== "none" || shareLanes !== undefined)) return [];
    const forms = fastFir ? [fastFir] : FAST_FIRS.filter((each) => !whyNotFast(task, lanes, each));
    const apart = shareLanes ? [] : forms.map((each) => ({ fastFir: each, shareLanes: false }));
    return shareLanes === false ? apart : [...apart, { fastFir: "none", shareLanes: true }];
  },
  truncation: (task, { fastFir, shareLanes }) => truncationOf(task, fastFir, shareLanes),
  generate(request, { lanes, fastFir = "none", shareLanes, addersPerStage }) {
    const isFast = fastFir !== "none";
    const truncation = truncationOf(request, fastFir, shareLanes);
    const shell = new FirShell(request, { lanes, addersPerStage, resetsEverything: isFast });
    const network = new ParallelNetwork(shell, request, lanes, truncation);
    const outputs = network.filterInput(LEVELS[fastFir]) as readonly Linear[];

    const copies = lanes / waysOf(fastFir);
    const leaves = leavesOf(request.taps, LEVELS[fastFir]);
    const longest = Math.max(...leaves.map((leaf) => leaf.length));
    const filters: Block[] = [
      shell.graphBlock(shareLanes ? 1 : copies),
      {
        label: "Tap chain",
        detail: `up to ${counted(longest, "tap")}`,
        role: "arithmetic",
        copies: copies * leaves.length,
      },
    ];
    const around = (label: string): Block => ({ label, detail: `${fastFir} fast FIR`, role: "arithmetic" });
    const diagram = isFast ? [around("Pre-adders"), ...filters, around("Post-adders")] : filters;
    return shell.finish(outputs, { nodeWires: network.nodeWires, truncation, diagram });
  },
};

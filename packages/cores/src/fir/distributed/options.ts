import { z } from "zod";
import type { Obstacle, Settings } from "../../architecture.ts";
import type { Digits } from "../../parts/digits.ts";
import { type Folding, folded, unfolded } from "../folding.ts";
import { fold } from "../options.ts";
import { whyNotAtRate } from "../polyphase.ts";
import type { FirTask } from "../request.ts";
import { signsCover } from "./codes.ts";
import { bankSizes } from "./partition.ts";

/** As many inputs as the smallest FPGA look-up table has. */
const USUAL_ADDRESS_BITS = 4;
const MOST_ADDRESS_BITS = 12;

export const options = {
  bitsPerClock: z.int().min(1).max(65).default(1).meta({
    title: "Bits per clock",
    description:
      "The bits of every sample that are looked up on a clock: 1 is bit-serial, and the input's width is fully parallel.",
  }),
  banks: z.int().min(1).max(4096).optional().meta({
    title: "Banks",
    description: "How many tables the taps are shared among. Left out, enough for each to have 4 address bits.",
  }),
  fold,
  offsetBinary: z.boolean().default(false).meta({
    title: "Half tables",
    description: "Offset-binary coding: each table stores half its words, and the other half are their opposites.",
  }),
  digitTables: z.boolean().default(false).meta({
    title: "Whole-digit tables",
    description: "One look-up for all the bits of a clock, not one for each: fewer adders, much larger tables.",
  }),
  negabinary: z
    .string()
    .max(65)
    .regex(/^[+-]+$/, "Write only + and -, one for each bit of the code.")
    .optional()
    .meta({
      title: "Nega-binary signs",
      description:
        "Recodes samples so that their bits weigh plus or minus, top bit first, with one more bit than the input. " +
        "Signs that suit a signal with an offset make the delay line toggle less.",
    }),
  shiftless: z.boolean().default(false).meta({
    title: "Gray sequencing",
    description: "Samples stand still, and a Gray counter picks their bits: fewer toggles, for a multiplexer on each.",
  }),
  bitOrder: z.array(z.int().min(0).max(64)).min(1).max(65).optional().meta({
    title: "Bit order",
    description:
      "With Gray sequencing, the order in which the bits are taken, 0 being the lowest. It adds a barrel shifter.",
  }),
};

export type DistributedSettings = Settings<typeof options>;

interface Layout {
  readonly folding: Folding;
  readonly digits: Digits;
  /** Of each operand, in one look-up. */
  readonly bitsPerTable: number;
  readonly sizes: readonly number[];
}

export function layoutOf({ taps, input }: Pick<FirTask, "taps" | "input">, settings: DistributedSettings): Layout {
  const folding = (settings.fold && (folded(taps, 1) ?? folded(taps, -1))) || unfolded(taps);
  const { products } = folding;
  const wordBits =
    input.bits + (settings.negabinary ? 1 : 0) + (products.some(({ mirror }) => mirror !== undefined) ? 1 : 0);
  const isParallel = settings.bitsPerClock >= input.bits && !settings.negabinary && !settings.shiftless;
  const digitBits = isParallel ? wordBits : settings.bitsPerClock;
  const bitsPerTable = settings.digitTables ? digitBits : 1;
  const tapsPerBank = Math.max(1, Math.floor((USUAL_ADDRESS_BITS + Number(settings.offsetBinary)) / bitsPerTable));
  const banks = Math.min(settings.banks ?? Math.ceil(products.length / tapsPerBank), products.length);
  return {
    folding,
    digits: { digitBits, count: Math.ceil(wordBits / digitBits) },
    bitsPerTable,
    sizes: bankSizes(products.length, banks),
  };
}

function whyNotLowPower(task: FirTask, settings: DistributedSettings, { count }: Digits): Obstacle | undefined {
  const { negabinary, shiftless, bitOrder, bitsPerClock } = settings;
  if ((negabinary || shiftless) && bitsPerClock > 1) {
    const reason = `${shiftless ? "Gray sequencing" : "Nega-binary coding"} takes one bit a clock.`;
    return { reason, mend: { option: "bitsPerClock", value: 1 } };
  }
  const without = (option: string, reason: string): Obstacle => ({
    reason,
    mend: { option, value: undefined, label: "Remove it" },
  });
  if (negabinary && shiftless) return without("negabinary", "Nega-binary coding is for samples that shift.");
  if (negabinary && !signsCover(negabinary, task.input)) {
    const { bits, signed } = task.input;
    const rule = signed ? "of which the first two differ" : "of which the first is +";
    return without("negabinary", `A ${bits}-bit input needs ${bits + 1} nega-binary signs, ${rule}.`);
  }
  if (bitOrder && !shiftless) return without("bitOrder", "A bit order needs Gray sequencing.");
  if (bitOrder && (bitOrder.length !== count || bitOrder.toSorted((a, b) => a - b).some((bit, at) => bit !== at))) {
    return without("bitOrder", `The bit order must name each of the bits 0 to ${count - 1} once.`);
  }
  return undefined;
}

export function whyNot(task: FirTask, settings: DistributedSettings): Obstacle | undefined {
  const { sizes, bitsPerTable, folding, digits } = layoutOf(task, settings);
  const addressBits = sizes[0] * bitsPerTable;
  if (addressBits <= MOST_ADDRESS_BITS) return whyNotLowPower(task, settings, digits) ?? whyNotAtRate(task);
  const mend =
    bitsPerTable > MOST_ADDRESS_BITS
      ? { option: "digitTables", value: false }
      : { option: "banks", value: Math.ceil(folding.products.length / Math.floor(MOST_ADDRESS_BITS / bitsPerTable)) };
  return { reason: `A table would have 2^${addressBits} words, and 2^${MOST_ADDRESS_BITS} is the most.`, mend };
}

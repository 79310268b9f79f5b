import { formatOf, type Scaled, type Signal } from "@tapsmith/rtl";
import { z } from "zod";
import type { Settings } from "../../architecture.ts";
import { type Block, counted } from "../../diagram.ts";
import { shiftAccumulator } from "../../parts/accumulator.ts";
import type { Digits, Place } from "../../parts/digits.ts";
import { addScaled } from "../../parts/scaled-sum.ts";
import { sumTable } from "../../parts/sum-table.ts";
import { storedBits } from "../cost/stored-bits.ts";
import { type Folding, folded, unfolded } from "../folding.ts";
import { fold, ladder } from "../options.ts";
import { exactRange, whyNotAtRate } from "../polyphase.ts";
import type { FirArchitecture, FirTask } from "../request.ts";
import { FirShell, unscaled } from "../shell.ts";
import { serialOperands } from "./operands.ts";
import { bankSizes, bestPartition } from "./partition.ts";

/** As many inputs as the smallest FPGA look-up table has. */
const USUAL_ADDRESS_BITS = 4;
const MOST_ADDRESS_BITS = 12;
const ADDERS_PER_STAGE = 2;

const options = {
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
};

interface Layout {
  readonly folding: Folding;
  readonly digits: Digits;
  /** Of each operand, in one look-up. */
  readonly bitsPerTable: number;
  readonly sizes: readonly number[];
}

function layoutOf({ taps, input }: Pick<FirTask, "taps" | "input">, settings: Settings<typeof options>): Layout {
  const folding = (settings.fold && (folded(taps, 1) ?? folded(taps, -1))) || unfolded(taps);
  const { products } = folding;
  const wordBits = input.bits + (products.some(({ mirror }) => mirror !== undefined) ? 1 : 0);
  const digitBits = settings.bitsPerClock >= input.bits ? wordBits : settings.bitsPerClock;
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

function accumulate(shell: FirShell, partial: Scaled, place: Place, digits: Digits): Signal {
  const { m, pipeline, retimer } = shell;
  m.section("Accumulator: it shifts right by a digit on each step, and the bits that leave it are finished.");
  const stage = retimer.stageFor([partial.signal], 1);
  const terms = [{ ...partial, signal: retimer.at(partial.signal, stage) }];
  const clocking = { enable: pipeline.history(stage).enable };
  const isFirst = retimer.at(place.isFirst, stage);
  return retimer.place(shiftAccumulator(m, "", { terms, isFirst, digits, clocking }), stage + 1);
}

export const distributed: FirArchitecture<typeof options> = {
  label: "Distributed arithmetic",
  whenToChoose:
    "Tables in place of multipliers, where there are a few clocks for each sample and no DSP block to spare.",
  options,
  sweep: ({ input }) => [...ladder(input.bits).map((bitsPerClock) => ({ bitsPerClock })), { offsetBinary: true }],
  whyNot(task, settings) {
    const { sizes, bitsPerTable, folding } = layoutOf(task, settings);
    const addressBits = sizes[0] * bitsPerTable;
    if (addressBits <= MOST_ADDRESS_BITS) return whyNotAtRate(task);
    const mend =
      bitsPerTable > MOST_ADDRESS_BITS
        ? { option: "digitTables", value: false }
        : { option: "banks", value: Math.ceil(folding.products.length / Math.floor(MOST_ADDRESS_BITS / bitsPerTable)) };
    return { reason: `A table would have 2^${addressBits} words, and 2^${MOST_ADDRESS_BITS} is the most.`, mend };
  },
  tapCost: ({ input }) => storedBits(input.bits),
  clocksPerSample: (task, settings) => layoutOf(task, settings).digits.count,
  generate(request, settings) {
    const { folding, digits, bitsPerTable, sizes } = layoutOf(request, settings);
    const { digitBits, count } = digits;
    const shell = new FirShell(request, { addersPerStage: ADDERS_PER_STAGE });
    const { m, retimer } = shell;
    const { operands, place } = serialOperands(shell, request, folding, digits);
    const taps = folding.products.map(({ delay }) => request.taps[delay]);
    const stage = retimer.stageOf(operands[0].digit);

    const terms: Scaled[] = [];
    let words = 0;
    let correction = -operands.reduce((sum, { offset }, index) => sum + offset * BigInt(taps[index]), 0n);
    const lows = Array.from({ length: digitBits / bitsPerTable }, (_, index) => index * bitsPerTable);
    const within = Array.from({ length: bitsPerTable }, (_, bit) => bit);
    for (const [index, bank] of bestPartition(taps, sizes.length).entries()) {
      m.section(`Bank ${index}: the sums of the taps ${bank.map((product) => taps[product]).join(", ")}.`);
      const weights = bank.flatMap((product) => within.map((bit) => BigInt(taps[product]) << BigInt(bit)));
      const table = sumTable(m, `bank${index}_rom`, weights, settings.offsetBinary);
      words += table.words;
      for (const low of lows) {
        const address = bank.flatMap((product) => within.map((bit) => m.bit(operands[product].digit, low + bit)));
        const name = `bank${index}${lows.length > 1 ? `_bit${low}` : ""}`;
        for (const word of table.read(address))
          terms.push({ signal: retimer.register(retimer.place(word, stage), name), shift: low, sign: 1 });
        for (let step = 0; step < count; step++) correction += table.offset << BigInt(low + step * digitBits);
      }
    }

    m.section("Adder tree.");
    const partial = retimer.tree(terms, (a, b) => addScaled(retimer, [a, b]));
    const whole = count > 1 ? unscaled(accumulate(shell, partial, place, digits)) : partial;
    m.section("The offsets of the samples and the tables come off as one constant.");
    const corrected = retimer.sum(correction === 0n ? [whole] : [whole, unscaled(m.constant(correction))]);
    // Only after a word's last step is this the filter's sum, so its range cannot be claimed on every clock.
    const exact = retimer.like(m.slice(corrected, 0, formatOf(exactRange(request))), corrected);

    const pairs = folding.products.filter(({ mirror }) => mirror !== undefined).length;
    const diagram: Block[] = [
      { label: "Delay line", detail: `${counted(digitBits, "bit")} a clock`, role: "storage" },
      { label: "Pre-adder", detail: "mirrored samples", role: "arithmetic", copies: pairs },
      {
        label: "Tables",
        detail: `${counted(words, "word")} in ${counted(sizes.length, "bank")}`,
        role: "storage",
        copies: lows.length,
      },
      {
        label: "Adder tree",
        detail: counted(terms.length - 1, "adder"),
        role: "arithmetic",
        copies: Math.min(1, terms.length - 1),
      },
      {
        label: "Accumulator",
        detail: `${counted(count, "step")} a sample`,
        role: "arithmetic",
        loops: true,
        copies: Math.min(1, count - 1),
      },
    ];
    return shell.finish([unscaled(exact)], {
      diagram,
      when: place.isLast,
      clocksPerInput: count,
      firstOutputAfter: count - 1,
    });
  },
};

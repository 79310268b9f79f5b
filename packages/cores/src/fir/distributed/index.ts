import { formatOf, type Scaled } from "@tapsmith/rtl";
import { type Block, counted } from "../../diagram.ts";
import { addScaled, negatedWhen } from "../../parts/scaled-sum.ts";
import { lookUp } from "../../parts/select.ts";
import { sumTable } from "../../parts/sum-table.ts";
import { storedBits } from "../cost/stored-bits.ts";
import { ladder } from "../options.ts";
import { exactRange } from "../polyphase.ts";
import type { FirArchitecture } from "../request.ts";
import { FirShell, unscaled } from "../shell.ts";
import { accumulate, accumulateInOrder } from "./accumulator.ts";
import { serialOperands } from "./operands.ts";
import { layoutOf, options, whyNot } from "./options.ts";
import { bestPartition } from "./partition.ts";
import { shiftlessOperands } from "./shiftless.ts";

const ADDERS_PER_STAGE = 2;

export const distributed: FirArchitecture<typeof options> = {
  label: "Distributed arithmetic",
  whenToChoose:
    "Tables in place of multipliers, where there are a few clocks for each sample and no DSP block to spare.",
  options,
  sweep: ({ input }) => [...ladder(input.bits).map((bitsPerClock) => ({ bitsPerClock })), { offsetBinary: true }],
  whyNot,
  tapCost: ({ input }) => storedBits(input.bits),
  clocksPerSample: (task, settings) => layoutOf(task, settings).digits.count,
  generate(request, settings) {
    const { folding, digits, bitsPerTable, sizes } = layoutOf(request, settings);
    const { digitBits, count } = digits;
    const shell = new FirShell(request, { addersPerStage: ADDERS_PER_STAGE });
    const { m, retimer } = shell;
    const order = settings.bitOrder ?? [...Array(count).keys()];
    const { operands, place, line, subtracted } = settings.shiftless
      ? shiftlessOperands(shell, request, folding, order)
      : serialOperands(shell, request, folding, digits, settings.negabinary);
    const isSubtracted = (digit: number) => (subtracted >> BigInt(digit)) & 1n;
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
        for (let step = 0; step < count; step++)
          correction += (isSubtracted(step) ? -table.offset : table.offset) << BigInt(low + step * digitBits);
      }
    }

    m.section("Adder tree.");
    const added = retimer.tree(terms, (a, b) => addScaled(retimer, [a, b]));
    const subtracts = lookUp(m, "subtracts", place.value, order.map(isSubtracted));
    const partial = { ...added, signal: negatedWhen(retimer, subtracts, added.signal) };
    const accumulated = () =>
      settings.bitOrder ? accumulateInOrder(shell, partial, place, order) : accumulate(shell, partial, place, digits);
    const whole = count > 1 ? unscaled(accumulated()) : partial;
    m.section("Correction: the offsets of the samples and the tables come off as one constant.");
    const corrected = retimer.sum(correction === 0n ? [whole] : [whole, unscaled(m.constant(correction))]);
    // Only after a word's last step is this the filter's sum, so its range cannot be claimed on every clock.
    const exact = retimer.like(m.slice(corrected, 0, formatOf(exactRange(request))), corrected);

    const pairs = folding.products.filter(({ mirror }) => mirror !== undefined).length;
    const diagram: Block[] = [
      {
        label: "Delay line",
        detail: settings.shiftless
          ? "still, with a Gray multiplexer"
          : `${counted(digitBits, "bit")} a clock${settings.negabinary ? ", nega-binary" : ""}`,
        role: "storage",
      },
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
      buses: [
        shell.bus("line", "Delay line", line),
        shell.bus(
          "bits",
          "Table addresses",
          operands.map(({ digit }) => digit),
        ),
      ],
      when: place.isLast,
      clocksPerInput: count,
      firstOutputAfter: count - 1,
    });
  },
};

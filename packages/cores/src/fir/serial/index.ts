import { withoutRegisters } from "@tapsmith/adder-graph";
import { type Format, formatOf } from "@tapsmith/rtl";
import { z } from "zod";
import { type Block, counted } from "../../diagram.ts";
import { serialInput, wordRegister, wordsBefore } from "../../parts/digits.ts";
import { totalAdders } from "../cost/adders.ts";
import { ladder } from "../options.ts";
import { exactRange, whyNotAtRate } from "../polyphase.ts";
import { type FirArchitecture, type FirTask, tapsBlock } from "../request.ts";
import { FirShell, unscaled } from "../shell.ts";
import { SerialArithmetic, type Stream } from "./arithmetic.ts";
import { productsByGraph, sequentialProducts, withoutRightShifts } from "./products.ts";

/** A sequential multiplier has a multiple of its constant for every value of a digit. */
const WIDEST_SEQUENTIAL_DIGIT = 8;

const options = {
  digitBits: z.int().min(1).max(64).default(1).meta({
    title: "Digit size",
    description:
      "The bits that each adder takes on a clock. A sample takes as many clocks as the exact output has digits.",
  }),
  sequential: z.boolean().default(false).meta({
    title: "No sharing",
    description: "The baseline: a sequential multiplier for each constant, in place of the shared adder graph.",
  }),
};

/** The part of the exact sum that the output depends on. One that wraps needs no top bits, unless it rounds by sign. */
function neededWord(task: FirTask): Format {
  const { bits, droppedBits, rounding, overflow } = task.output;
  const whole = formatOf(exactRange(task));
  const ignoresTop =
    overflow === "wrap" && (droppedBits === 0 || (rounding !== "toward-zero" && rounding !== "half-away"));
  return ignoresTop && bits + droppedBits < whole.width ? { width: bits + droppedBits, signed: true } : whole;
}

export const digitSerial: FirArchitecture<typeof options> = {
  label: "Digit-serial",
  whenToChoose: "The adder graph on a few bits a clock: the least logic without RAM, where there are clocks to spare.",
  options,
  sweep: (task) => ladder(Math.ceil(neededWord(task).width / 2), 9).map((digitBits) => ({ digitBits })),
  whyNot(task, { digitBits, sequential }) {
    if (!sequential || digitBits <= WIDEST_SEQUENTIAL_DIGIT) return whyNotAtRate(task);
    const reason = `Each sequential multiplier would hold 2^${digitBits} multiples of its constant.`;
    return { reason, mend: { option: "digitBits", value: WIDEST_SEQUENTIAL_DIGIT } };
  },
  tapCost: ({ limits }) => totalAdders(limits),
  clocksPerSample: (task, { digitBits }) => Math.ceil(neededWord(task).width / digitBits),
  blocks: (task, { sequential }) => (sequential ? [] : tapsBlock(task)),
  goal: ({ digitBits }) => ({ objective: "serial", digitBits }),
  generate(request, settings) {
    const { taps, graph, rate } = request;
    const word = neededWord(request);
    const zeros = settings.sequential ? 0 : withoutRightShifts(withoutRegisters(graph).graph).zeros;
    const digitBits = Math.min(settings.digitBits, word.width + zeros);
    const digits = { digitBits, count: Math.ceil((word.width + zeros) / digitBits) };
    const shell = new FirShell(request);
    const { m, pipeline, retimer } = shell;
    const { digit: x, place } = serialInput(pipeline, pipeline.samples[0], digits);
    const step = pipeline.history(0);
    const ending = m.and(step.enable ?? m.constant(1n), place.isLast);
    const serial = new SerialArithmetic(m, digits, {
      ...step,
      reset: m.named("clear", m.or(pipeline.reset, ending), "one word must not run into the next"),
    });
    const { products, nodeWires } = settings.sequential
      ? sequentialProducts(m, serial, x, taps)
      : productsByGraph(m, serial, x, graph);

    m.section("Tap chain: tapK is the sum of taps K and later, and a shift register delays it by a word.");
    const start = products.findLastIndex((product) => product !== null);
    let sum = products[start] as Stream;
    for (let k = start - 1; k >= 0; k--) {
      const delayed = { ...sum, digit: wordsBefore(m, `tap${k + 1}`, sum.digit, rate.channels, digits, step) };
      const product = products[k];
      sum = product ? serial.add(`tap${k}`, delayed, product) : delayed;
    }

    m.section("Back to a parallel word.");
    const gathered = wordRegister(m, "word_q", serial.positive("negated", sum), digits, { enable: step.enable });
    const exact = retimer.place(m.named("exact", m.slice(gathered, zeros, word)), 1);

    const multipliers: Block = {
      label: "Multipliers",
      detail: "sequential, one for each odd constant",
      role: "arithmetic",
      loops: true,
    };
    const diagram: Block[] = [
      { label: "Serialiser", detail: `${counted(digitBits, "bit")} a clock`, role: "storage" },
      settings.sequential ? multipliers : shell.graphBlock(),
      { label: "Tap chain", detail: counted(products.filter(Boolean).length - 1, "serial adder"), role: "arithmetic" },
      { label: "Deserialiser", detail: counted(digits.count, "digit"), role: "storage" },
    ];
    const timing = { clocksPerInput: digits.count, firstOutputAfter: digits.count - 1 };
    const graphBuiltAs = { graph: withoutRightShifts(graph).graph, digitBits };
    return shell.finish([unscaled(exact)], {
      diagram,
      nodeWires,
      graphBuiltAs,
      when: place.isLast,
      held: true,
      ...timing,
    });
  },
};

import { BIT, type Scaled, type Signal } from "@tapsmith/rtl";
import { z } from "zod";
import type { Settings } from "../../architecture.ts";
import { type Block, counted } from "../../diagram.ts";
import { addScaled, negatedWhen } from "../../parts/scaled-sum.ts";
import { lookUp } from "../../parts/select.ts";
import { storedBits } from "../cost/stored-bits.ts";
import { fold, ladder, reorderTaps } from "../options.ts";
import { exactRange } from "../polyphase.ts";
import type { FirArchitecture, FirRequest, FirTask } from "../request.ts";
import { FirShell, unscaled } from "../shell.ts";
import { type Programme, paceOf, programmeOf, type Slot } from "./programme.ts";
import { type SampleStore, sampleStore, whyNotBuffered } from "./sample-store.ts";
import { sequencer } from "./sequencer.ts";
import { busWidth, storedTap, wiresChanged } from "./tap-bus.ts";
import { tapStore } from "./tap-store.ts";

/** A slot is a clock of every sample, which matters far more than the bits of its tap. */
const BITS_PER_SLOT = 64;

const options = {
  multipliers: z.int().min(1).max(4096).default(1).meta({
    title: "Multipliers",
    description: "How many share the products. Twice as many take half the clocks for a sample.",
  }),
  fold,
  reload: z.boolean().default(false).meta({
    title: "Reloadable taps",
    description: "Adds ports that replace taps while the core runs. Zero taps then take a slot like any other.",
  }),
  reorderTaps,
  negateTaps: z.boolean().default(false).meta({
    title: "Negate taps",
    description: "Stores a tap's opposite where that has fewer ones, and subtracts the product: a quieter multiplier.",
  }),
};

/** The order of the products, and the word that is stored for a tap. */
function planOf(task: Omit<FirTask, "output">, settings: Settings<typeof options>) {
  const bits = task.reloadBits ?? busWidth(task.taps);
  const store = (tap: number) => (settings.negateTaps ? storedTap(tap, bits) : tap);
  const words = task.taps.map(store);
  const distance = settings.reorderTaps ? (a: number, b: number) => wiresChanged(words[a], words[b], bits) : undefined;
  return { programme: programmeOf(task, settings.multipliers, settings.fold, distance), words, store, bits };
}

/** What a multiplier's tap is multiplied by: a sample, or the sum or difference of two. */
function operandOf(shell: FirShell, store: SampleStore, programme: Programme, unit: number): Signal {
  const { m, retimer } = shell;
  const slots: readonly (Slot | undefined)[] = programme.slots[unit];
  const sample = store.read(
    `x${unit}`,
    slots.map((slot) => slot?.delay),
  );
  if (slots.every((slot) => slot?.mirror === undefined)) return sample;
  const mirror = store.read(
    `x${unit}_mirror`,
    slots.map((slot) => slot?.mirror),
  );
  const alone = retimer.register(
    lookUp(
      m,
      `x${unit}_alone`,
      store.step,
      slots.map((slot) => Number(slot && slot.mirror === undefined) || 0),
    ),
  );
  const added = retimer.like(m.named(`x${unit}_partner`, m.mux(alone, m.constant(0n), mirror)), mirror);
  return retimer.register(
    retimer.sum([unscaled(sample), { ...unscaled(added), sign: programme.mirrorSign }]),
    `x${unit}_folded`,
  );
}

function accumulate(shell: FirShell, request: FirRequest, products: Scaled, isLast: Signal) {
  const { m, pipeline, retimer } = shell;
  const stage = retimer.stageFor([products.signal], 1);
  const term = retimer.at(products.signal, stage);
  const { enable, reset } = pipeline.history(stage);
  const sum = m.register("sum_q", exactRange(request));
  if (isLast.range.min === 1n) sum.drive(term, { enable });
  else {
    const fresh = m.register("fresh_q", BIT, { initial: 1n, comment: "the next step begins an output" });
    fresh.drive(retimer.at(isLast, stage), { enable, reset });
    sum.drive(m.add(m.mux(fresh, m.constant(0n), sum), term), { enable });
  }
  return { sum: retimer.place(sum, stage + 1), term };
}

export const mac: FirArchitecture<typeof options> = {
  label: "Multiply-accumulate",
  whenToChoose:
    "Few multipliers, in DSP blocks, where there are many clocks for each sample. Its taps can be reloaded.",
  options,
  sweep: (task) => ladder(programmeOf(task, 1, true).steps).map((multipliers) => ({ multipliers })),
  whyNot(task, { multipliers, fold, reload, negateTaps }) {
    if (reload && negateTaps) {
      return {
        reason: "Reloaded taps are stored as they come.",
        mend: { option: "negateTaps", value: false, label: "Do not negate them" },
      };
    }
    return whyNotBuffered(programmeOf(task, multipliers, fold), task.rate);
  },
  tapCost: () => storedBits(BITS_PER_SLOT),
  clocksPerSample: (task, { multipliers, fold }) => paceOf(programmeOf(task, multipliers, fold), task),
  reloadsTaps: ({ reload }) => reload,
  tapToggles(task, settings) {
    const { programme, store, bits } = planOf(task, settings);
    return (taps) => {
      let toggles = 0;
      for (const slots of programme.slots) {
        const words = slots.map((slot) => (slot ? store(taps[slot.index]) : 0));
        for (const [at, word] of words.entries()) toggles += wiresChanged(word, words[(at + 1) % words.length], bits);
      }
      return toggles;
    };
  },
  generate(request, settings) {
    const { rate } = request;
    const { programme, words } = planOf(request, settings);
    const shell = new FirShell(request, { addersPerStage: 1 });
    const { m, pipeline, retimer } = shell;
    m.section("Sequencer: on each slot, every multiplier works out one product.");
    const sequence = sequencer(m, programme, rate.channels);
    const store = sampleStore(shell, programme, sequence, rate);
    const isLast =
      sequence.isLast.range.min === 1n ? sequence.isLast : m.delay("slot_last_s0_q", sequence.isLast, pipeline.moving);
    const taps = tapStore(shell, { ...request, taps: words }, programme, store.step);

    const [operands, flags]: Signal[][] = [[], []];
    const products = taps.map((tap, unit) => {
      m.section(`Multiplier ${unit}, with registers on both sides, as a DSP block has.`);
      const operand = operandOf(shell, store, programme, unit);
      const product = m.named(`product${unit}`, m.multiply(operand, retimer.at(tap, retimer.stageOf(operand))));
      const isNegated = programme.slots[unit].map((slot) =>
        slot && words[slot.index] !== request.taps[slot.index] ? 1 : 0,
      );
      const flag = retimer.register(lookUp(m, `h${unit}_negated`, store.step, isNegated));
      operands.push(operand);
      flags.push(flag);
      return unscaled(negatedWhen(retimer, flag, retimer.register(retimer.like(product, operand))));
    });
    m.section("Accumulator.");
    const total = retimer.tree(products, (a, b) => addScaled(retimer, [a, b]));
    const { sum, term } = accumulate(shell, request, total, isLast);

    const copies = products.length;
    const isFolded = programme.slots.some((slots) => slots.some((slot) => slot?.mirror !== undefined));
    const tapBlock: Block = {
      label: settings.reload ? "Tap RAM" : "Tap ROM",
      detail: counted(programme.steps, "word"),
      role: "storage",
      copies,
    };
    const diagram: Block[] = [
      { ...store.block, fedBy: { label: "Sequencer", detail: counted(programme.steps, "slot"), role: "control" } },
      ...(isFolded ? [{ label: "Pre-adder", detail: "mirrored samples", role: "arithmetic", copies } as const] : []),
      {
        label: "Multiplier",
        detail: `${request.input.bits + Number(isFolded)} x ${Math.max(...taps.map((tap) => tap.width))} bits`,
        role: "arithmetic",
        copies,
        fedBy: tapBlock,
      },
      { label: "Accumulator", detail: counted(sum.width, "bit"), role: "arithmetic", loops: true },
    ];
    return shell.finish([unscaled(sum)], {
      diagram,
      buses: [
        shell.bus("taps", "Taps", [...taps, ...flags]),
        shell.bus("data", "Samples", operands),
        shell.bus("address", "Tap address", [store.step]),
        shell.bus("address", "Sample addresses", store.addresses),
        shell.bus("addends", "Accumulator's addends", [sum, term]),
      ],
      when: isLast,
      held: true,
      clocksPerInput: paceOf(programme, request),
      firstOutputAfter: store.wait + programme.outputs[0].last,
    });
  },
};

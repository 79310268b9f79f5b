// The residue filter with one modular multiply-accumulate unit in each channel, and one RAM of residues for them all.
import { BIT, type Signal } from "@tapsmith/rtl";
import { type Block, counted } from "../../diagram.ts";
import { lookUp } from "../../parts/select.ts";
import { type Programme, programmeOf } from "../mac/programme.ts";
import { sampleStore } from "../mac/sample-store.ts";
import { sequencer } from "../mac/sequencer.ts";
import { wiresChanged } from "../mac/tap-bus.ts";
import type { FirRequest, FirTask } from "../request.ts";
import { type Ending, type FirShell, unscaled } from "../shell.ts";
import type { Channel } from "./channel.ts";

/** The channels share their sample addresses, so one order serves the residues of all three. */
export function residueProgramme(task: FirTask, channels: readonly Channel[], reorder: boolean): Programme {
  const residues = task.taps.map((tap) => channels.map((channel) => Number(channel.residue(tap))));
  const distance = (a: number, b: number) =>
    channels.reduce((sum, { bits }, own) => sum + wiresChanged(residues[a][own], residues[b][own], bits + 1), 0);
  return programmeOf(task, 1, false, reorder ? distance : undefined);
}

/** The three channels of a filter, in either form. */
export interface Filtered extends Ending {
  /** For each channel, a register that has the residue of the output. */
  readonly totals: readonly Signal[];
}

export function timeSharedChannels(
  shell: FirShell,
  { taps, rate }: FirRequest,
  channels: readonly Channel[],
  programme: Programme,
): Filtered {
  const { m, pipeline, retimer } = shell;
  const [slots] = programme.slots;
  m.section("Forward converters. A sample is stored as its three residues, side by side.");
  const fields = channels.map((channel) => {
    const signal = channel.reduced(m, `${channel.name}_x`, channel.folded(m, unscaled(pipeline.samples[0])));
    return { signal, width: signal.width };
  });
  m.section("Sequencer: on each slot, every channel works out one product.");
  const sequence = sequencer(m, programme, rate.channels);
  const store = sampleStore(shell, programme, sequence, rate, m.concat(fields));
  const isLast =
    sequence.isLast.range.min === 1n ? sequence.isLast : m.delay("slot_last_s0_q", sequence.isLast, pipeline.moving);
  const stored = store.read(
    "x",
    slots.map((slot) => slot?.delay),
  );
  // The sample and tap, their product and its residue each take a stage.
  const stage = 3;
  const tapWords: Signal[] = [];
  const { enable, reset } = pipeline.history(stage);
  const fresh = m.register("fresh_q", BIT, { initial: 1n, comment: "the next step begins an output" });
  fresh.drive(retimer.at(isLast, stage), { enable, reset });

  let low = 0;
  const totals = channels.map((channel, index) => {
    const { name, label } = channel;
    m.section(`Multiply and accumulate modulo ${label}.`);
    const sample = m.slice(stored, low, { width: fields[index].width, signed: false });
    low += sample.width;
    const residues = slots.map((slot) => channel.residue(slot ? taps[slot.index] : 0));
    const tap = retimer.register(lookUp(m, `${name}_h`, store.step, residues));
    tapWords.push(tap);
    const product = retimer.register(retimer.place(m.named(`${name}_product`, m.multiply(sample, tap)), 1));
    const term = retimer.register(
      retimer.place(channel.reduced(m, `${name}_term`, channel.folded(m, unscaled(product))), 2),
    );
    const sum = m.register(`${name}_sum_q`, channel.residues);
    const kept = m.mux(fresh, m.constant(0n), sum);
    sum.drive(channel.reduced(m, `${name}_next`, [kept, term].map(unscaled)), { enable });
    return retimer.place(sum, stage + 1);
  });

  const tapRom: Block = { label: "Tap ROM", detail: counted(programme.steps, "word"), role: "storage", copies: 3 };
  return {
    totals,
    when: isLast,
    clocksPerInput: programme.steps,
    firstOutputAfter: store.wait + programme.steps - 1,
    diagram: [
      store.block,
      {
        label: "Modular multiplier",
        detail: counted(programme.steps, "slot"),
        role: "arithmetic",
        copies: 3,
        fedBy: tapRom,
      },
      { label: "Modular accumulator", detail: "one for each modulus", role: "arithmetic", copies: 3, loops: true },
    ],
    buses: [
      shell.bus("taps", "Taps", tapWords),
      shell.bus("data", "Samples", [stored]),
      shell.bus("address", "Sample addresses", store.addresses),
    ],
  };
}

import { formatOf, type Scaled, type Signal, signedWidth } from "@tapsmith/rtl";
import { z } from "zod";
import { type Block, counted } from "../../diagram.ts";
import { multiplierBlock } from "../../parts/multiplier-block.ts";
import { storedBits } from "../cost/stored-bits.ts";
import { paceOf } from "../mac/programme.ts";
import { whyNotBuffered } from "../mac/sample-store.ts";
import { reorderTaps } from "../options.ts";
import { exactRange, whyNotAtRate } from "../polyphase.ts";
import type { FirArchitecture, FirRequest, FirTask } from "../request.ts";
import { FirShell, unscaled } from "../shell.ts";
import { Channel } from "./channel.ts";
import { channelConstants, reverseConverter } from "./reverse-converter.ts";
import { type Filtered, residueProgramme, timeSharedChannels } from "./time-shared.ts";

const options = {
  converter: z.literal([1, 2, 3, 4]).default(4).meta({
    title: "Reverse converter",
    description:
      "Patronik and Piestrak's version. 2 and 4 save a layer of half adders, and 3 and 4 most of the AND gates.",
  }),
  timeShared: z.boolean().default(false).meta({
    title: "Time-shared",
    description: "One modular multiplier for each channel in place of the adder graph, and a clock for each tap.",
  }),
  reorderTaps,
};

/** The even channel is the cheapest for each bit, so it gets one to three more than the others. */
function moduliOf(task: Omit<FirTask, "output">): { k: number; n: number } {
  const bits = signedWidth(exactRange(task));
  const n = Math.max(2, Math.floor(bits / 3));
  return { k: Math.max(2, bits - 2 * n + 1), n };
}

function channelsOf(task: FirTask): Channel[] {
  const { k, n } = moduliOf(task);
  return [new Channel("even", k, 0), new Channel("plus", n, 1), new Channel("minus", n, -1)];
}

/** A transposed filter in one channel. It gives a sum that has its output's residue, from a register. */
function filterChannel(
  shell: FirShell,
  request: FirRequest,
  x: Signal,
  index: number,
): { total: Signal; nodeWires: readonly string[] } {
  const { m, retimer } = shell;
  const { taps, graph, pipelined } = request;
  const channel = channelsOf(request)[index];
  const { name } = channel;
  const reducedInRegister = (label: string, terms: Scaled[], stage: number) =>
    retimer.register(retimer.place(channel.reduced(m, label, terms), stage));

  m.section(`Forward converter modulo ${channel.label}.`);
  const sample = reducedInRegister(`${name}_x`, channel.folded(m, unscaled(x)), 0);
  const block = multiplierBlock(retimer, sample, { graph, pipelined, input: index, prefix: `${name}_` });
  const products = block.products.slice(index * taps.length, (index + 1) * taps.length);
  const stage = retimer.stageFor([sample, ...products.flatMap((product) => product?.signal ?? [])]) + 1;

  m.section(`Each distinct product, reduced modulo ${channel.label}.`);
  const reduced = new Map<number, Signal>();
  const terms = products.map((product, k) => {
    if (!product) return [];
    const residue = channel.centred(taps[k]);
    const label = `${name}_times_${residue}`.replace("-", "neg");
    const signal =
      reduced.get(residue) ?? reducedInRegister(label, channel.folded(m, product), retimer.stageOf(product.signal));
    reduced.set(residue, signal);
    return [unscaled(retimer.at(signal, stage))];
  });

  m.section(`Tap chain modulo ${channel.label}. What a sum carries out of its word joins the next sum.`);
  let sum: Signal | undefined;
  for (let k = terms.findLastIndex((term) => term.length > 0); k >= 0; k--) {
    const delayed: Signal | undefined = sum && shell.delays(stage).delay(`${name}_tap${k + 1}`, sum);
    sum =
      terms[k].length > 0
        ? channel.add(m, [...(delayed ? channel.folded(m, unscaled(delayed)) : []), ...terms[k]])
        : delayed;
  }
  const total = retimer.register(retimer.place(sum ?? m.constant(0n), stage), `${name}_sum`);
  return { total, nodeWires: block.nodeWires };
}

function transposedChannels(shell: FirShell, request: FirRequest): Filtered {
  const [x] = shell.pipeline.takeEveryClock();
  const filtered = channelsOf(request).map((_, index) => filterChannel(shell, request, x, index));
  return {
    totals: filtered.map(({ total }) => total),
    nodeWires: filtered[0].nodeWires.map((_, id) => filtered.map((each) => each.nodeWires[id]).join("")),
    diagram: [
      shell.graphBlock(),
      { label: "Modular tap chain", detail: counted(request.taps.length, "tap"), role: "arithmetic", copies: 3 },
    ],
  };
}

export const residue: FirArchitecture<typeof options> = {
  label: "Residue number system",
  whenToChoose: "Three narrow filters with no carries between them, for very wide words. The converters cost area.",
  options,
  whyNot(task, { timeShared, reorderTaps }) {
    if (timeShared) return whyNotAtRate(task) ?? whyNotBuffered(residueProgramme(task, [], false), task.rate);
    const reason = "Its taps have an order only when they share a multiplier.";
    return reorderTaps
      ? { reason, mend: { option: "timeShared", value: true, label: "Share one" } }
      : whyNotAtRate(task);
  },
  clocksPerSample: (task, { timeShared }) => (timeShared ? paceOf(residueProgramme(task, [], false), task) : 1),
  tapCost: ({ input }) => storedBits(input.bits),
  blocks: (task, { timeShared }) =>
    (timeShared ? [] : channelsOf(task)).map((channel) => ({
      constants: task.taps.map((tap) => channel.centred(tap)),
      inputBits: channel.bits + 1,
      symbol: `${channel.name}.h`,
    })),
  generate(request, { converter: version, timeShared, reorderTaps }) {
    const { k, n } = moduliOf(request);
    // Half the range is added, so that the converter sees no negative number.
    const converter = { k, n, version, offset: 1n << BigInt(2 * n - 2) };
    const shell = new FirShell(request);
    const { m, retimer } = shell;
    const channels = channelsOf(request);
    const { totals, ...ending } = timeShared
      ? timeSharedChannels(shell, request, channels, residueProgramme(request, channels, reorderTaps))
      : transposedChannels(shell, request);

    m.section("Each channel's residue, with the constant that the reverse converter needs.");
    const residues = [0n, ...channelConstants(converter)].map((constant, index) => {
      const [channel, total] = [channels[index], totals[index]];
      const terms = [...channel.folded(m, unscaled(total)), ...(constant > 0n ? [unscaled(m.constant(constant))] : [])];
      return retimer.register(retimer.like(channel.reduced(m, `${channel.name}_y`, terms), total));
    });

    m.section(`Reverse converter, version ${version}: a carry-save sum of the residues' bits, rearranged.`);
    const stage = retimer.stageFor(residues);
    const raised = reverseConverter(
      m,
      converter,
      residues.map((residue) => retimer.at(residue, stage)),
    );
    const top = k + 2 * n - 2;
    const signed = m.concat(
      [
        { signal: raised, width: top },
        { signal: m.not(m.bit(raised, top)), width: 1 },
      ],
      true,
    );
    const exact = retimer.place(m.slice(signed, 0, formatOf(exactRange(request))), stage, Infinity);

    const moduli = channels.map(({ label }) => label).join(", ");
    const diagram: Block[] = [
      { label: "Forward converter", detail: moduli, role: "arithmetic", copies: 3 },
      ...ending.diagram,
      { label: "Reverse converter", detail: `version ${version}`, role: "arithmetic" },
    ];
    return shell.finish([unscaled(exact)], { ...ending, diagram });
  },
};

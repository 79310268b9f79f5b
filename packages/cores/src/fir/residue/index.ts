import { formatOf, type Scaled, type Signal, signedWidth } from "@tapsmith/rtl";
import { z } from "zod";
import { type Block, counted } from "../../diagram.ts";
import { multiplierBlock } from "../../parts/multiplier-block.ts";
import { storedBits } from "../cost/stored-bits.ts";
import { exactRange, whyNotAtRate } from "../polyphase.ts";
import type { FirArchitecture, FirRequest, FirTask } from "../request.ts";
import { FirShell, unscaled } from "../shell.ts";
import { Channel } from "./channel.ts";
import { channelConstants, reverseConverter } from "./reverse-converter.ts";

const options = {
  converter: z.literal([1, 2, 3, 4]).default(4).meta({
    title: "Reverse converter",
    description:
      "Patronik and Piestrak's version. 2 and 4 save a layer of half adders, and 3 and 4 most of the AND gates.",
  }),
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

/** A transposed filter in one channel. It gives its output's residue, with a constant added, from a register. */
function filterChannel(
  shell: FirShell,
  request: FirRequest,
  x: Signal,
  index: number,
  constant: bigint,
): { residue: Signal; nodeWires: readonly string[] } {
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
  const corrected = [...channel.folded(m, unscaled(total)), ...(constant > 0n ? [unscaled(m.constant(constant))] : [])];
  return { residue: reducedInRegister(`${name}_y`, corrected, stage + 1), nodeWires: block.nodeWires };
}

export const residue: FirArchitecture<typeof options> = {
  label: "Residue number system",
  whenToChoose: "Three narrow filters with no carries between them, for very wide words. The converters cost area.",
  options,
  whyNot: whyNotAtRate,
  tapCost: ({ input }) => storedBits(input.bits),
  blocks: (task) =>
    channelsOf(task).map((channel) => ({
      constants: task.taps.map((tap) => channel.centred(tap)),
      inputBits: channel.bits + 1,
      symbol: `${channel.name}.h`,
    })),
  generate(request, { converter: version }) {
    const { k, n } = moduliOf(request);
    // Half the range is added, so that the converter sees no negative number.
    const converter = { k, n, version, offset: 1n << BigInt(2 * n - 2) };
    const shell = new FirShell(request);
    const { m, pipeline, retimer } = shell;
    const [x] = pipeline.takeEveryClock();
    const filtered = [0n, ...channelConstants(converter)].map((constant, index) =>
      filterChannel(shell, request, x, index, constant),
    );

    m.section(`Reverse converter, version ${version}: a carry-save sum of the residues' bits, rearranged.`);
    const stage = retimer.stageFor(filtered.map(({ residue }) => residue));
    const raised = reverseConverter(
      m,
      converter,
      filtered.map(({ residue }) => retimer.at(residue, stage)),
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

    const moduli = channelsOf(request)
      .map(({ label }) => label)
      .join(", ");
    const diagram: Block[] = [
      { label: "Forward converter", detail: moduli, role: "arithmetic", copies: 3 },
      shell.graphBlock(),
      { label: "Modular tap chain", detail: counted(request.taps.length, "tap"), role: "arithmetic", copies: 3 },
      { label: "Reverse converter", detail: `version ${version}`, role: "arithmetic" },
    ];
    const nodeWires = filtered[0].nodeWires.map((_, id) => filtered.map((each) => each.nodeWires[id]).join(""));
    return shell.finish([unscaled(exact)], { diagram, nodeWires });
  },
};

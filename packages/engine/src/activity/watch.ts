import { drivenNets, type NetId, type Probe, ToggleCounter } from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import { driveCore, fractionSent, type Job } from "../simulation/simulate.ts";
import type { SampleSource } from "../simulation/source.ts";

/** What a run did, in all. */
export interface Watched {
  /** Of every driven net. */
  readonly toggles: number;
  togglesOf(net: NetId): number;
  /** A recorded net's bits on each clock, in pieces of up to 32, the lowest first. */
  piecesOf(net: NetId): { readonly bits: number; readonly words: number[] }[];
}

/** Runs a core and counts the toggles of every net. Some nets have their values recorded too. */
export function* watch(hardware: Hardware, source: SampleSource, recorded: readonly NetId[] = []): Job<Watched> {
  const { netlist } = hardware.core;
  const whole = netlist.nets.map(({ width, signed }, net): Probe => ({ net, low: 0, width, signed }));
  const driven = new Set(drivenNets(netlist).map(({ net }) => net));
  const counted = whole.filter(({ net }) => driven.has(net) || netlist.nets[net].name !== undefined);
  const pieces = [...new Set(recorded)].flatMap((net) =>
    Array.from({ length: Math.ceil(whole[net].width / 32) }, (_, piece) => ({
      probe: { net, low: 32 * piece, width: Math.min(32, whole[net].width - 32 * piece), signed: false },
      words: [] as number[],
    })),
  );
  const probes = [...counted, ...pieces.map(({ probe }) => probe)];
  const counter = new ToggleCounter(probes);
  for (const batch of driveCore(hardware, source, { probes })) {
    counter.add(batch);
    for (const [index, { words }] of pieces.entries()) {
      for (const word of batch.probed(counted.length + index)) words.push(Number(word));
    }
    yield fractionSent(hardware, source, batch);
  }
  const byNet = new Map(counted.map(({ net }, index) => [net, counter.toggles[index]]));
  return {
    toggles: [...driven].reduce((total, net) => total + (byNet.get(net) ?? 0), 0),
    togglesOf: (net) => byNet.get(net) ?? 0,
    piecesOf: (net) =>
      pieces.filter(({ probe }) => probe.net === net).map(({ probe, words }) => ({ bits: probe.width, words })),
  };
}

/** Finds nets by the names that they have in the HDL. */
export function netsByName({ core }: Hardware): Map<string, NetId> {
  return new Map(core.netlist.nets.flatMap(({ name }, net) => (name === undefined ? [] : [[name, net] as const])));
}

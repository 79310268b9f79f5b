import type { Netlist, Port } from "./netlist.ts";
import { wrap } from "./range.ts";

/** The ports that every core has, and the `tlast` and `tuser` of framed ones. */
export const AXI = {
  clock: "aclk",
  resetN: "aresetn",
  inData: "s_axis_tdata",
  inLast: "s_axis_tlast",
  inUser: "s_axis_tuser",
  inValid: "s_axis_tvalid",
  inReady: "s_axis_tready",
  outData: "m_axis_tdata",
  outLast: "m_axis_tlast",
  outUser: "m_axis_tuser",
  outValid: "m_axis_tvalid",
  outReady: "m_axis_tready",
} as const;

/** All that one transfer carries, as one unsigned word: `tdata` lowest, then any other payload ports in their order. */
export type Beat = bigint;

/** The ports that make up a beat on the input (`s`) or output (`m`) side, lowest first. */
export function payloadPorts(netlist: Netlist, side: "s" | "m"): Port[] {
  return netlist.ports.filter(({ name }) => name.startsWith(`${side}_axis_`) && !/t(valid|ready)$/.test(name));
}

/** A lane fills whole bytes. */
export function laneWidth(bits: number): number {
  return Math.ceil(bits / 8) * 8;
}

/** Samples in order, so many to a word, lane 0 lowest and earliest. */
export function packLanes(samples: readonly bigint[], { bits, lanes }: Lanes): Beat[] {
  const width = laneWidth(bits);
  return Array.from({ length: Math.floor(samples.length / lanes) }, (_, beat) =>
    samples
      .slice(beat * lanes, (beat + 1) * lanes)
      .reduceRight((high, sample) => (high << BigInt(width)) | BigInt.asUintN(width, sample), 0n),
  );
}

/** Reads whole lanes as two's complement, so that a wrong sign extension shows. */
export function unpackLanes(beats: readonly Beat[], { bits, lanes }: Lanes): bigint[] {
  const format = { width: laneWidth(bits), signed: true };
  return beats.flatMap((beat) =>
    Array.from({ length: lanes }, (_, lane) => wrap(beat >> BigInt(lane * format.width), format)),
  );
}

interface Lanes {
  readonly bits: number;
  readonly lanes: number;
}

/** Lists the ports as data sheets do: reset, then the input stream, then the output stream, each ending in ready. */
export function inAxiOrder(netlist: Netlist): Netlist {
  const rank = ({ name }: Port) =>
    (name.startsWith("s_axis_") ? 2 : name.startsWith("m_axis_") ? 4 : 0) + (name.endsWith("tready") ? 1 : 0);
  return { ...netlist, ports: netlist.ports.toSorted((a, b) => rank(a) - rank(b)) };
}

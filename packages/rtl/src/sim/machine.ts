// What the compiled and the interpreted simulator share: a core between a sender and a receiver, on buffers of bytes.
import { payloadPorts } from "../axi-stream.ts";
import type { NetId, Netlist } from "../netlist.ts";
import type { Format } from "../range.ts";

/** Some bits of a net, from `low` up, to record on every clock. */
export interface Probe extends Format {
  readonly net: NetId;
  readonly low: number;
}

/** The bits of a clock's byte in the script. A byte of zero is a clock of reset. */
export const CUE = { offer: 1, accept: 2, running: 4 } as const;

/** Words are moved 8 bytes at a time, so every buffer ends with this much room to spare. */
export const SLACK_BYTES = 8;

const BUFFER_BYTES = 2 ** 20;
const NET_CLOCKS_PER_CALL = 2 ** 22;

/** Beats and probed values are little-endian, each in whole bytes. */
export interface Layout {
  /** What each buffer has room for, and so the most that one call runs. */
  readonly clocks: number;
  readonly inputBytes: number;
  readonly outputBytes: number;
  /** Of all the probes on one clock. */
  readonly traceBytes: number;
  readonly probes: readonly (Probe & { readonly offset: number })[];
}

/** Where a machine stands in its buffers. It runs until `clockEnd`, or until it reaches both of the other ends. */
export interface Position {
  clock: number;
  clockEnd: number;
  sent: number;
  sentEnd: number;
  received: number;
  receivedEnd: number;
  /** 1 while the sender holds a beat that the core has not taken. */
  offering: number;
  /** The clock after the latest transfer. */
  quietSince: number;
}

export interface Buffers {
  readonly script: Uint8Array;
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly trace: Uint8Array;
}

export interface Machine extends Buffers {
  run(from: Position): Position;
}

export function beatBytes(netlist: Netlist, side: "s" | "m"): number {
  return Math.ceil(payloadPorts(netlist, side).reduce((total, { width }) => total + width, 0) / 8);
}

export function layoutOf(netlist: Netlist, probes: readonly Probe[]): Layout {
  let traceBytes = 0;
  const placed = probes.map((probe) => {
    const offset = traceBytes;
    traceBytes += Math.ceil(probe.width / 8);
    return { ...probe, offset };
  });
  const [inputBytes, outputBytes] = [beatBytes(netlist, "s"), beatBytes(netlist, "m")];
  // Short calls let a caller report progress, and let the browser swap in the code that it has optimised meanwhile.
  const most = Math.min(
    BUFFER_BYTES / Math.max(inputBytes, outputBytes, traceBytes),
    NET_CLOCKS_PER_CALL / Math.max(256, netlist.nets.length),
  );
  return { clocks: Math.ceil(most), inputBytes, outputBytes, traceBytes, probes: placed };
}

/** Makes each buffer from its length. */
export function allocate<T>(layout: Layout, make: (bytes: number) => T): Record<keyof Buffers, T> {
  const buffer = (bytesPerClock: number) => make(layout.clocks * bytesPerClock + SLACK_BYTES);
  return {
    script: buffer(1),
    input: buffer(layout.inputBytes),
    output: buffer(layout.outputBytes),
    trace: buffer(layout.traceBytes),
  };
}

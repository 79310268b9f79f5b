// What the test benches of both languages share.
import { AXI, type Beat, payloadPorts } from "../axi-stream.ts";
import type { Netlist, Port } from "../netlist.ts";
import { memoryPorts, outsideMemories } from "../outside-memory.ts";

/** What a core must do: the beats to send, the beats that must come back, and its timing without stalls. */
export interface TestVectors {
  readonly inputs: readonly Beat[];
  readonly outputs: readonly Beat[];
  readonly latency: number;
  readonly clocksPerInput: number;
}

interface Connection {
  readonly port: Omit<Port, "net">;
  /** The bench's signal. A port that is no part of the two streams has none, and is held low or left open. */
  readonly wire?: string;
  /** Where the port lies in that signal, if it is only a part of it. */
  readonly low?: number;
}

const CONTROLS: Readonly<Record<string, string>> = {
  [AXI.clock]: "clk",
  [AXI.resetN]: "reset_n",
  [AXI.inValid]: "in_valid",
  [AXI.inReady]: "in_ready",
  [AXI.outValid]: "out_valid",
  [AXI.outReady]: "out_ready",
};

const totalWidth = (ports: readonly Port[]) => ports.reduce((total, { width }) => total + width, 0);

export function benchWiring(netlist: Netlist): { inWidth: number; outWidth: number; connections: Connection[] } {
  const words = { in_word: payloadPorts(netlist, "s"), out_word: payloadPorts(netlist, "m") };
  const connect = (port: Connection["port"]): Connection => {
    for (const [wire, ports] of Object.entries(words)) {
      const index = ports.findIndex(({ name }) => name === port.name);
      if (index >= 0) return { port, wire, low: ports.length > 1 ? totalWidth(ports.slice(0, index)) : undefined };
    }
    return { port, wire: CONTROLS[port.name] };
  };
  // A memory's signals are named for its ports, and all are vectors.
  const memories = outsideMemories(netlist)
    .flatMap((memory) => Object.values(memoryPorts(memory)))
    .map((port) => ({ port, wire: port.name, low: 0 }));
  const ports = [{ name: netlist.clock, direction: "input", width: 1 } as const, ...netlist.ports];
  return {
    inWidth: totalWidth(words.in_word),
    outWidth: totalWidth(words.out_word),
    connections: [...ports.map(connect), ...memories],
  };
}

/** The clocks without a transfer after which a core is taken to hang. One may first clear a RAM. */
export function patience({ inputs, latency, clocksPerInput }: TestVectors): number {
  return 100 * (latency + Math.ceil(clocksPerInput)) + inputs.length + 10_000;
}

/** The clocks for which a bench looks out for an output too many. A core has long gone quiet by then. */
export const lingering = ({ latency }: TestVectors): number => 2 * Math.min(latency, 10_000) + 8;

export function vectorFiles(netlist: Netlist, { inputs, outputs }: TestVectors): Record<string, string> {
  const { inWidth, outWidth } = benchWiring(netlist);
  const hex = (beats: readonly Beat[], width: number) =>
    beats.map((beat) => `${beat.toString(16).padStart(Math.ceil(width / 4), "0")}\n`).join("");
  return {
    [`${netlist.name}_stimulus.hex`]: hex(inputs, inWidth),
    [`${netlist.name}_expected.hex`]: hex(outputs, outWidth),
  };
}

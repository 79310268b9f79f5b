import { AXI, beatBytes, type Netlist, portNamed, prune, runBatches } from "@tapsmith/rtl";

/** Small frames take several to fill a pipeline, and their pace may repeat only after a few. */
const LEAST_WORDS = 2048;

/**
 * Runs a core's handshakes at full rate, on frames of so many words in and out, back to back.
 * @returns the latency, and the clocks by which a frame takes longer than it has words
 */
export function measurePace(whole: Netlist, words: number): { latency: number; pause: number } {
  // With the data port tied to a flag, all the arithmetic is pruned.
  const flag = portNamed(whole, AXI.outLast).net;
  const ports = whole.ports.map((port) => (port.name === AXI.outData ? { ...port, net: flag } : port));
  const netlist = prune({ ...whole, ports });
  const probes = [AXI.outValid, AXI.outLast].map((name) => {
    return { net: portNamed(netlist, name).net, low: 0, width: 1, signed: false };
  });
  const half = Math.ceil(LEAST_WORDS / words / 2);
  const size = beatBytes(netlist, "s");
  const frames = Array(2 * half + 1).fill({ bytes: new Uint8Array(size * words), size, count: words });

  let latency = Infinity;
  const ends: number[] = [];
  for (const { firstClock, clocks, probed } of runBatches(netlist, frames, {
    outputs: frames.length * words,
    probes,
  })) {
    const [valid, last] = [probed(0), probed(1)];
    for (let clock = 0; clock < clocks; clock++) {
      if (!valid[clock]) continue;
      latency = Math.min(latency, firstClock + clock);
      if (last[clock]) ends.push(firstClock + clock);
    }
  }
  return { latency, pause: (ends[2 * half] - ends[half]) / half - words };
}

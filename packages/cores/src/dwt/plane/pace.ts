import { AXI, beatBytes, type Netlist, portNamed, prune, RESET_CLOCK, runBatches } from "@tapsmith/rtl";

/** Small frames take several to fill a pipeline, and their pace may repeat only after a few. */
const LEAST_WORDS = 2048;
const CHUNK = 1 << 14;

export interface TransferTimes {
  /** `given` counts the output transfers up to that clock, its own included. */
  readonly inputs: readonly { readonly clock: number; readonly given: number }[];
  readonly outputs: readonly number[];
}

/**
 * Runs a framed core's handshakes at full rate, with frames back to back, and tells the clocks of some transfers.
 * @param inputs like `outputs`, numbers of transfers from 0, in rising order
 */
export function timeTransfers(whole: Netlist, inputs: readonly number[], outputs: readonly number[]): TransferTimes {
  // With the data port tied to a flag, all the arithmetic is pruned.
  const flag = portNamed(whole, AXI.outLast).net;
  const ports = whole.ports.map((port) => (port.name === AXI.outData ? { ...port, net: flag } : port));
  const netlist = prune({ ...whole, ports });
  const probes = [AXI.inReady, AXI.outValid].map((name) => {
    return { net: portNamed(netlist, name).net, low: 0, width: 1, signed: false };
  });
  const size = beatBytes(netlist, "s");
  function* zeros() {
    for (const bytes = new Uint8Array(size * CHUNK); ; ) yield { bytes, size, count: CHUNK };
  }

  const times = { inputs: [] as TransferTimes["inputs"][number][], outputs: [] as number[] };
  let [taken, given] = [0, 0];
  for (const { firstClock, clocks, probed } of runBatches(netlist, zeros(), { outputs: Infinity, probes })) {
    const [ready, valid] = [probed(0), probed(1)];
    for (let at = firstClock === RESET_CLOCK ? 1 : 0; at < clocks; at++) {
      const clock = firstClock + at;
      if (valid[at] && given++ === outputs[times.outputs.length]) times.outputs.push(clock);
      if (ready[at] && taken++ === inputs[times.inputs.length]) times.inputs.push({ clock, given });
    }
    if (times.inputs.length === inputs.length && times.outputs.length === outputs.length) break;
  }
  return times;
}

/** For frames of so many words in and out: the latency, and the clocks by which a frame takes longer than it has words. */
export function measurePace(netlist: Netlist, words: number): { latency: number; pause: number } {
  const half = Math.ceil(LEAST_WORDS / words / 2);
  const ends = [half, 2 * half].map((frame) => (frame + 1) * words - 1);
  const { inputs, outputs } = timeTransfers(netlist, [0], [0, ...ends]);
  return { latency: outputs[0] - inputs[0].clock, pause: (outputs[2] - outputs[1]) / half - words };
}

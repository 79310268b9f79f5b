// How deep a core's queues must be, and its latency and rate, are read from a run of its handshakes at full rate.
import { AXI, interpret, type Netlist, prune } from "@tapsmith/rtl";
import { queueWires } from "./queue.ts";

export interface Timing {
  readonly latency: number;
  /** Clocks in each frame on which the input waits, once the rate is steady. Infinite if the core hangs. */
  readonly pause: number;
  /** The most words that each queue held. */
  readonly peaks: readonly number[];
}

/** Short frames take several to fill a pipeline, and their pace may repeat only after a few. */
const LEAST_CLOCKS = 1024;

/** @param length the input words of a frame */
export function measureTiming(whole: Netlist, length: number, queues: readonly string[]): Timing {
  const netlist = prune({ ...whole, ports: whole.ports.filter(({ name }) => name !== AXI.outData) });
  const simulator = interpret(netlist);
  const port = (name: string) => netlist.ports.find((each) => each.name === name)?.net ?? -1;
  const wire = (name: string) => netlist.nets.findIndex((net) => net.name === name);
  const [inReady, outValid] = [AXI.inReady, AXI.outValid].map(port);
  const watched = queues.map(queueWires).map(({ push, pop }) => ({ push: wire(push), pop: wire(pop), held: 0 }));
  const peaks = queues.map(() => 0);
  for (const name of [AXI.resetN, AXI.inValid, AXI.outReady]) simulator.set(port(name), 1n);

  const frames = 2 * Math.max(2, Math.ceil(LEAST_CLOCKS / length / 2));
  const starts: number[] = [];
  let latency: number | undefined;
  for (let clock = 0, taken = 0, idle = 0; starts.length <= frames || latency === undefined; clock++) {
    simulator.settle();
    const [takes, gives] = [inReady, outValid].map((net) => simulator.get(net) === 1n);
    if (takes && taken++ % length === 0) starts.push(clock);
    if (gives) latency ??= clock - starts[0];
    idle = takes || gives ? 0 : idle + 1;
    if (idle > 4 * LEAST_CLOCKS) return { latency: clock, pause: Infinity, peaks };
    for (const [k, queue] of watched.entries()) {
      queue.held += Number(simulator.get(queue.push) - simulator.get(queue.pop));
      peaks[k] = Math.max(peaks[k], queue.held);
    }
    simulator.tick();
  }
  return { latency, pause: (starts[frames] - starts[frames / 2]) / (frames / 2) - length, peaks };
}

/**
 * The shallowest queues that keep the pace of ample ones. What runs through at full rate cannot hang under stalls,
 * since no word's way through the core depends on when it comes.
 * @param timingWith builds the core, on frames as short as will behave alike, and measures it
 */
export function settleTiming(ample: readonly number[], timingWith: (depths: readonly number[]) => Timing) {
  const best = timingWith(ample);
  for (const margin of ample.length > 0 ? [0, 1, 2, 4, 8] : []) {
    const depths = best.peaks.map((peak) => Math.max(1, peak + margin));
    const timing = timingWith(depths);
    if (timing.pause <= best.pause) return { ...timing, depths };
  }
  return { ...best, depths: ample };
}

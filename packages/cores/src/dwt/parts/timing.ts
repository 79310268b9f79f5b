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
const LEAST_WORDS = 256;
const MOST_IDLE_CLOCKS = 8192;

/**
 * @param length the input words of a frame
 * @param gap clocks that the sender leaves between frames, less those that the core has made it wait
 */
export function measureTiming(whole: Netlist, length: number, queues: readonly string[], gap = 0): Timing {
  const netlist = prune({ ...whole, ports: whole.ports.filter(({ name }) => name !== AXI.outData) });
  const simulator = interpret(netlist);
  const port = (name: string) => netlist.ports.find((each) => each.name === name)?.net ?? -1;
  const wire = (name: string) => netlist.nets.findIndex((net) => net.name === name);
  const [inValid, inReady, outValid, outLast] = [AXI.inValid, AXI.inReady, AXI.outValid, AXI.outLast].map(port);
  const watched = queues.map(queueWires).map(({ push, pop }) => ({ push: wire(push), pop: wire(pop), held: 0 }));
  const peaks = queues.map(() => 0);
  for (const name of [AXI.resetN, AXI.outReady]) simulator.set(port(name), 1n);

  const half = Math.max(2, Math.ceil(LEAST_WORDS / length / 2));
  const [starts, ends]: number[][] = [[], []];
  let latency = Infinity;
  for (let clock = 0, taken = 0, idle = 0; starts.length <= 2 * half || ends.length < 2 * half; clock++) {
    const offers = taken % length > 0 || clock >= starts.length * (length + gap);
    simulator.set(inValid, offers ? 1n : 0n);
    simulator.settle();
    const [takes, gives] = [offers && simulator.get(inReady) === 1n, simulator.get(outValid) === 1n];
    if (takes && taken++ % length === 0) starts.push(clock);
    if (gives) latency = Math.min(latency, clock - starts[0]);
    if (gives && simulator.get(outLast) === 1n) ends.push(clock);
    idle = takes || gives ? 0 : idle + 1;
    if (idle > MOST_IDLE_CLOCKS) return { latency, pause: Infinity, peaks };
    for (const [k, queue] of watched.entries()) {
      queue.held += Number(simulator.get(queue.push) - simulator.get(queue.pop));
      peaks[k] = Math.max(peaks[k], queue.held);
    }
    simulator.tick();
  }
  // Until the queues are full, a slow output does not hold the input back.
  const clocks = Math.max(starts[2 * half] - starts[half], ends[2 * half - 1] - ends[half - 1]);
  return { latency, pause: clocks / half - length, peaks };
}

/**
 * The shallowest queues that keep the pace of ample ones. What runs through at full rate cannot hang under stalls,
 * since no word's way through the core depends on when it comes.
 * @param timingWith builds the core, on frames as short as will behave alike, and measures it
 */
export function settleTiming(
  ample: readonly number[],
  timingWith: (depths: readonly number[], gap?: number) => Timing,
) {
  const best = timingWith(ample);
  if (ample.length === 0) return { ...best, depths: ample };
  // A sender that is faster than the core would fill any queue.
  const { peaks } = best.pause > 0 ? timingWith(ample, Math.ceil(best.pause)) : best;
  for (const margin of [0, 1, 2, 4, 8]) {
    const depths = peaks.map((peak) => Math.max(1, peak + margin));
    const timing = timingWith(depths);
    if (timing.pause <= Math.ceil(best.pause)) return { ...timing, depths };
  }
  return { ...best, depths: ample };
}

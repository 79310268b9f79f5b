import type { Netlist } from "../netlist.ts";
import { Random } from "../random.ts";
import { interpretedMachine } from "./interpreted-machine.ts";
import { CUE, layoutOf, type Machine, type Position, type Probe } from "./machine.ts";
import { type Records, readFields, type Samples } from "./records.ts";
import { MAX_IDLE_CLOCKS, type Stalls } from "./stream.ts";
import { compiledMachine } from "./wasm/compiled-machine.ts";

/** Clocks are counted from the end of reset, which takes this one. */
export const RESET_CLOCK = -1;

export interface BatchOptions {
  /** The run ends once every input is in and this many output beats are out. */
  readonly outputs: number;
  readonly stalls?: Stalls;
  readonly probes?: readonly Probe[];
  /** Takes the interpreter even for a netlist that could be compiled. */
  readonly interpreted?: boolean;
}

/** Some consecutive clocks of a run. Its outputs and probes can be read until the next batch is asked for. */
export interface Batch {
  readonly firstClock: number;
  readonly clocks: number;
  /** Beats since reset, these clocks included. */
  readonly sent: number;
  readonly received: number;
  readonly outputs: Records;
  readonly compiled: boolean;
  /** A record for each clock, with every probe in whole bytes. Bits above a probe's width are undefined. */
  readonly trace: Records;
  /** A probe's value just before each clock's edge. */
  probed(index: number): Samples;
}

/** Fills a script with the cues of one clock after another. */
function cueWriter(stalls: Stalls | undefined): (script: Uint8Array) => void {
  if (!stalls) return (script) => script.fill(CUE.running | CUE.offer | CUE.accept);
  const random = new Random(stalls.seed);
  return (script) => {
    for (let clock = 0; clock < script.length; clock++) {
      const offer = random.fraction() >= stalls.input ? CUE.offer : 0;
      script[clock] = CUE.running | offer | (random.fraction() >= stalls.output ? CUE.accept : 0);
    }
  };
}

/**
 * Resets a core for one clock and streams beats through it, in constant memory. No clock depends on how the input is
 * cut into chunks. Data is zero in the sender's gaps. Throws if the core hangs or gives too much.
 */
export function* runBatches(netlist: Netlist, inputs: Iterable<Records>, options: BatchOptions): Generator<Batch> {
  const layout = layoutOf(netlist, options.probes ?? []);
  const compiled = options.interpreted ? undefined : compiledMachine(netlist, layout);
  const machine: Machine = compiled ?? interpretedMachine(netlist, layout);
  const script = machine.script.subarray(0, layout.clocks);
  const writeCues = cueWriter(options.stalls);
  writeCues(script);
  script[0] = 0;

  const total = { clock: RESET_CLOCK, sent: 0, received: 0, idle: 0 };
  let at: Position = {
    ...{ clock: 0, clockEnd: layout.clocks, offering: 0, quietSince: 0 },
    ...{ sent: 0, sentEnd: 0, received: 0, receivedEnd: 0 },
  };

  /** @param awaited the output beats to wait for once the input buffer is empty */
  function advance(awaited: number): Batch {
    if (at.clock === layout.clocks) {
      writeCues(script);
      at.clock = 0;
    }
    const from = { ...at, received: 0, receivedEnd: Math.min(awaited, layout.clocks), quietSince: -1 };
    at = machine.run(from);
    const [firstClock, clocks] = [total.clock, at.clock - from.clock];
    total.clock += clocks;
    total.sent += at.sent - from.sent;
    total.received += at.received;
    total.idle = at.quietSince < 0 ? total.idle + clocks : at.clock - at.quietSince;
    if (total.received > options.outputs) throw new Error(`An output too many came before clock ${total.clock}.`);
    if (total.idle > MAX_IDLE_CLOCKS) throw new Error(`The core hangs after ${total.received} outputs.`);

    const size = layout.traceBytes;
    const trace = { bytes: machine.trace.subarray(from.clock * size), size, count: clocks };
    return {
      ...{ firstClock, clocks, sent: total.sent, received: total.received, compiled: compiled !== undefined },
      outputs: { bytes: machine.output, size: layout.outputBytes, count: at.received },
      trace,
      probed: (index) => readFields(trace, { ...layout.probes[index], lanes: 1 }),
    };
  }

  for (const { bytes, size, count } of inputs) {
    for (let first = 0; first < count; first += layout.clocks) {
      at = { ...at, sent: 0, sentEnd: Math.min(layout.clocks, count - first) };
      machine.input.set(bytes.subarray(first * size, (first + at.sentEnd) * size));
      while (at.sent < at.sentEnd) yield advance(0);
    }
  }
  while (total.received < options.outputs) yield advance(options.outputs - total.received);
}

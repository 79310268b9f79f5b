import type { Beat } from "../axi-stream.ts";
import type { Netlist } from "../netlist.ts";
import { Random } from "../random.ts";
import { interpret, type Simulator } from "./interpreter.ts";
import { StreamPins } from "./pins.ts";

/** The chance, on each clock, that the sender has a gap and that the receiver is not ready. */
export interface Stalls {
  readonly input: number;
  readonly output: number;
  readonly seed: number;
}

export interface StreamOptions {
  /** The run ends once every input is in and this many outputs are out. */
  readonly outputs: number;
  /** Clocks to run on after that, to catch outputs that should not come. */
  readonly linger?: number;
  readonly stalls?: Stalls;
  /** To go on from an earlier run, which a clock of reset then interrupts. */
  readonly simulator?: Simulator;
  /** Called on each clock, just before its edge. */
  readonly observe?: (simulator: Simulator, cycle: number) => void;
}

export interface StreamRun {
  readonly outputs: Beat[];
  /** Clocks from the end of reset to the last transfer, both included. */
  readonly cycles: number;
  /** The clock of each transfer. */
  readonly inputCycles: number[];
  readonly outputCycles: number[];
}

/** No core is silent for this long, even while it clears its RAM. */
export const MAX_IDLE_CLOCKS = 100_000;

/**
 * The strict driver, for checks: it resets a core for one clock and sends it beats, with noise in the gaps. Throws if
 * the core hangs or breaks the handshake's rules. `runBatches` is the fast one.
 */
export function runStream(netlist: Netlist, inputs: readonly Beat[], options: StreamOptions): StreamRun {
  const { simulator = interpret(netlist), stalls = { input: 0, output: 0, seed: 0 }, linger = 0 } = options;
  const pins = new StreamPins(netlist, simulator);
  const random = new Random(stalls.seed);
  const run = { outputs: [] as Beat[], inputCycles: [] as number[], outputCycles: [] as number[] };
  const unfinished = () => run.inputCycles.length < inputs.length || run.outputs.length < options.outputs;

  pins.reset();
  let offering = false;
  let waiting: Beat | undefined;
  let lastTransfer = -1;
  for (let cycle = 0; unfinished() || cycle <= lastTransfer + linger; cycle++) {
    const sent = run.inputCycles.length;
    offering ||= sent < inputs.length && random.fraction() >= stalls.input;
    const accepting = random.fraction() >= stalls.output;
    pins.drive(offering ? inputs[sent] : random.bits(pins.inputWidth), offering, accepting);
    options.observe?.(simulator, cycle);

    const offered = pins.offered();
    if (waiting !== undefined && offered !== waiting) throw new Error(`A stalled output changed at clock ${cycle}.`);
    waiting = accepting ? undefined : offered;
    if (offered !== undefined && accepting) {
      if (run.outputs.length === options.outputs) throw new Error(`An output too many came at clock ${cycle}.`);
      run.outputs.push(offered);
      run.outputCycles.push(cycle);
      lastTransfer = cycle;
    }
    if (offering && pins.ready()) {
      run.inputCycles.push(cycle);
      offering = false;
      lastTransfer = cycle;
    }
    if (cycle - lastTransfer > MAX_IDLE_CLOCKS) throw new Error(`The core hangs after ${run.outputs.length} outputs.`);
    simulator.tick();
  }
  return { ...run, cycles: lastTransfer + 1 };
}

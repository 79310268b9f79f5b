import type { Core } from "@tapsmith/cores";
import {
  AXI,
  type Beat,
  beatBytes,
  interpret,
  laneWidth,
  packLanes,
  portNamed,
  Random,
  RESET_CLOCK,
  readFields,
  runBatches,
  runStream,
  type TestVectors,
  writeBeats,
} from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import type { Behaviour } from "./behaviour.ts";

/** Beats whose padding bits are noise, as a core must ignore them. */
function withNoisyPadding(samples: readonly bigint[], { input }: Core): Beat[] {
  const random = new Random(2);
  const padding = laneWidth(input.bits) - input.bits;
  const padded = samples.map(
    (sample) => BigInt.asUintN(input.bits, sample) | (random.bits(padding) << BigInt(input.bits)),
  );
  return packLanes(padded, input);
}

function withSideband(beats: Beat[], { bits, lanes }: Core["input" | "output"], sideband: Behaviour["sideband"]) {
  const above = BigInt(lanes * laneWidth(bits));
  return sideband ? beats.map((beat, index) => beat | (BigInt(sideband(index, beats.length)) << above)) : beats;
}

export function testVectors(hardware: Hardware): TestVectors {
  const { core, behaviour, excerpt, bench } = hardware;
  const samples = hardware.stimulus();
  const all = (excerpt ?? bench ?? hardware).model(samples);
  const [sent, expected] = [excerpt?.sent(samples) ?? samples, all.slice(0, excerpt?.outputs)];
  const marks = (bench ?? behaviour).sideband;
  // No transfer of an excerpt is the last.
  const sideband = marks && excerpt ? (transfer: number) => marks(transfer, Infinity) : marks;
  return {
    inputs: withSideband(withNoisyPadding(sent, core), core.input, sideband),
    outputs: withSideband(packLanes(expected, core.output), core.output, behaviour.outputSideband),
    latency: core.latency,
    clocksPerInput: hardware.stimulusPace ?? core.clocksPerInput,
  };
}

/** The interpreter also checks every claimed range, but past this many evaluations of a net it would be felt. */
const MOST_INTERPRETED = 1_000_000;
/** Stalls test the flow control, which a part of a very long run does as well as all of it. */
const MOST_STALLED = 100_000_000;
const FEWEST_STALLED_OUTPUTS = 64;
const STALLS = { input: 0.3, output: 0.3, seed: 1 };

function fail(cause: string): never {
  throw new Error(`The generated hardware failed its own check (${cause}). This is a fault in Tapsmith.`);
}

function compare(outputs: readonly Beat[], expected: readonly Beat[]): void {
  const wrong = outputs.findIndex((beat, index) => beat !== expected[index]);
  if (wrong >= 0) fail(`output ${wrong} differs from the model`);
}

function verifyInterpreted({ netlist }: Core, vectors: TestVectors): void {
  const options = { outputs: vectors.outputs.length, linger: 2 * vectors.latency + 8, simulator: interpret(netlist) };
  for (const stalls of [undefined, STALLS]) {
    const { outputs, inputCycles, outputCycles } = runStream(netlist, vectors.inputs, { ...options, stalls });
    compare(outputs, vectors.outputs);
    if (!stalls && outputCycles[0] - inputCycles[0] !== vectors.latency) fail("the latency is not as stated");
  }
}

function verifyCompiled({ netlist }: Core, vectors: TestVectors): void {
  const size = beatBytes(netlist, "s");
  const bytes = vectors.inputs.flatMap((beat) =>
    Array.from({ length: size }, (_, byte) => BigInt.asUintN(8, beat >> BigInt(8 * byte))),
  );
  const inputs = { ...writeBeats(bytes, { bits: 8, lanes: size }, size), count: vectors.inputs.length };
  const probes = [AXI.inReady, AXI.outValid].map((name) => ({
    net: portNamed(netlist, name).net,
    low: 0,
    width: 1,
    signed: false,
  }));
  const width = 8 * beatBytes(netlist, "m");
  for (const stalls of [undefined, STALLS]) {
    const outputs: Beat[] = [];
    const firstHigh: number[] = [];
    for (const batch of runBatches(netlist, [inputs], { outputs: vectors.outputs.length, stalls, probes })) {
      for (const beat of readFields(batch.outputs, { offset: 0, lanes: 1, width, signed: false }))
        outputs.push(BigInt(beat));
      for (const probe of probes.keys()) {
        const at = batch.probed(probe).findIndex((level, clock) => level > 0 && batch.firstClock + clock > RESET_CLOCK);
        if (at >= 0) firstHigh[probe] ??= batch.firstClock + at;
      }
      if (stalls && batch.received >= FEWEST_STALLED_OUTPUTS && batch.firstClock * netlist.nets.length > MOST_STALLED)
        break;
    }
    compare(outputs, vectors.outputs);
    if (!stalls && firstHigh[1] - firstHigh[0] !== vectors.latency) fail("the latency is not as stated");
  }
}

/**
 * Runs the netlist, clock by clock, against the model: at full rate, and then under stalls.
 * A difference is a fault in Tapsmith, and it throws so that such hardware is never shipped.
 */
export function verify(core: Core, vectors: TestVectors): void {
  const work = core.netlist.nets.length * vectors.inputs.length * vectors.clocksPerInput;
  (work > MOST_INTERPRETED ? verifyCompiled : verifyInterpreted)(core, vectors);
}

import type { Core } from "@tapsmith/cores";
import { type Beat, interpret, laneWidth, packLanes, Random, runStream, type TestVectors } from "@tapsmith/rtl";
import type { Hardware } from "../hardware.ts";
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

export function testVectors({ core, behaviour, stimulus, model }: Hardware): TestVectors {
  const samples = stimulus();
  const { latency, clocksPerInput } = core;
  return {
    inputs: withSideband(withNoisyPadding(samples, core), core.input, behaviour.sideband),
    outputs: withSideband(packLanes(model(samples), core.output), core.output, behaviour.outputSideband),
    latency,
    clocksPerInput,
  };
}

/**
 * Runs the netlist, clock by clock, against the model: at full rate, and then after a reset under stalls.
 * A difference is a fault in Tapsmith, and it throws so that such hardware is never shipped.
 */
export function verify({ netlist }: Core, vectors: TestVectors): void {
  const fail = (cause: string): never => {
    throw new Error(`The generated hardware failed its own check (${cause}). This is a fault in Tapsmith.`);
  };
  const options = { outputs: vectors.outputs.length, linger: 2 * vectors.latency + 8, simulator: interpret(netlist) };
  for (const stalls of [undefined, { input: 0.3, output: 0.3, seed: 1 }]) {
    const { outputs, inputCycles, outputCycles } = runStream(netlist, vectors.inputs, { ...options, stalls });
    const wrong = outputs.findIndex((beat, index) => beat !== vectors.outputs[index]);
    if (wrong >= 0) fail(`output ${wrong} differs from the model`);
    if (!stalls && outputCycles[0] - inputCycles[0] !== vectors.latency) fail("the latency is not as stated");
  }
}

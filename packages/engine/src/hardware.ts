import { type Core, type InputFormat, inputRange } from "@tapsmith/cores";
import {
  type Beat,
  interpret,
  laneWidth,
  packLanes,
  Random,
  runStream,
  type TestVectors,
  unpackLanes,
} from "@tapsmith/rtl";

import type { Simulation } from "./api.d.ts";

/** A labelled line of a data sheet. */
export type Fact = readonly [label: string, text: string];

/** A generated core with all that is needed to check it, explain it and ship it. Each kind of design supplies one. */
export interface Hardware {
  readonly core: Core;
  /** One sentence on what the core computes. */
  readonly purpose: string;
  /** What only this kind of design has to say; ports and timing are added for all. */
  readonly facts: readonly Fact[];
  readonly manifest: Readonly<Record<string, unknown>>;
  /** Samples that take the arithmetic to its limits, and noise. */
  stimulus(): bigint[];
  /** The outputs that some samples determine, from plain integer arithmetic that knows no hardware. */
  model(samples: readonly bigint[]): bigint[];
  /** The bundle's software models and coefficient files, by path. */
  files(): Record<string, string>;
}

export function noise(input: InputFormat, count: number): bigint[] {
  const random = new Random(1);
  return Array.from({ length: count }, () => inputRange(input).min + random.bits(input.bits));
}

/** Beats whose padding bits are noise, as a core must ignore them. */
function withNoisyPadding(samples: readonly bigint[], { input }: Core): Beat[] {
  const random = new Random(2);
  const padding = laneWidth(input.bits) - input.bits;
  const padded = samples.map(
    (sample) => BigInt.asUintN(input.bits, sample) | (random.bits(padding) << BigInt(input.bits)),
  );
  return packLanes(padded, input);
}

export function testVectors({ core, stimulus, model }: Hardware): TestVectors {
  const samples = stimulus();
  const { latency, clocksPerInput } = core;
  return {
    inputs: withNoisyPadding(samples, core),
    outputs: packLanes(model(samples), core.output),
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

/** The generated hardware, clock by clock, on samples that fit its input. */
export function simulateHardware({ core, model }: Hardware, samples: readonly bigint[]): Simulation {
  const expected = Math.floor(model(samples).length / core.output.lanes);
  const { outputs, cycles } = runStream(core.netlist, packLanes(samples, core.input), { outputs: expected });
  return { cycles, output: unpackLanes(outputs, core.output) };
}

import { fittedSource, realise, type Solved, simulateHardware } from "@tapsmith/engine";
import { Random } from "@tapsmith/rtl";

const LENGTH = 400;

/** Each gives a sample from -1 to 1. */
export const STIMULI = {
  chirp: { label: "Chirp", sample: (n: number) => Math.sin((Math.PI * n * n) / (2 * LENGTH)) },
  impulse: { label: "Impulse", sample: (n: number) => (n === 0 ? 1 : 0) },
  step: { label: "Step", sample: () => 1 },
  noise: { label: "Noise", sample: (_: number, random: Random) => 2 * random.fraction() - 1 },
};

export type StimulusId = keyof typeof STIMULI;

export interface StimulusRun {
  readonly input: number[];
  /** The first lane. */
  readonly output: number[];
  readonly cycles: number;
  readonly mismatches: number;
}

/** Runs the generated hardware, clock by clock, beside the integer model. */
export function runStimulus(solved: Solved, id: StimulusId): StimulusRun {
  const hardware = realise(solved);
  const { input, output: format } = hardware.core;
  const random = new Random(1);
  const levels = Float64Array.from({ length: LENGTH }, (_, n) => STIMULI[id].sample(n, random));
  const { source } = fittedSource({ samples: levels, format: "plain" }, input);
  const samples = [...source.pieces(LENGTH)].flatMap((piece) => Array.from<number | bigint, bigint>(piece, BigInt));
  const { output, cycles } = simulateHardware(hardware, source);
  return {
    input: samples.map(Number),
    output: output.filter((_, index) => index % format.lanes === 0).map(Number),
    cycles,
    mismatches: hardware.model(samples).filter((expected, index) => expected !== output[index]).length,
  };
}

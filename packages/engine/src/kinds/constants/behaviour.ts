import { type InputFormat, inputRange } from "@tapsmith/cores";
import type { Behaviour } from "../../simulation/behaviour.ts";

export function constantsBehaviour(constants: readonly number[], input: InputFormat): Behaviour {
  const { min, max } = inputRange(input);
  const products = (samples: Float64Array) => {
    const values = new Float64Array(samples.length * constants.length);
    let index = 0;
    for (const sample of samples) for (const constant of constants) values[index++] = sample * constant;
    return values;
  };
  return {
    signals: constants.map((gain, lane) => ({ name: `y${lane} = ${gain}x`, gain })),
    sampleRate: 1,
    tones: [0.031],
    settling: 1,
    ideals: () => [{ label: "Products", summary: "The input times each constant.", start: () => products }],
    outputCount: (inputs) => inputs * constants.length,
    worstCase: () => [0n, max, min, max, 0n, min, 0n],
  };
}

import { total } from "../cost/counts.ts";
import type { AdderGraph } from "../graph.ts";
import { Random } from "../search/random.ts";
import { byNode, circuitOf } from "./circuit.ts";
import { simulateSwitching } from "./unit-delay.ts";

/** Every graph meets the same words, so they are ranked more finely than so few would suggest. */
const NOISE_WORDS = 256;

/** The transitions of all sums and carries for each word of seeded white noise, glitches included, as a whole number. */
export function transitionsOnNoise(graph: AdderGraph, inputBits: number, pipelined = false): number {
  const random = new Random(1);
  const word = () => (inputBits <= 32 ? random.word() : (BigInt(random.word()) << 32n) ^ BigInt(random.word()));
  const streams = Array.from({ length: graph.inputs }, () => Array.from({ length: NOISE_WORDS }, word));
  const circuit = circuitOf(graph, { inputBits, pipelined });
  return Math.round(total(byNode(circuit, simulateSwitching(circuit, streams).transitions)));
}

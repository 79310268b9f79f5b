// A matrix core in plain integer arithmetic, and the vectors that test one.
import type { Matrix } from "@tapsmith/adder-graph";
import { type InputFormat, inputRange, type OutputFormat } from "@tapsmith/cores";
import { type Range, scaled, summed, union } from "@tapsmith/rtl";
import { requantise } from "../../simulation/requantise.ts";
import { noise } from "../../simulation/samples.ts";

const NOISE_VECTORS = 64;

export function exactRange(rows: Matrix, input: Range): Range {
  return union(...rows.map((row) => summed(row.map((entry) => scaled(input, BigInt(entry))))));
}

/** One row times the vector that starts at some sample. Zeros fill a vector that is short. */
export function exactProduct(row: readonly number[], samples: ArrayLike<bigint | number>, start: number): bigint {
  return row.reduce((sum, entry, n) => sum + BigInt(entry) * BigInt(samples[start + n] ?? 0), 0n);
}

export function matrixModel(rows: Matrix, output: OutputFormat, samples: readonly bigint[]): bigint[] {
  const outputs: bigint[] = [];
  for (let start = 0; start < samples.length; start += rows[0].length) {
    for (const row of rows) outputs.push(requantise(exactProduct(row, samples, start), output));
  }
  return outputs;
}

/** For each row, the vectors that drive it to its highest and to its lowest value. */
export function worstVectors(rows: Matrix, input: InputFormat): bigint[] {
  const { min, max } = inputRange(input);
  return rows.flatMap((row) => [1, -1].flatMap((sign) => row.map((entry) => (sign * entry > 0 ? max : min))));
}

/** Each input alone, which gives the columns; every input at each limit; the worst vectors; and noise. */
export function matrixStimulus(rows: Matrix, input: InputFormat): bigint[] {
  const { min, max } = inputRange(input);
  const [lanes] = rows;
  const unit = max > 0n ? 1n : -1n;
  return [
    ...lanes.flatMap((_, own) => lanes.map((_, lane) => (lane === own ? unit : 0n))),
    ...[0n, min, max].flatMap((level) => lanes.map(() => level)),
    ...worstVectors(rows, input),
    ...noise(input, NOISE_VECTORS * lanes.length),
  ];
}

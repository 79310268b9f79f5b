import { firstAnswer } from "@tapsmith/adder-graph";
import { type Benchmark, printTable } from "../benchmark.ts";
import { solve } from "./instances.ts";

/** Half of a Hann-windowed low-pass filter, scaled to fill the word. */
function lowPassTaps(count: number, bits: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const phase = 0.7 * (index + 0.5);
    const window = 0.5 + 0.5 * Math.cos((Math.PI * index) / count);
    return Math.round((2 ** (bits - 1) * window * Math.sin(phase)) / phase);
  });
}

/** Lehmer's generator, doubled and made odd: the hardest kind of set, as all its values are wide. */
function wideConstants(count: number): number[] {
  let state = 123456789;
  return Array.from({ length: count }, () => {
    state = (state * 48271) % (2 ** 31 - 1);
    return 2 * state + 1;
  });
}

const SETS: readonly (readonly [string, readonly number[]])[] = [
  ["FIR, 16 bits x 30", lowPassTaps(30, 16)],
  ["FIR, 26 bits x 30", lowPassTaps(30, 26)],
  ["FIR, 22 bits x 150", lowPassTaps(150, 22)],
  ["FIR, 26 bits x 500", lowPassTaps(500, 26)],
  ["random, 32 bits x 10", wideConstants(10)],
  ["random, 32 bits x 1000", wideConstants(1000)],
];

export const scale: Benchmark = {
  summary: "long and wide sets, beside CSD with equal partial sums shared",
  async run({ sample }) {
    const rows = [];
    for (const [set, constants] of SETS.slice(0, sample)) {
      const first = await solve({ constants }, 0);
      const improved = await solve({ constants }, 1);
      rows.push({
        set,
        CSD: firstAnswer({ constants }, "csd").cost,
        "first answer": first.adders,
        "first CPU s": first.cpuSeconds.toFixed(3),
        "effort 1": improved.adders,
        "CPU s": improved.cpuSeconds.toFixed(3),
        depth: improved.depth,
        "lower bound": improved.lowerBound,
      });
    }
    printTable(rows);
  },
};

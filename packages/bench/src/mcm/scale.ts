import { firstAnswer, type McmProblem } from "@tapsmith/adder-graph";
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
  ["FIR, 26 bits x 30", lowPassTaps(30, 26)],
  ["FIR, 26 bits x 500", lowPassTaps(500, 26)],
  ["random, 32 bits x 10", wideConstants(10)],
  ["random, 32 bits x 1000", wideConstants(1000)],
];

const GOALS: Readonly<Record<string, Omit<McmProblem, "constants">>> = {
  adders: {},
  "three-input adders": { adderInputs: 3 },
  "full adders": { objective: "full-adders" },
  registers: { objective: "registers" },
  "serial area": { objective: "serial" },
};

export const scale: Benchmark = {
  summary: "long and wide sets under each objective, beside CSD with equal partial sums shared",
  async run({ sample }) {
    const rows = [];
    for (const [set, constants] of SETS.slice(0, sample)) {
      for (const [objective, goal] of Object.entries(GOALS)) {
        const problem = { constants, ...goal };
        const first = await solve(problem, 0);
        const improved = await solve(problem, 1);
        rows.push({
          set,
          objective,
          CSD: firstAnswer(problem, "csd").cost,
          "first answer": first.cost,
          "first CPU s": first.cpuSeconds.toFixed(2),
          "in 1 s": improved.cost,
          "CPU s": improved.cpuSeconds.toFixed(2),
          depth: improved.depth,
          "lower bound": improved.lowerBound,
        });
      }
    }
    printTable(rows);
  },
};

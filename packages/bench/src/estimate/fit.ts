import { writeFileSync } from "node:fs";
import { type Census, FABRICS, type Target, takeCensus, type Weights } from "@tapsmith/rtl";
import type { Benchmark } from "../benchmark.ts";
import { corpus } from "./corpus.ts";
import { fitWeights } from "./least-squares.ts";
import { type Truth, truthOf } from "./truth.ts";

const PER_FAMILY = 3;
const WEIGHTS_FILE = new URL("../../rtl/src/estimate/weights.json", import.meta.url);

const logic = (weight: number) =>
  Object.fromEntries(["and", "xor", "mux", "rom", "saveSum", "saveCarry"].map((kind) => [kind, weight]));

/** What each weight would be from the make of the cells alone. */
const START: Readonly<Record<Target, Record<"area" | "flipFlops" | "path", Weights>>> = {
  ice40: {
    area: { ...logic(1), chainSum: 1, inverters: 1, ramPortBits: 1, design: 1 },
    flipFlops: { flipFlop: 1, ramPortBits: 2 },
    path: { ...logic(1.2), chainSum: 1.5, chainCarry: 0.15, ram: 2, design: 2 },
  },
  xilinx7: {
    area: { ...logic(1), lutRams: 1, lutDelays: 1, dspPortBits: -0.2 },
    flipFlops: { flipFlop: 1, dspPortBits: -0.5 },
    path: { ...logic(0.8), chainSum: 0.8, chainCarry: 0.03, ram: 2, dsp: 2, design: 1 },
  },
  asic: {
    area: {
      ...logic(2),
      and: 1,
      saveSum: 6,
      saveCarry: 3,
      chainSum: 6,
      chainCarry: 3,
      flipFlop: 4,
      enabled: 3,
      reset: 1,
    },
    flipFlops: { flipFlop: 1 },
    path: { ...logic(2), chainSum: 6, chainCarry: 0.5, design: 4 },
  },
};

function fitTarget(target: Target, cases: readonly { census: Census; truth: Truth }[]) {
  const start = START[target];
  const sized = (figure: "area" | "flipFlops") =>
    fitWeights(
      cases.map(({ census, truth }) => ({ counts: census.tally, truth: truth[figure] })),
      start[figure],
    );
  // Which path is the slowest depends on the weights, so the two are found in turn.
  let { path } = start;
  for (let round = 0; round < 3; round++) {
    const timed = cases.flatMap(({ census, truth }) =>
      truth.path ? [{ counts: census.slowestPath(path), truth: truth.path }] : [],
    );
    path = fitWeights(timed, start.path);
  }
  return { area: sized("area"), flipFlops: sized("flipFlops"), path };
}

export const fit: Benchmark = {
  summary: "Fits the estimate's weights to Yosys and nextpnr, and writes them into packages/rtl",
  onRequest: true,
  async run() {
    const specimens = await corpus("fit", PER_FAMILY);
    const fitted = (Object.keys(START) as Target[]).map((target) => {
      const cases = specimens.flatMap((specimen) => {
        const truth = truthOf(specimen, target);
        return truth ? [{ census: takeCensus(specimen.netlist, FABRICS[target]), truth }] : [];
      });
      console.log(`${target}: ${cases.length} designs`);
      return [target, fitTarget(target, cases)];
    });
    writeFileSync(WEIGHTS_FILE, `${JSON.stringify(Object.fromEntries(fitted), null, 2)}\n`);
  },
};

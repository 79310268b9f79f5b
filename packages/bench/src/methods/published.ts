import {
  ALGORITHMS,
  type AlgorithmId,
  adderCount,
  adderDepth,
  checkConstants,
  fullAdderCount,
  type McmProblem,
  optimiseConstants,
  serialArea,
  shiftCounts,
} from "@tapsmith/adder-graph";
import { type Benchmark, mean, printTable, timed } from "../benchmark.ts";
import { readInstances } from "../mcm/instances.ts";

/** Dempster, Demirsoy and Kale (2002), the set on which Johansson (2008) compares the methods. */
const FIR24 = [-710, 327, 505, 582, 398, -35, -499, -662, -266, 699, 1943, 2987, 3395];

async function run(problem: McmProblem, algorithm: AlgorithmId) {
  const { result, cpuSeconds } = await timed(() => optimiseConstants(problem, { algorithm }));
  checkConstants(result.graph, problem.constants);
  return { graph: result.graph, cpuSeconds };
}

export const hcubBesideOriginal: Benchmark = {
  summary: "our Hcub on random sets, beside the original's recorded runs",
  async run({ sample }) {
    const rows = [];
    for (const maxDepth of [undefined, "min"] as const) {
      const runs: { bits: number; size: number; ours: number; recorded: number }[] = [];
      for (const { bits, constants, hcub, hcubMinDepth } of readInstances("mcm-random.json")) {
        const [size, recorded] = [constants.length, (maxDepth ? hcubMinDepth : hcub)?.adders];
        if (!recorded || runs.filter((done) => done.bits === bits && done.size === size).length >= sample) continue;
        runs.push({ bits, size, recorded, ours: adderCount((await run({ constants, maxDepth }, "hcub")).graph) });
      }
      for (const width of new Set(runs.map(({ bits }) => bits))) {
        const group = runs.filter(({ bits }) => bits === width);
        rows.push({
          sets: `${group.length} of ${width} bits${maxDepth ? ", least depth" : ""}`,
          adders: mean(group, ({ ours }) => ours).toFixed(1),
          recorded: mean(group, ({ recorded }) => recorded).toFixed(1),
          "more, %": mean(group, ({ ours, recorded }) => 100 * (ours / recorded - 1)).toFixed(1),
        });
      }
    }
    printTable(rows);
  },
};

export const sideBySide: Benchmark = {
  summary: "every method on FIR24, with a 16-bit input and 1-bit digits",
  async run() {
    const rows = [];
    for (const { id } of Object.values(ALGORITHMS)) {
      const { graph, cpuSeconds } = await run({ constants: FIR24 }, id);
      const { internal, external } = shiftCounts(graph);
      rows.push({
        method: id,
        adders: adderCount(graph),
        depth: adderDepth(graph),
        "full adders": fullAdderCount(graph, 16),
        shifts: internal + external,
        "serial area": serialArea(graph, 1),
        "CPU s": cpuSeconds.toFixed(2),
      });
    }
    printTable(rows);
  },
};

import { adderCount } from "@tapsmith/engine";
import { type Benchmark, printTable, readData } from "../benchmark.ts";
import { type Specification, solveChecked } from "./specifications.ts";

export const totalAdders: Benchmark = {
  summary: "the adders of whole filters at the default effort, beside the best published totals",
  async run({ sample }) {
    const { instances } = readData<{ instances: (Specification & { bestKnown: number })[] }>("fir-joint-design.json");
    const rows = [];
    for (const instance of instances.slice(0, sample)) {
      const { solved, cpuSeconds } = await solveChecked(instance, { coefficients: { cost: "adders" } });
      const { taps } = solved.coefficients;
      const multiplier = adderCount(solved.multiplier.graph);
      const structural = taps.filter((tap) => tap !== 0).length - 1;
      rows.push({
        filter: instance.name,
        ...{ taps: taps.length, multiplier, structural, total: multiplier + structural },
        "best known": instance.bestKnown,
        "CPU s": cpuSeconds.toFixed(1),
      });
    }
    printTable(rows);
  },
};

import { firstAnswer, graphCost, type Objective } from "@tapsmith/adder-graph";
import { type Benchmark, printTable } from "../benchmark.ts";
import { readInstances, solve } from "./instances.ts";

/** Dempster, Demirsoy and Kale (2002), with RFAG-n's count from Johansson, Gustafsson and Wanhammar (2005). */
const FIR24 = { name: "FIR24", constants: [-710, 327, 505, 582, 398, -35, -499, -662, -266, 699, 1943, 2987, 3395] };
const RFAG_ON_FIR24 = 320;
const RANDOM_SETS = /-n(10|40)-0$/;

export const pricedSets: Benchmark = {
  summary: "full adders at 16 bits and bit-serial area in 1 s, beside CSD and the graph of fewest adders",
  async run({ sample }) {
    const sets = [FIR24, ...readInstances("mcm-random.json").filter(({ name }) => RANDOM_SETS.test(name))];
    const rows = [];
    for (const { name, constants } of sets.slice(0, sample)) {
      const fewestAdders = await solve({ constants }, 1);
      for (const objective of ["full-adders", "serial"] satisfies Objective[]) {
        const problem = { constants, objective, inputBits: 16, digitBits: 1 };
        const { cost, adders, cpuSeconds } = await solve(problem, 1);
        rows.push({
          set: name,
          objective,
          cost,
          adders,
          "first answer": firstAnswer(problem).cost,
          "graph of fewest adders": graphCost(fewestAdders.graph, problem),
          CSD: firstAnswer(problem, "csd").cost,
          published: name === FIR24.name && objective === "full-adders" ? RFAG_ON_FIR24 : "",
          "CPU s": cpuSeconds.toFixed(2),
        });
      }
    }
    printTable(rows);
  },
};

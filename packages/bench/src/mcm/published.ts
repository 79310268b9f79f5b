import { type Benchmark, printTable, sum } from "../benchmark.ts";
import { type Instance, type Run, readInstances, solve } from "./instances.ts";

const FAMILIES = { "image kernels": "mcm-image-kernels.json", "FIR sets": "mcm-fir-sets.json" };
const SECONDS = 2;

type Outcome = Instance & { readonly ours: Run; readonly known: number };

function row(label: string, outcomes: readonly Outcome[]): Record<string, string | number> {
  return {
    family: label,
    sets: outcomes.length,
    adders: sum(outcomes, ({ ours }) => ours.adders),
    "best known": sum(outcomes, ({ known }) => known),
    Hcub: sum(outcomes, ({ hcub }) => hcub.adders),
    "above best on": outcomes.filter(({ ours, known }) => ours.adders > known).length,
    proved: outcomes.filter(({ ours }) => ours.optimal).length,
    "longest CPU s": Math.max(...outcomes.map(({ ours }) => ours.cpuSeconds)).toFixed(2),
  };
}

export const publishedSets: Benchmark = {
  summary: `published kernels and filters in ${SECONDS} s, beside the best known counts`,
  async run({ sample }) {
    const rows = [];
    for (const [family, file] of Object.entries(FAMILIES)) {
      const outcomes: Outcome[] = [];
      for (const instance of readInstances(file).slice(0, sample)) {
        const ours = await solve({ constants: instance.constants }, SECONDS);
        outcomes.push({ ...instance, ours, known: (instance.best ?? instance.hcub).adders });
      }
      const differing = outcomes.filter(({ ours, known }) => ours.adders !== known);
      rows.push(row(family, outcomes), ...differing.map((outcome) => row(`  ${outcome.name}`, [outcome])));
    }
    printTable(rows);
  },
};

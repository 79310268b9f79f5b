import { type Benchmark, mean, printTable, sum } from "../benchmark.ts";
import { type Run, readInstances, solve } from "./instances.ts";

interface Pairing {
  readonly cell: string;
  readonly ours: Run;
  readonly hcub: { readonly adders: number; readonly depth: number; readonly cpuSeconds: number };
}

/** Runs the first sets of each cell for which Hcub has a result. */
async function race(sample: number, effort: number, maxDepth?: "min"): Promise<Pairing[]> {
  const pairings: Pairing[] = [];
  for (const { bits, constants, hcub, hcubMinDepth } of readInstances("mcm-random.json")) {
    const cell = `${bits} bits x ${constants.length}`;
    const { adders, depth, cpuSeconds = 0 } = (maxDepth ? hcubMinDepth : hcub) ?? {};
    if (!adders || !depth || pairings.filter((pairing) => pairing.cell === cell).length >= sample) continue;
    pairings.push({ cell, ours: await solve({ constants, maxDepth }, effort), hcub: { adders, depth, cpuSeconds } });
  }
  return pairings;
}

function row(label: string, group: readonly Pairing[]): Record<string, string | number> {
  return {
    cell: label,
    sets: group.length,
    adders: mean(group, ({ ours }) => ours.adders).toFixed(1),
    Hcub: mean(group, ({ hcub }) => hcub.adders).toFixed(1),
    "fewer, %": mean(group, ({ ours, hcub }) => 100 * (1 - ours.adders / hcub.adders)).toFixed(1),
    "more on": group.filter(({ ours, hcub }) => ours.adders > hcub.adders).length,
    proved: group.filter(({ ours }) => ours.optimal).length,
    depth: mean(group, ({ ours }) => ours.depth).toFixed(1),
    "Hcub depth": mean(group, ({ hcub }) => hcub.depth).toFixed(1),
    "CPU s": mean(group, ({ ours }) => ours.cpuSeconds).toFixed(3),
    "Hcub CPU s": mean(group, ({ hcub }) => hcub.cpuSeconds).toFixed(3),
  };
}

function printCells(pairings: readonly Pairing[]): void {
  const cells = [...new Set(pairings.map(({ cell }) => cell))];
  const inCell = (label: string): Pairing[] => pairings.filter(({ cell }) => cell === label);
  printTable([...cells.map((cell) => row(cell, inCell(cell))), row("mean of all", pairings)]);
}

export const firstAnswers: Benchmark = {
  summary: "first answers on random sets, beside Hcub's recorded runs",
  async run({ sample }) {
    const pairings = await race(sample, 0);
    printCells(pairings);
    const share = sum(pairings, ({ ours }) => ours.cpuSeconds) / sum(pairings, ({ hcub }) => hcub.cpuSeconds);
    const megabytes = process.resourceUsage().maxRSS / 1024;
    console.log(`\n${(100 * share).toFixed(1)} % of Hcub's time; the process peaked at ${megabytes.toFixed(0)} MB.`);
  },
};

export const randomSets: Benchmark = {
  summary: "adders on random sets at effort 1, beside Hcub's recorded runs",
  run: async ({ sample }) => printCells(await race(sample, 1)),
};

export const randomSetsAtLeastDepth: Benchmark = {
  summary: "adders on random sets at least depth and effort 1, beside Hcub's recorded runs",
  run: async ({ sample }) => printCells(await race(sample, 1, "min")),
};

import type { McmProblem } from "@tapsmith/adder-graph";
import { type Benchmark, mean, printTable, sum } from "../benchmark.ts";
import { type Instance, type PeerRun, type Run, readInstances, solve } from "./instances.ts";

interface Contest {
  readonly peer: string;
  readonly goal: Omit<McmProblem, "constants">;
  /** Of which the best counts. */
  runs(instance: Instance): (PeerRun | undefined)[];
}

interface Pairing {
  readonly cell: string;
  readonly ours: Run;
  readonly theirs: { readonly cost: number; readonly depth: number; readonly cpuSeconds: number };
}

const ADDERS: Contest = { peer: "Hcub", goal: {}, runs: ({ hcub }) => [hcub] };
const LEAST_DEPTH: Contest = { peer: "Hcub", goal: { maxDepth: "min" }, runs: ({ hcubMinDepth }) => [hcubMinDepth] };
const PIPELINED: Contest = {
  peer: "RPAG",
  goal: { objective: "registers" },
  runs: ({ rpag, rpagGreedy }) => [rpagGreedy, rpag],
};

function bestOf(runs: readonly (PeerRun | undefined)[]): Pairing["theirs"] | undefined {
  const finished = runs.flatMap((run) => {
    const [cost, depth] = [run?.registeredOps ?? run?.adders, run?.stages ?? run?.depth];
    return run && cost && depth ? [{ cost, depth, cpuSeconds: run.cpuSeconds }] : [];
  });
  return finished.sort((a, b) => a.cost - b.cost).at(0);
}

function row(label: string, peer: string, group: readonly Pairing[]): Record<string, string | number> {
  return {
    cell: label,
    sets: group.length,
    cost: mean(group, ({ ours }) => ours.cost).toFixed(1),
    [peer]: mean(group, ({ theirs }) => theirs.cost).toFixed(1),
    "less, %": mean(group, ({ ours, theirs }) => 100 * (1 - ours.cost / theirs.cost)).toFixed(1),
    "more on": group.filter(({ ours, theirs }) => ours.cost > theirs.cost).length,
    proved: group.filter(({ ours }) => ours.optimal).length,
    depth: mean(group, ({ ours }) => ours.depth).toFixed(1),
    [`${peer} depth`]: mean(group, ({ theirs }) => theirs.depth).toFixed(1),
    "CPU s": mean(group, ({ ours }) => ours.cpuSeconds).toFixed(3),
    [`${peer} CPU s`]: mean(group, ({ theirs }) => theirs.cpuSeconds).toFixed(3),
  };
}

/** Runs the first sets of each cell for which the peer has a result, and prints the means. */
async function race({ peer, goal, runs }: Contest, sample: number, seconds: number): Promise<Pairing[]> {
  const pairings: Pairing[] = [];
  const inCell = (label: string): Pairing[] => pairings.filter(({ cell }) => cell === label);
  for (const instance of readInstances("mcm-random.json")) {
    const { bits, constants } = instance;
    const cell = `${bits} bits x ${constants.length}`;
    const theirs = bestOf(runs(instance));
    if (theirs && inCell(cell).length < sample)
      pairings.push({ cell, ours: await solve({ constants, ...goal }, seconds), theirs });
  }
  const cells = [...new Set(pairings.map(({ cell }) => cell))];
  printTable([...cells.map((cell) => row(cell, peer, inCell(cell))), row("mean of all", peer, pairings)]);
  return pairings;
}

function inOneSecond(what: string, contest: Contest): Benchmark {
  return {
    summary: `${what} on random sets in 1 s, beside ${contest.peer}'s recorded runs`,
    async run({ sample }) {
      await race(contest, sample, 1);
    },
  };
}

export const firstAnswers: Benchmark = {
  summary: "first answers on random sets, beside Hcub's recorded runs",
  async run({ sample }) {
    const pairings = await race(ADDERS, sample, 0);
    const share = sum(pairings, ({ ours }) => ours.cpuSeconds) / sum(pairings, ({ theirs }) => theirs.cpuSeconds);
    const megabytes = process.resourceUsage().maxRSS / 1024;
    console.log(`\n${(100 * share).toFixed(1)} % of Hcub's time; the process peaked at ${megabytes.toFixed(0)} MB.`);
  },
};

export const randomSets = inOneSecond("adders", ADDERS);
export const randomSetsAtLeastDepth = inOneSecond("adders at least depth", LEAST_DEPTH);
export const pipelinedSets = inOneSecond("registered operations", PIPELINED);

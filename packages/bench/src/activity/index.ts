import {
  type AdderGraph,
  adderCount,
  byNode,
  circuitOf,
  estimateSwitching,
  optimiseConstants,
  simulateSwitching,
} from "@tapsmith/adder-graph";
import { exactSource, lowPowerChanges, solve } from "@tapsmith/engine";
import { Random } from "@tapsmith/rtl";
import { type Benchmark, mean, printTable, sum, timed } from "../benchmark.ts";

const FORM = { inputBits: 16 };
const SETS_OF_EACH_SIZE = 3;
const SEARCHES = {
  "fewest adders": { objective: "adders", algorithm: "default" },
  mad: { objective: "adders", algorithm: "mad" },
  "least activity": { objective: "activity", algorithm: "default" },
} as const;

/** Three low-pass filters of Mehendale and Sherlekar (2001): sample rate, edges, ripple and attenuation. */
const FILTERS = [
  [16000, 3000, 4500, 0.2, 42],
  [12000, 2200, 3100, 0.16, 49],
  [10000, 1800, 2500, 0.15, 60],
];
const CORES = [{ architecture: "mac" }, { architecture: "distributed" }, { architecture: "residue", timeShared: true }];

function words(count: number, bits: number, seed: number): number[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => Number(BigInt.asIntN(bits, random.bits(bits))));
}

/** On other noise than the search's. */
function simulated(graph: AdderGraph): number {
  const circuit = circuitOf(graph, FORM);
  return sum(byNode(circuit, simulateSwitching(circuit, [words(4096, 16, 99)]).transitions), (count) => count);
}

async function graphs(sample: number): Promise<void> {
  const rows = [];
  for (const size of [10, 25, 50]) {
    for (const [search, { objective, algorithm }] of Object.entries(SEARCHES)) {
      const runs = [];
      for (let set = 0; set < Math.min(sample, SETS_OF_EACH_SIZE); set++) {
        const problem = { constants: words(size, 16, size + set), objective };
        const { result, cpuSeconds } = await timed(() => optimiseConstants(problem, { algorithm }));
        const modelled = sum(estimateSwitching(result.graph, FORM), ({ transitions }) => transitions);
        runs.push({ adders: adderCount(result.graph), transitions: simulated(result.graph), modelled, cpuSeconds });
      }
      rows.push({
        constants: size,
        search,
        adders: mean(runs, ({ adders }) => adders).toFixed(1),
        transitions: mean(runs, ({ transitions }) => transitions).toFixed(0),
        "model / simulation": mean(runs, ({ modelled, transitions }) => modelled / transitions).toFixed(2),
        "CPU s": mean(runs, ({ cpuSeconds }) => cpuSeconds).toFixed(1),
      });
    }
  }
  printTable(rows);
}

async function options(sample: number): Promise<void> {
  const input = { bits: 12, signed: true };
  const signals = { noise: words(1024, 12, 1), offset: words(1024, 7, 1).map((word) => 1365 + word) };
  const savings = new Map<string, Record<string, number[]>>();
  for (const [sampleRate, pass, stop, rippleDb, attenuationDb] of FILTERS.slice(0, sample)) {
    const bands = [
      { from: 0, to: pass, gain: 1, rippleDb },
      { from: stop, to: sampleRate / 2, gain: 0, attenuationDb },
    ];
    for (const hardware of CORES) {
      const solved = await solve({
        filter: { sampleRate, bands },
        coefficients: { search: "round", bits: 16 },
        input,
        hardware,
      });
      for (const [signal, samples] of Object.entries(signals)) {
        for await (const { title, saving, bus } of lowPowerChanges(solved, exactSource(samples, input))) {
          const option = `${hardware.architecture}: ${title}`;
          const known = savings.get(option) ?? {};
          for (const [column, share] of [
            [`${signal}, bus`, 1 - bus.after / bus.before],
            [`${signal}, core`, saving],
          ] as const) {
            known[column] = [...(known[column] ?? []), share];
          }
          savings.set(option, known);
        }
      }
    }
  }
  const percent = (shares: number[]) => `${mean(shares, (share) => 100 * share).toFixed(1)} % (${shares.length})`;
  printTable(
    [...savings].map(([option, columns]) => ({
      option,
      ...Object.fromEntries(Object.entries(columns).map(([column, shares]) => [column, percent(shares)])),
    })),
  );
}

export const BENCHMARKS: Record<string, Benchmark> = {
  activity: {
    summary: "Transitions in adder graphs by objective, beside the instant model",
    run: ({ sample }) => graphs(sample),
  },
  "low-power": {
    summary: "The toggles that each low-power option saves, with the number of filters that it applied to",
    run: ({ sample }) => options(sample),
  },
};

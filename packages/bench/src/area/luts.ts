import { realise, type Solved } from "@tapsmith/engine";
import { type Benchmark, mean, printTable, readData } from "../benchmark.ts";
import { synthesise } from "../yosys.ts";
import { type Specification, solveChecked } from "./specifications.ts";

interface Cells {
  readonly luts: number;
  readonly flipFlops: number;
}

function cellsOf(solved: Solved): Cells {
  const { area, flipFlops } = synthesise(realise(solved).core.netlist);
  return { luts: area, flipFlops };
}

const pass = (from: number, to: number, deviation: number) => ({ from, to, gain: 1, deviation });
const stop = (from: number, to: number, deviation: number) => ({ from, to, gain: 0, deviation });

/** Kinds and sizes that the search was not tuned on. */
const OTHERS: readonly Specification[] = [
  { name: "band-stop", sampleRate: 2, bands: [pass(0, 0.3, 0.01), stop(0.4, 0.55, 0.002), pass(0.65, 1, 0.01)] },
  { name: "Hilbert", sampleRate: 2, type: "hilbert", bands: [pass(0.07, 0.93, 0.002)] },
  { name: "100 dB", sampleRate: 2, bands: [pass(0, 0.3, 0.001), stop(0.45, 1, 0.00001)] },
  { name: "long", sampleRate: 2, bands: [pass(0, 0.3, 0.01), stop(0.3204, 1, 0.001)] },
];

/** Builds each filter with the default settings, and prints its cells beside a baseline's. */
async function compare<Instance extends Specification & { inputBits: number }>(
  instances: readonly Instance[],
  label: string,
  baseline: (instance: Instance) => Promise<Cells> | Cells,
): Promise<void> {
  const rows = [];
  const ratios: Cells[] = [];
  for (const instance of instances) {
    const { solved, cpuSeconds } = await solveChecked(instance, { input: { bits: instance.inputBits } });
    const [ours, theirs] = [cellsOf(solved), await baseline(instance)];
    ratios.push({ luts: ours.luts / theirs.luts, flipFlops: ours.flipFlops / theirs.flipFlops });
    rows.push({
      filter: instance.name,
      shortest: solved.real.taps.length,
      taps: solved.coefficients.taps.length,
      LUTs: ours.luts,
      [label]: theirs.luts,
      ratio: (ours.luts / theirs.luts).toFixed(3),
      "flip-flop ratio": (ours.flipFlops / theirs.flipFlops).toFixed(3),
      "CPU s": cpuSeconds.toFixed(1),
    });
  }
  printTable(rows);
  const geometric = (key: keyof Cells) => Math.exp(mean(ratios, (ratio) => Math.log(ratio[key]))).toFixed(3);
  console.log(`\nGeometric means: LUTs ${geometric("luts")}, flip-flops ${geometric("flipFlops")}`);
}

export const lutsBesideHcub: Benchmark = {
  summary: "iCE40 LUTs from Yosys at the default effort, beside rounded taps with Hcub's graph",
  run({ sample }) {
    const { instances } = readData<{ instances: (Specification & { inputBits: number; hcub: Cells })[] }>(
      "fir-area.json",
    );
    return compare(instances.slice(0, sample), "Hcub", ({ hcub }) => hcub);
  },
};

export const lutsBesideRounding: Benchmark = {
  summary: "iCE40 LUTs from Yosys for other kinds of filter, beside our own rounded taps",
  run({ sample }) {
    const instances = OTHERS.slice(0, sample).map((each) => ({ ...each, inputBits: 12 }));
    return compare(instances, "rounded", async (instance) => {
      const settings = { coefficients: { search: "round" }, input: { bits: instance.inputBits } } as const;
      return cellsOf((await solveChecked(instance, settings)).solved);
    });
  },
};

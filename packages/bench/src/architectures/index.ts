import { build, type FirFile, realise, solve } from "@tapsmith/engine";
import { Random } from "@tapsmith/rtl";
import type { Specification } from "../area/specifications.ts";
import { type Benchmark, mean, printTable, readData, timed } from "../benchmark.ts";
import { routedMegahertz, synthesise } from "../yosys.ts";

/** The area benchmark's filters, with their taps chosen once so that every variant builds the same ones. */
async function* frozenFilters(sample: number, more: Partial<FirFile> = {}): AsyncGenerator<FirFile> {
  const { instances } = readData<{ instances: (Specification & { inputBits: number })[] }>("fir-area.json");
  for (const { name, sampleRate, bands, inputBits } of instances.slice(0, sample)) {
    const { file } = await solve({ name, filter: { sampleRate, bands }, input: { bits: inputBits }, ...more });
    yield file as FirFile;
  }
}

const netlistOf = async (file: object) => realise(await solve(file)).core.netlist;

function printRatios(rows: readonly ({ ratio: number } & Record<string, string | number>)[]): void {
  printTable(rows.map((row) => ({ ...row, ratio: row.ratio.toFixed(3) })));
  console.log(`\nGeometric mean: ${Math.exp(mean(rows, ({ ratio }) => Math.log(ratio))).toFixed(3)}`);
}

const faithful: Benchmark = {
  summary: "iCE40 LUTs for a faithful 12-bit output, beside rounding the exact sum",
  async run({ sample }) {
    const rows = [];
    for await (const file of frozenFilters(sample, { output: { bits: 12 } })) {
      const luts = async (rounding: string) =>
        synthesise(await netlistOf({ ...file, output: { bits: 12, rounding } })).area;
      const [rounded, cut] = [await luts("half-up"), await luts("faithful")];
      rows.push({ filter: file.name ?? "", rounded, faithful: cut, ratio: cut / rounded });
    }
    printRatios(rows);
  },
};

const clockRate: Benchmark = {
  summary: "MHz in nextpnr for the fully pipelined transposed form, beside the unpipelined one",
  async run({ sample }) {
    const rows = [];
    for await (const file of frozenFilters(sample)) {
      const plain = routedMegahertz(await netlistOf(file));
      const pipelined = routedMegahertz(await netlistOf({ ...file, hardware: { addersPerStage: 1 } }));
      if (!plain || !pipelined) throw new Error(`nextpnr did not finish ${file.name} with any of three seeds.`);
      rows.push({ filter: file.name ?? "", unpipelined: plain, pipelined, ratio: pipelined / plain });
    }
    printRatios(rows);
  },
};

const buildTime: Benchmark = {
  summary: "CPU time to build and check a bundle from 1,024 given taps, beside 102",
  async run() {
    const random = new Random(1);
    const seconds = async (length: number, settings: Partial<FirFile>) => {
      const taps = Array.from({ length }, () => Number(random.bits(16)) - 2 ** 15);
      return (await timed(() => build({ filter: { taps }, ...settings }))).cpuSeconds;
    };
    const architectures = [
      "transposed",
      "direct",
      "parallel",
      "mac",
      "distributed",
      "digit-serial",
      "residue",
    ] as const;
    const rows = [];
    for (const architecture of architectures) {
      const [short, long] = [
        await seconds(102, { hardware: { architecture } }),
        await seconds(1024, { hardware: { architecture } }),
      ];
      rows.push({
        architecture,
        "102 taps, s": short.toFixed(2),
        "1,024 taps, s": long.toFixed(2),
        ratio: long / short,
      });
    }
    printRatios(rows);
  },
};

export const BENCHMARKS = { faithful, "clock-rate": clockRate, "build-time": buildTime };

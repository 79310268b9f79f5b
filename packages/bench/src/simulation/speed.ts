import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Hardware, outputsOf, realise, type SampleSource, solve, sourcesOf } from "@tapsmith/engine";
import { laneWidth } from "@tapsmith/rtl";
import { type Benchmark, printTable, timed } from "../benchmark.ts";
import { icarusHarness, verilatorHarness } from "./harnesses.ts";
import { inScratchFolder, lowPass, runTimed, whiteNoise } from "./setup.ts";

const PERIOD = 2 ** 14;
const FILTERS = [
  { taps: 31, bits: 12, samples: 20_000_000 },
  { taps: 31, bits: 24, samples: 20_000_000 },
  { taps: 255, bits: 16, samples: 3_000_000 },
];
/** Icarus and the interpreter get this share of the samples. */
const SLOW_SHARE = 1 / 500;

const VERILATE =
  "verilator --cc --exe --build -O3 --x-assign fast --x-initial fast --top-module dut -MAKEFLAGS OPT_FAST=-O3 -o sim";

function repeated(period: Float64Array, length: number): SampleSource {
  return {
    length,
    *pieces(size) {
      const loop = new Float64Array(PERIOD + size).map((_, n) => period[n % PERIOD]);
      for (let first = 0; first < length; first += size) {
        yield loop.subarray(first % PERIOD, (first % PERIOD) + Math.min(size, length - first));
      }
    },
  };
}

function sumModulo32(samples: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < samples.length; n++) sum = (sum + (samples[n] | 0)) | 0;
  return sum;
}

function checksum(hardware: Hardware, source: SampleSource, interpreted: boolean): number {
  let sum = 0;
  for (const { samples } of outputsOf(hardware, source, { interpreted })) sum += sumModulo32(samples as Float64Array);
  return sum >>> 0;
}

async function measure({ taps, bits, samples }: (typeof FILTERS)[number], folder: string) {
  const solved = await solve(lowPass(taps, bits));
  const hardware = realise(solved);
  const { core } = hardware;
  const period = whiteNoise(PERIOD, bits);
  const few = samples * SLOW_SHARE;
  const words = Array.from(period, (sample) => BigInt.asUintN(laneWidth(bits), BigInt(sample)).toString(16));
  writeFileSync(join(folder, "x.hex"), words.join("\n"));
  writeFileSync(join(folder, "dut.v"), Object.values(sourcesOf(solved, hardware)).join("\n"));
  writeFileSync(join(folder, "main.cpp"), verilatorHarness(core, PERIOD, samples));
  writeFileSync(join(folder, "bench.v"), icarusHarness(core, PERIOD, few));

  const build = runTimed(`${VERILATE} dut.v main.cpp >/dev/null`, folder);
  runTimed("iverilog -o bench bench.v dut.v", folder);
  const [verilator, icarus] = [runTimed("obj_dir/sim", folder), runTimed("vvp -n bench", folder)];
  const compiled = await timed(() => checksum(hardware, repeated(period, samples), false));
  const interpreter = await timed(() => checksum(hardware, repeated(period, few), true));
  if (compiled.result !== Number(verilator.output) || interpreter.result !== Number(icarus.output)) {
    throw new Error(`The simulators disagree on ${taps} taps of ${bits} bits.`);
  }

  const rate = (count: number, { cpuSeconds }: { cpuSeconds: number }) => count / cpuSeconds / 1e6;
  const ours = rate(samples, compiled);
  return {
    filter: `${taps} taps, ${bits} bits in, ${core.output.bits} out`,
    "Tapsmith MS/s": ours.toFixed(1),
    Verilator: rate(samples, verilator).toFixed(1),
    Icarus: rate(few, icarus).toFixed(4),
    interpreter: rate(few, interpreter).toFixed(3),
    "x Verilator": (ours / rate(samples, verilator)).toFixed(2),
    "x Icarus": Math.round(ours / rate(few, icarus)),
    "Verilator's build s": build.cpuSeconds.toFixed(1),
  };
}

export const simulationSpeed: Benchmark = {
  summary: "million samples per CPU second beside Verilator and Icarus; only Tapsmith's time includes its compiling",
  async run({ sample }) {
    const rows = [];
    for (const filter of FILTERS.slice(0, sample))
      rows.push(await inScratchFolder((folder) => measure(filter, folder)));
    printTable(rows);
  },
};

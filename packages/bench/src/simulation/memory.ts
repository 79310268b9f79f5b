import { appendFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printJson, solve } from "@tapsmith/engine";
import { writeWav } from "@tapsmith/formats";
import { type Benchmark, printTable } from "../benchmark.ts";
import { runCommand } from "../command.ts";
import { inScratchFolder, lowPass, whiteNoise } from "./setup.ts";

const SAMPLES = 10_000_000;
const ROWS_AT_ONCE = 100_000;

function writeLines(path: string, header: string, samples: Float64Array, line: (sample: number, n: number) => string) {
  writeFileSync(path, header);
  for (let first = 0; first < samples.length; first += ROWS_AT_ONCE) {
    const rows = Array.from(samples.subarray(first, first + ROWS_AT_ONCE), (sample, n) => line(sample, first + n));
    appendFileSync(path, rows.join(""));
  }
}

const RUNS = [
  ["x.wav", "--json"],
  ["x.wav", "--out y.wav"],
  ["x.txt", "--json"],
  ["x.txt", "--out y.wav --force"],
  ["x.csv", "--out y.csv"],
  ["x.csv", "--out y.wav --force"],
];

export const simulationMemory: Benchmark = {
  summary: "the built `tapsmith simulate` on ten million samples and 31 taps, with its comparison against the ideal",
  run: ({ sample }) =>
    inScratchFolder(async (folder) => {
      const samples = whiteNoise(SAMPLES, 12);
      writeFileSync(join(folder, "dut.json"), printJson((await solve(lowPass(31, 12))).file));
      writeFileSync(join(folder, "x.wav"), writeWav(samples, { sampleRate: 48_000, bits: 16 }));
      writeLines(join(folder, "x.txt"), "", samples, (value) => `${value}\n`);
      writeLines(join(folder, "x.csv"), "n,x\n", samples, (value, n) => `${n},${value}\n`);

      const rows = RUNS.slice(0, sample).map(([input, flags]) => {
        const { cpuSeconds, peakMB } = runCommand(`simulate dut.json --input ${input} ${flags}`, folder);
        return {
          run: `--input ${input} ${flags}`,
          "file MB": Math.round(statSync(join(folder, input)).size / 1e6),
          "peak MB": peakMB,
          "CPU s": cpuSeconds.toFixed(1),
        };
      });
      printTable(rows);
    }),
};

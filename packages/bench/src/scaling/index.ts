import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeWav } from "@tapsmith/formats";
import { Random } from "@tapsmith/rtl";
import { type Benchmark, printTable } from "../benchmark.ts";
import { runCommand } from "../command.ts";
import { inScratchFolder, whiteNoise } from "../simulation/setup.ts";

interface Job {
  readonly job: string;
  readonly usual: number;
  /** Writes its files, and gives the command's words. */
  prepare(size: number, write: (name: string, content: string | Uint8Array) => void): string;
}

function integers(count: number, bits: number): number[] {
  const random = new Random(count);
  return Array.from({ length: count }, () => random.between(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1));
}

function building(design: (size: number) => object): Job["prepare"] {
  return (size, write) => {
    write("design.json", JSON.stringify({ optimiser: { effort: 0 }, ...design(size) }));
    return "build design.json --out bundle --force";
  };
}

const filter = (architecture: string): Job => ({
  job: `build, taps of a ${architecture} FIR`,
  usual: 100,
  prepare: building((taps) => ({ filter: { taps: integers(taps, 16) }, hardware: { architecture } })),
});

const JOBS: readonly Job[] = [
  {
    job: "design, equiripple taps",
    usual: 200,
    prepare(length, write) {
      const bands = [
        { from: 0, to: 0.3, gain: 1 },
        { from: 0.3 + 6 / length, to: 1, gain: 0 },
      ];
      write("design.json", JSON.stringify({ filter: { length, bands } }));
      return "design design.json";
    },
  },
  ...["transposed", "mac", "distributed"].map(filter),
  {
    job: "build, channels of 64 taps",
    usual: 8,
    prepare: building((channels) => ({ filter: { taps: integers(64, 16) }, rate: { channels } })),
  },
  {
    job: "build, 16-bit constants",
    usual: 100,
    prepare: building((count) => ({ constants: integers(count, 16) })),
  },
  {
    job: "build, entries of a DCT",
    usual: 256,
    prepare: building((entries) => ({ matrix: "dct", size: Math.round(Math.sqrt(entries)) })),
  },
  {
    job: "build, samples of a 9/7 frame",
    usual: 4096,
    prepare: building((length) => ({ wavelet: "cdf-9/7", levels: 5, size: [length] })),
  },
  {
    job: "build, pixels of a 5/3 image",
    usual: 512 * 512,
    prepare: building((pixels) => ({ wavelet: "legall-5/3", size: Array(2).fill(Math.round(Math.sqrt(pixels))) })),
  },
  {
    job: "import, rows of a CSV",
    usual: 50_000,
    prepare(rows, write) {
      write(
        "taps.csv",
        `n,h\n${integers(rows, 16)
          .map((tap, n) => `${n},${tap}\n`)
          .join("")}`,
      );
      return "import taps.csv";
    },
  },
  {
    job: "simulate, samples of a WAV",
    usual: 480_000,
    prepare(samples, write) {
      write("design.json", JSON.stringify({ filter: { taps: integers(31, 12) }, optimiser: { effort: 0 } }));
      write("x.wav", writeWav(whiteNoise(samples, 16), { sampleRate: 48_000, bits: 16 }));
      return "simulate design.json --input x.wav";
    },
  },
];

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  scaling: {
    summary: "the built command at a usual size and at ten times that",
    run: ({ sample }) =>
      inScratchFolder(async (folder) => {
        const write = (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content);
        const idle = runCommand("--version", folder);
        console.log(`Starting the command takes ${idle.cpuSeconds.toFixed(2)} s, which the time ratio leaves out.\n`);
        const rows = JOBS.slice(0, sample).map(({ job, usual, prepare }) => {
          const [small, large] = [usual, 10 * usual].map((size) => runCommand(prepare(size, write), folder));
          return {
            job,
            usual,
            "CPU s": `${small.cpuSeconds.toFixed(1)}, ${large.cpuSeconds.toFixed(1)}`,
            "time ratio": ((large.cpuSeconds - idle.cpuSeconds) / (small.cpuSeconds - idle.cpuSeconds)).toFixed(1),
            "peak MB": `${small.peakMB}, ${large.peakMB}`,
          };
        });
        printTable(rows);
      }),
  },
};

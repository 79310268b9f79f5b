import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { realise, type Solved, sourcesOf } from "@tapsmith/engine";

const TIMEOUT_MS = 600_000;
const ROUTING_TIMEOUT_MS = 180_000;

export interface Cells {
  readonly luts: number;
  readonly flipFlops: number;
}

/** Runs Yosys on a design's Verilog, and then some work, in a folder that goes afterwards. */
function afterSynthesis<T>(solved: Solved, work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "tapsmith-"));
  try {
    writeFileSync(join(folder, "core.v"), Object.values(sourcesOf(solved, realise(solved))).join("\n"));
    const script = "read_verilog core.v; synth_ice40 -json core.json; tee -o cells.txt stat";
    execFileSync("yosys", ["-q", "-p", script], { cwd: folder, timeout: TIMEOUT_MS });
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The cells that `synth_ice40` makes of a design's Verilog. */
export function synthesise(solved: Solved): Cells {
  const report = afterSynthesis(solved, (folder) => readFileSync(join(folder, "cells.txt"), "utf8"));
  // Versions differ in which side of a cell's name its count stands.
  const count = (cell: string) =>
    report
      .split("\n")
      .filter((line) => line.includes(cell))
      .reduce((total, line) => total + Number(/\b\d+\b/.exec(line)?.[0]), 0);
  return { luts: count("SB_LUT4"), flipFlops: count("SB_DFF") };
}

/** The clock rate in MHz that nextpnr reaches on an iCE40 HX8K. Its router can run for ever, so seeds take turns. */
export function routedMegahertz(solved: Solved): number {
  return afterSynthesis(solved, (cwd) => {
    for (const seed of ["1", "2", "3"]) {
      const flags = ["--hx8k", "--package", "ct256", "--json", "core.json", "--seed", seed];
      const { status, stderr } = spawnSync("nextpnr-ice40", flags, {
        cwd,
        encoding: "utf8",
        timeout: ROUTING_TIMEOUT_MS,
      });
      const rates = [...stderr.matchAll(/Max frequency for clock .*: ([\d.]+) MHz/g)];
      if (status === 0) return Number(rates.at(-1)?.[1]);
    }
    throw new Error("nextpnr did not finish with any of three seeds.");
  });
}

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { realise, type Solved, sourcesOf } from "@tapsmith/engine";

const TIMEOUT_MS = 600_000;

export interface Cells {
  readonly luts: number;
  readonly flipFlops: number;
}

/** The cells that `synth_ice40` makes of a design's Verilog. */
export function synthesise(solved: Solved): Cells {
  const folder = mkdtempSync(join(tmpdir(), "tapsmith-"));
  try {
    writeFileSync(join(folder, "core.v"), Object.values(sourcesOf(solved, realise(solved))).join("\n"));
    const script = "read_verilog core.v; synth_ice40; tee -o cells.txt stat";
    execFileSync("yosys", ["-q", "-p", script], { cwd: folder, timeout: TIMEOUT_MS });
    const report = readFileSync(join(folder, "cells.txt"), "utf8");
    // Versions differ in which side of a cell's name its count stands.
    const count = (cell: string) =>
      report
        .split("\n")
        .filter((line) => line.includes(cell))
        .reduce((total, line) => total + Number(/\b\d+\b/.exec(line)?.[0]), 0);
    return { luts: count("SB_LUT4"), flipFlops: count("SB_DFF") };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

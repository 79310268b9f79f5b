import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Random } from "@tapsmith/rtl";

/** A low-pass of a given length and input width, at full precision. */
export function lowPass(length: number, inputBits: number): object {
  const bands = [
    { from: 0, to: 0.15, gain: 1, weight: 1 },
    { from: 0.15 + 3 / length, to: 0.5, gain: 0, weight: 1 },
  ];
  return {
    name: "dut",
    filter: { sampleRate: 1, length, bands },
    coefficients: { bits: inputBits, search: "round" },
    input: { bits: inputBits },
  };
}

export function whiteNoise(length: number, bits: number): Float64Array {
  const random = new Random(1);
  return new Float64Array(length).map(() => Math.floor((random.fraction() - 0.5) * 2 ** bits));
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "tapsmith-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a shell command, whose CPU time the shell's `times` reports on its last line. */
export function runTimed(command: string, cwd: string): { output: string; cpuSeconds: number } {
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", `${command}\ntimes`], {
    cwd,
    encoding: "utf8",
    timeout: 600_000,
  });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  const lines = stdout.trimEnd().split("\n");
  const times = [...lines[lines.length - 1].matchAll(/(\d+)m([\d.]+)s/g)];
  const cpuSeconds = times.reduce((total, [, minutes, seconds]) => total + 60 * Number(minutes) + Number(seconds), 0);
  return { output: lines.slice(0, -2).join("\n"), cpuSeconds };
}

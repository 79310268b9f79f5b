import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Benchmark, printTable } from "../benchmark.ts";
import { FIRST_PAINT_BYTES, firstScripts, gzippedBytes } from "./first-scripts.ts";

const firstPaint: Benchmark = {
  summary: "The script that the studio needs for its first paint, beside all of its script",
  async run() {
    const site = mkdtempSync(join(tmpdir(), "tapsmith-studio-"));
    try {
      const build = ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn", "--outDir", site];
      execFileSync(process.execPath, build, { stdio: "inherit", timeout: 600_000 });
      const first = firstScripts(site);
      const all = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".js"));
      const row = (script: string, paths: readonly string[]) => ({
        script,
        files: paths.length,
        "kB gzipped": (gzippedBytes(site, paths) / 1000).toFixed(0),
      });
      printTable([row("first paint", first), row("all", all)]);
      const met = gzippedBytes(site, first) < FIRST_PAINT_BYTES;
      console.log(`\nThe target of ${FIRST_PAINT_BYTES / 1000} kB is ${met ? "met" : "missed"}.`);
    } finally {
      rmSync(site, { recursive: true });
    }
  },
};

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = { "first-paint": firstPaint };

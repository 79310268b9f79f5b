import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runTimed } from "./simulation/setup.ts";

const COMMAND = "dist/node/tapsmith.js";

/** Linux's figure for this process alone; `maxRSS` would start from that of the benchmark that spawned it. */
const REPORT_PEAK = `const fs = require("node:fs");
process.on("exit", () => {
  const status = "/proc/self/status";
  const own = fs.existsSync(status) && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync(status, "utf8"))[1];
  fs.writeFileSync("peak", String(own || process.resourceUsage().maxRSS));
});`;

/** Runs the built command, and measures it. */
export function runCommand(words: string, folder: string): { cpuSeconds: number; peakMB: number } {
  writeFileSync(join(folder, "peak.cjs"), REPORT_PEAK);
  const node = `"${process.execPath}" --require ./peak.cjs "${resolve(COMMAND)}"`;
  const { cpuSeconds } = runTimed(`${node} ${words} > printed`, folder);
  return { cpuSeconds, peakMB: Math.round((1024 * Number(readFileSync(join(folder, "peak"), "utf8"))) / 1e6) };
}

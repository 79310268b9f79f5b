import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { estimate, printVerilog, REPORT_FILE, readSynthesis, SOURCE_FILE, synthesisScript } from "@tapsmith/rtl";
import { expect, onTestFinished, test } from "vitest";
import { realise, solve } from "../src/index.ts";

const taps = Array.from({ length: 33 }, (_, k) => Math.round(90 * Math.cos((k - 16) / 7)));
const fir = (hardware, length = 9) => ({ filter: { taps: taps.slice(0, length) }, input: { bits: 6 }, hardware });

test.each([
  ["ice40", "transposed", fir({})],
  ["ice40", "bit-serial", fir({ architecture: "digit-serial" })],
  ["ice40", "several multipliers, whose buffer must stay in RAM", fir({ architecture: "mac", multipliers: 3 }, 33)],
  ["xilinx7", "a DSP block", fir({ architecture: "mac" }, 33)],
  [
    "xilinx7",
    "a table that is read in many places",
    { ...fir({ architecture: "distributed", bitsPerClock: 14 }, 3), input: { bits: 14 } },
  ],
  ["asic", "lifting", { kind: "dwt", levels: 1, size: [16], input: { bits: 8 } }],
])("the estimate for %s is near Yosys's count with %s", async (target, _, design) => {
  const { netlist } = realise(await solve({ ...design, optimiser: { effort: 0 } })).core;
  const cwd = mkdtempSync(join(tmpdir(), "tapsmith-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, SOURCE_FILE), printVerilog(netlist));
  const capped = 'ulimit -v 2000000; exec yosys -qq -p "$0"';
  execFileSync("sh", ["-c", capped, synthesisScript(target)], { cwd, timeout: 240_000 });
  const { area, dspBlocks, ramBlocks } = readSynthesis(target, readFileSync(join(cwd, REPORT_FILE), "utf8"));

  const ours = { dspBlocks: 0, ramBlocks: 0, ...estimate(netlist)[target] };
  expect(Math.abs((ours.luts ?? ours.gateEquivalents) / area - 1)).toBeLessThan(0.25);
  expect(ours).toMatchObject({ dspBlocks, ramBlocks });
});

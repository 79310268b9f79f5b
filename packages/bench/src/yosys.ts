// Debian's Yosys and nextpnr as judges. Their answers depend on the text alone, so they are kept between runs.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type Netlist,
  printVerilog,
  REPORT_FILE,
  readSynthesis,
  SOURCE_FILE,
  type Synthesised,
  synthesisScript,
  type Target,
} from "@tapsmith/rtl";

const TIMEOUT_MS = 900_000;
const ROUTING_CPU_SECONDS = 40;
const CACHE = join(tmpdir(), "tapsmith-yosys");

/** The path's delay in ns through Xilinx's cells, or its length in gates. */
const PATH_COMMANDS: Readonly<Record<Target, string>> = {
  ice40: "",
  xilinx7: "; read_verilog -lib -specify +/xilinx/cells_sim.v; tee -q -o path.txt sta",
  asic: "; tee -q -o path.txt ltp -noff t:$mem* %n",
};

let version: string | undefined;

/** Runs Yosys on a netlist's Verilog, and then some work, in a folder that goes afterwards. */
function afterYosys<T>(netlist: Netlist, script: string, work: (folder: string) => T): T {
  const verilog = printVerilog(netlist);
  version ??= execFileSync("yosys", ["-V"], { encoding: "utf8", timeout: TIMEOUT_MS });
  const kept = join(CACHE, createHash("sha256").update([version, script, verilog].join("\n")).digest("hex"));
  if (existsSync(kept)) return JSON.parse(readFileSync(kept, "utf8"));
  const folder = mkdtempSync(join(tmpdir(), "tapsmith-"));
  try {
    writeFileSync(join(folder, SOURCE_FILE), verilog);
    execFileSync("yosys", ["-qq", "-p", script], { cwd: folder, timeout: TIMEOUT_MS });
    const answer = work(folder);
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(kept, JSON.stringify(answer));
    return answer;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** @returns the cells, and for all but the iCE40 Yosys's report on the longest path */
export function synthesise(netlist: Netlist, target: Target = "ice40"): Synthesised & { pathReport: string } {
  const { report, pathReport } = afterYosys(netlist, synthesisScript(target) + PATH_COMMANDS[target], (folder) => ({
    report: readFileSync(join(folder, REPORT_FILE), "utf8"),
    pathReport: PATH_COMMANDS[target] && readFileSync(join(folder, "path.txt"), "utf8"),
  }));
  return { ...readSynthesis(target, report), pathReport };
}

/** The LUTs on an iCE40 whose block RAM may not be used. */
export function lutsWithoutRam(netlist: Netlist): number {
  const script = synthesisScript("ice40").replace("synth_ice40", "synth_ice40 -nobram");
  return readSynthesis(
    "ice40",
    afterYosys(netlist, script, (folder) => readFileSync(join(folder, REPORT_FILE), "utf8")),
  ).area;
}

/** The clock rate in MHz that nextpnr reaches on an iCE40 HX8K. Its router can run for ever, so seeds take turns. */
export function routedMegahertz(netlist: Netlist): number | null {
  return afterYosys(netlist, `read_verilog ${SOURCE_FILE}; synth_ice40 -json core.json`, (cwd) => {
    for (const seed of [1, 2, 3]) {
      const route = `nextpnr-ice40 --hx8k --package ct256 --json core.json --timing-allow-fail --seed ${seed}`;
      const command = `ulimit -t ${ROUTING_CPU_SECONDS}; exec ${route}`;
      const { status, stderr } = spawnSync("sh", ["-c", command], { cwd, encoding: "utf8", timeout: TIMEOUT_MS });
      const rates = [...stderr.matchAll(/Max frequency for clock .*: ([\d.]+) MHz/g)];
      if (status === 0) return Number(rates.at(-1)?.[1]);
    }
    return null;
  });
}

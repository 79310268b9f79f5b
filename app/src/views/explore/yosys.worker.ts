import { type Progress, realise, type Solved, type Target } from "@tapsmith/engine";
import { printVerilog, REPORT_FILE, readSynthesis, SOURCE_FILE, synthesisScript } from "@tapsmith/rtl";
import { expose } from "comlink";
import { carryProblems } from "../../workers/transfer.ts";

/** About how many passes each flow's log numbers. */
const PASSES = 50;

async function loadYosys() {
  try {
    const { runYosys, version } = await import("@yowasp/yosys");
    // With no arguments it only fetches and compiles itself.
    await runYosys();
    return { runYosys, version };
  } catch {
    throw new Error("Yosys could not be loaded. It is not kept for use offline, so check the connection.");
  }
}

const api = {
  async synthesise(solved: Solved, target: Target, report: (progress: Progress) => void) {
    const verilog = printVerilog(realise(solved).core.netlist);
    const { runYosys, version } = await loadYosys();
    const decoder = new TextDecoder();
    let fraction = 0;
    let complaint = "";
    const listen = (bytes: Uint8Array | null) => {
      const text = decoder.decode(bytes ?? undefined, { stream: true });
      complaint = /ERROR: .*/.exec(text)?.[0] ?? complaint;
      const [, step, pass] = /^2\.(\d+)\. Executing (\w+)/m.exec(text) ?? [];
      if (!pass) return;
      fraction = Math.max(fraction, Math.min(0.98, Number(step) / PASSES));
      report({ activity: pass.toLowerCase(), fraction });
    };
    report({ activity: "Reading", fraction });
    try {
      const options = { stdout: listen, stderr: listen };
      const files = await runYosys(["-p", synthesisScript(target)], { [SOURCE_FILE]: verilog }, options);
      return { ...readSynthesis(target, String(files?.[REPORT_FILE])), version };
    } catch {
      throw new Error(`Yosys stopped. ${complaint || "The design may be too large for its memory in a browser."}`);
    }
  },
};

export type YosysApi = typeof api;
carryProblems();
expose(api);

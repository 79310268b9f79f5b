import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { findChromium } from "../../../../scripts/outside-tools.js";
import { type Benchmark, printTable } from "../benchmark.ts";
import { DRAGS, measureDrag } from "./drags.ts";
import type { Longest } from "./trace.ts";

const TARGET_MS = 50;

const shown = ({ cpuMs, wallMs }: Longest): string => `${cpuMs.toFixed(0)} (${wallMs.toFixed(0)})`;

const dragging: Benchmark = {
  summary: "the longest main-thread task while dragging in a large graph, beside only watching its search",
  async run({ sample }) {
    for (const config of ["vite.config.ts", "vite.node.config.ts"]) {
      const build = ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn", "--config", config];
      execFileSync(process.execPath, build, { stdio: "inherit", timeout: 600_000 });
    }
    const { chromium } = await import("@playwright/test");
    const browser = await chromium.launch({ executablePath: findChromium() });
    const server = spawn(process.execPath, ["dist/node/tapsmith.js", "studio", "--port", "0"]);
    try {
      const [greeting] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
      const [address = ""] = /http:\S+/.exec(`${greeting}`) ?? [];
      const rows = [];
      let worst = 0;
      for (const drag of DRAGS.slice(0, sample)) {
        const { nodes, watching, dragging, dropping } = await measureDrag(browser, address, drag);
        worst = Math.max(worst, dragging.cpuMs, dropping.cpuMs);
        rows.push({
          dragged: drag.name,
          nodes,
          watching: shown(watching),
          dragging: shown(dragging),
          dropping: shown(dropping),
        });
      }
      printTable(rows);
      console.log(
        `\nIn ms of the thread's CPU time (and of wall time). The target of ${TARGET_MS} ms is ${worst <= TARGET_MS ? "met" : "missed"}.`,
      );
    } finally {
      server.kill();
      await browser.close();
    }
  },
};

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = { "editor-drag": dragging };

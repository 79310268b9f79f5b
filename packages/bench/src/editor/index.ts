import { type Benchmark, printTable } from "../benchmark.ts";
import { withStudio } from "../served-studio.ts";
import type { Longest } from "../trace.ts";
import { DRAGS, measureDrag } from "./drags.ts";

const TARGET_MS = 50;

const shown = ({ cpuMs, wallMs }: Longest): string => `${cpuMs.toFixed(0)} (${wallMs.toFixed(0)})`;

const dragging: Benchmark = {
  summary: "the longest main-thread task while dragging in a large graph, beside only watching its search",
  run: ({ sample }) =>
    withStudio(async (browser, address) => {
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
    }),
};

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = { "editor-drag": dragging };

// What to ask of Yosys for each target, and how to read its answer: the same in the page and in the benchmarks.
import type { Target } from "./fabric.ts";

/** What synthesis made. `area` is in look-up tables, or in two-input NAND gates. */
export interface Synthesised {
  readonly area: number;
  readonly flipFlops: number;
  readonly dspBlocks: number;
  readonly ramBlocks: number;
}

/** Each figure, as the cells that count towards it and for how much. */
type Prices = { readonly [Figure in keyof Synthesised]?: readonly (readonly [RegExp, number])[] };

const FLOWS: Readonly<Record<Target, { readonly commands: string; readonly prices: Prices }>> = {
  ice40: {
    commands: "synth_ice40",
    prices: { area: [[/^SB_LUT4$/, 1]], flipFlops: [[/^SB_DFF/, 1]], ramBlocks: [[/^SB_RAM40/, 1]] },
  },
  xilinx7: {
    commands: "synth_xilinx -noiopad",
    prices: {
      // Not INV: Yosys gives every flip-flop an inverter of its own for the reset.
      area: [
        [/^(LUT\d|SRL|RAM(32|64)X1S)/, 1],
        [/^RAM((32|64)X1D|128X1S)/, 2],
        [/^RAM(\d+M|128X1D|256X1S)/, 4],
      ],
      flipFlops: [[/^FD/, 1]],
      dspBlocks: [[/^DSP48/, 1]],
      ramBlocks: [
        [/^RAMB18/, 1],
        [/^RAMB36/, 2],
      ],
    },
  },
  asic: {
    commands:
      "synth -run :fine; memory_map -rom-only; opt -full; techmap; opt -fast; " +
      "dfflegalize -cell $_DFF_P_ 01; abc -g cmos2; opt_clean",
    prices: {
      // By Yosys's own count of transistors, four to a NAND.
      area: [
        [/^\$_(NAND|NOR)_$/, 1],
        [/^\$_NOT_$/, 0.5],
        [/^\$_DFF_P_$/, 4],
      ],
      flipFlops: [[/^\$_DFF_P_$/, 1]],
    },
  },
};

export const SOURCE_FILE = "core.v";
export const REPORT_FILE = "cells.json";

export function synthesisScript(target: Target): string {
  return `read_verilog ${SOURCE_FILE}; ${FLOWS[target].commands}; tee -q -o ${REPORT_FILE} stat -json`;
}

export function readSynthesis(target: Target, report: string): Synthesised {
  // Some versions of Yosys leave a stray comma in the report, so only its first table of cells is parsed.
  const table = /"num_cells_by_type":\s*(\{[^}]*\})/.exec(report)?.[1];
  if (!table) throw new Error("Yosys's report has no table of cells.");
  const cells = Object.entries<number>(JSON.parse(table));
  const total = (prices: Prices["area"] = []) =>
    Math.round(
      cells.reduce((sum, [cell, count]) => sum + count * (prices.find(([name]) => name.test(cell))?.[1] ?? 0), 0),
    );
  const { area, flipFlops, dspBlocks, ramBlocks } = FLOWS[target].prices;
  return { area: total(area), flipFlops: total(flipFlops), dspBlocks: total(dspBlocks), ramBlocks: total(ramBlocks) };
}

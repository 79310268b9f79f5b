// What the outside tools say of a specimen. The slower ones see only the first of each family.
import type { Synthesised, Target } from "@tapsmith/rtl";
import { routedMegahertz, synthesise } from "../yosys.ts";
import type { Specimen } from "./corpus.ts";

export interface Truth extends Synthesised {
  readonly path?: number;
}

const PER_FAMILY: Readonly<Record<Target, number>> = { ice40: Infinity, xilinx7: 2, asic: 1 };
const ROUTED_PER_FAMILY = 2;
/** An HX8K has 7,680 logic cells and 32 RAM blocks, and routes slowly long before they are full. */
const MOST_ROUTED_CELLS = 1500;
const MOST_PINS = 200;
/** Yosys times only cells. This allowance for each net on the path is an assumption, not a measurement. */
const XILINX_ROUTING_NS = 0.5;

function pathOf(target: Target, { netlist, index }: Specimen, found: Synthesised, report: string): number | undefined {
  if (target === "asic") return Number(/length=(\d+)/.exec(report)?.[1]);
  if (target === "xilinx7") {
    const picoseconds = /Latest arrival time in .* is (\d+)/.exec(report)?.[1];
    const hops = report.match(/\((LUT\d|INV|DSP48E1|RAM\w+|SRL\w+)\.|\(CARRY4\.\w+->O\)/g) ?? [];
    return Number(picoseconds) / 1000 + XILINX_ROUTING_NS * (hops.length + 1);
  }
  const pins = netlist.ports.reduce((sum, { width }) => sum + width, 0);
  const fits = Math.max(found.area, found.flipFlops) <= MOST_ROUTED_CELLS && found.ramBlocks <= 32 && pins <= MOST_PINS;
  const megahertz = fits && index < ROUTED_PER_FAMILY && routedMegahertz(netlist);
  return megahertz ? 1000 / megahertz : undefined;
}

export function truthOf(specimen: Specimen, target: Target): Truth | undefined {
  if (specimen.index >= PER_FAMILY[target]) return undefined;
  const { pathReport, ...found } = synthesise(specimen.netlist, target);
  return { ...found, path: pathOf(target, specimen, found, pathReport) || undefined };
}

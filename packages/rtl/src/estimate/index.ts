import type { Netlist } from "../netlist.ts";
import { takeCensus } from "./census.ts";
import { FABRICS, type Target } from "./fabric.ts";
import WEIGHTS from "./weights.json" with { type: "json" };

export interface FpgaEstimate {
  readonly luts: number;
  readonly flipFlops: number;
  readonly dspBlocks: number;
  readonly ramBlocks: number;
  /** What is stored in RAM, of blocks or of look-up tables. */
  readonly memoryBits: number;
  readonly longestPathNs: number;
}

export interface AsicEstimate {
  /** In two-input NAND gates, with the flip-flops and without RAM. */
  readonly gateEquivalents: number;
  readonly flipFlops: number;
  readonly memoryBits: number;
  readonly longestPathGates: number;
}

export interface Estimates {
  readonly ice40: FpgaEstimate;
  readonly xilinx7: FpgaEstimate;
  readonly asic: AsicEstimate;
}

export type Weights = Readonly<Record<string, number>>;

export function weigh(counts: Readonly<Record<string, number>>, weights: Weights): number {
  return Object.entries(weights).reduce((total, [name, weight]) => total + weight * counts[name], 0);
}

function weighed(netlist: Netlist, target: Target) {
  const { tally, slowestPath } = takeCensus(netlist, FABRICS[target]);
  const { area, flipFlops, path } = WEIGHTS[target];
  const whole = (weights: Weights) => Math.max(0, Math.round(weigh(tally, weights)));
  return { tally, area: whole(area), flipFlops: whole(flipFlops), path: weigh(slowestPath(path), path) };
}

/** Predicts what Yosys's `synth_ice40` or `synth_xilinx` makes, with no flags. */
export function estimateFpga(netlist: Netlist, target: "ice40" | "xilinx7"): FpgaEstimate {
  const { tally, area, flipFlops, path } = weighed(netlist, target);
  const { dspBlocks, ramBlocks, memoryBits } = tally;
  return { luts: area, flipFlops, dspBlocks, ramBlocks, memoryBits, longestPathNs: Math.round(10 * path) / 10 };
}

export function estimate(netlist: Netlist): Estimates {
  const { tally, area, flipFlops, path } = weighed(netlist, "asic");
  return {
    ice40: estimateFpga(netlist, "ice40"),
    xilinx7: estimateFpga(netlist, "xilinx7"),
    asic: { gateEquivalents: area, flipFlops, memoryBits: tally.memoryBits, longestPathGates: Math.round(path) },
  };
}

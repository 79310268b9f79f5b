import type { AdderGraph, McmProblem } from "@tapsmith/adder-graph";
import type { TapCost } from "@tapsmith/dsp";
import type { z } from "zod";
import type { Architecture, LaneSums, Settings } from "../architecture.ts";
import type { InputFormat, OutputFormat } from "../formats.ts";
import type { GraphLimits } from "./cost/products.ts";

/** Zeros are stuffed after each sample, the filter runs, and one output in so many is kept, for each channel in turn. */
export interface Rate {
  readonly interpolate: number;
  readonly decimate: number;
  readonly channels: number;
}

export interface FirTask {
  readonly taps: readonly number[];
  /** Where taps can be reloaded: the signed width of any that may come. */
  readonly reloadBits?: number;
  readonly input: InputFormat;
  readonly output: OutputFormat;
  readonly rate: Rate;
}

/** What any FIR architecture is asked to build. */
export interface FirRequest extends FirTask {
  /** A legal module name. */
  readonly name: string;
  /** An input for each of the architecture's blocks, and an output for each of their constants, in order. */
  readonly graph: AdderGraph;
  /** Where present, the graph makes these instead. */
  readonly laneSums?: LaneSums;
  /** Whether every node of the graph has a register. */
  readonly pipelined: boolean;
  readonly skidBuffer: boolean;
}

/** How a faithful output is made: each product `|h[k]| x` loses its low `cuts[k]` bits, and the sum gains `bias`. */
export interface Truncation {
  readonly cuts: readonly number[];
  readonly bias: bigint;
}

/** Constants that multiply one signal. */
export interface FirBlock {
  readonly constants: readonly number[];
  readonly inputBits: number;
  /** What the constants are called, before their index. */
  readonly symbol: string;
}

/** What is known of a filter before its taps are. */
export interface TapCostRequest extends Pick<FirRequest, "input" | "pipelined"> {
  readonly limits: GraphLimits;
}

export interface FirArchitecture<Options extends z.ZodRawShape = z.ZodRawShape>
  extends Architecture<FirRequest, Options, FirTask> {
  /** What this hardware charges for taps, in bits of logic. The search for taps makes it as small as it can. */
  tapCost(request: TapCostRequest, settings: Settings<Options>): TapCost;
  /** The steady clocks for each input sample, where that is not 1. */
  clocksPerSample?(task: FirTask, settings: Settings<Options>): number;
  /** What its adder graph must make. One that has no graph leaves this out. */
  blocks?(task: FirTask, settings: Settings<Options>): FirBlock[];
  /** What the graph should have least of, unless the design says. */
  goal?(settings: Settings<Options>): Pick<McmProblem, "objective" | "digitBits">;
  /** The values worth trying for the options that were left open. The smallest result is built. */
  variants?(task: FirTask, settings: Settings<Options>): Partial<Settings<Options>>[];
  /** Present where it drops bits inside the filter. Otherwise a faithful output is the exact sum, rounded half up. */
  truncation?(task: FirTask, settings: Settings<Options>): Truncation | undefined;
  /** Where taps follow each other on a bus: what taps near the task's would toggle there for each output. */
  tapToggles?(task: Omit<FirTask, "output">, settings: Settings<Options>): (taps: readonly number[]) => number;
  reloadsTaps?(settings: Settings<Options>): boolean;
}

/** The one block of an architecture whose graph makes the taps themselves. */
export function tapsBlock({ taps, input }: FirTask): FirBlock[] {
  return [{ constants: taps, inputBits: input.bits, symbol: "h" }];
}

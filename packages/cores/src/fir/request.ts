import type { AdderGraph } from "@tapsmith/adder-graph";
import type { TapCost } from "@tapsmith/dsp";
import type { z } from "zod";
import type { Architecture } from "../architecture.ts";
import type { InputFormat, OutputFormat } from "../formats.ts";
import type { GraphLimits } from "./cost/products.ts";

/** What any FIR architecture is asked to build. */
export interface FirRequest {
  /** A legal module name. */
  readonly name: string;
  readonly taps: readonly number[];
  /** One output for each tap. */
  readonly graph: AdderGraph;
  /** Whether every node of the graph has a register. */
  readonly pipelined: boolean;
  readonly input: InputFormat;
  readonly output: OutputFormat;
}

/** What is known of a filter before its taps are. */
export interface TapCostRequest extends Pick<FirRequest, "input" | "pipelined"> {
  readonly limits: GraphLimits;
}

export interface FirArchitecture<Options extends z.ZodRawShape = z.ZodRawShape>
  extends Architecture<FirRequest, Options> {
  /** What this hardware charges for taps, in bits of logic. The search for taps makes it as small as it can. */
  tapCost(request: TapCostRequest, options: z.output<z.ZodObject<Options>>): TapCost;
}

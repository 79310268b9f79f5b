import type { AdderGraph } from "@tapsmith/adder-graph";
import type { InputFormat, OutputFormat } from "../formats.ts";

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

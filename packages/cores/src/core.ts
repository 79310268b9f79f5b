import type { Netlist } from "@tapsmith/rtl";
import type { Diagram } from "./diagram.ts";
import type { InputFormat, OutputFormat } from "./formats.ts";
import type { Schedule } from "./schedule.ts";

/** Generated hardware, with the contract that the conformance suite holds it to. */
export interface Core {
  readonly netlist: Netlist;
  readonly input: InputFormat & { readonly lanes: number };
  readonly output: OutputFormat & { readonly lanes: number };
  /** Clocks from the first input transfer to the first output transfer, without stalls. */
  readonly latency: number;
  readonly clocksPerInput: number;
  /** From the first input to that of the second frame, for a core that stores a frame before it starts on it. */
  readonly firstFrameClocks?: number;
  /** The name of the wire or register that carries each id of the adder graph. */
  readonly nodeWires: readonly string[];
  readonly diagram?: Diagram;
  readonly schedule?: Schedule;
}

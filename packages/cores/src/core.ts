import type { AdderGraph } from "@tapsmith/adder-graph";
import type { Netlist } from "@tapsmith/rtl";
import type { Diagram } from "./diagram.ts";
import type { InputFormat, OutputFormat } from "./formats.ts";
import type { Schedule } from "./schedule.ts";

/** Wires whose switching is reported together. */
export interface Bus {
  /** `taps` and `data` could be bus-inverted and an `address` coded; `addends` are the two words of one adder. */
  readonly role: "taps" | "data" | "address" | "addends" | "line" | "bits";
  readonly label: string;
  readonly wires: readonly string[];
}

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
  /** Where the graph is not built as it is drawn: it runs backwards, or this form of it takes a digit a clock. */
  readonly graphBuiltAs?: "reversed" | { readonly graph: AdderGraph; readonly digitBits: number };
  readonly buses?: readonly Bus[];
  readonly diagram?: Diagram;
  readonly schedule?: Schedule;
}

export { AXI, type Beat, inAxiOrder, laneWidth, packLanes, unpackLanes } from "./axi-stream.ts";
export { Builder, type Clocking, type Register, type Scaled, type Signal, scaledRange } from "./builder.ts";
export { estimateIce40, type Ice40Estimate } from "./estimate.ts";
export type { TestVectors } from "./hdl/bench.ts";
export { isReservedWord } from "./hdl/names.ts";
export { alignColumns, commentLines } from "./hdl/text.ts";
export type { Net, NetId, Netlist, Port } from "./netlist.ts";
export { Random } from "./random.ts";
export {
  BIT,
  clamp,
  contains,
  type Format,
  formatOf,
  type Range,
  rangeOf,
  scaled,
  signedWidth,
  spanning,
  summed,
  union,
  wrap,
} from "./range.ts";
export { interpret, type Simulator } from "./sim/interpreter.ts";
export { runStream, type StreamOptions, type StreamRun } from "./sim/stream.ts";
export { printVerilog } from "./verilog/module.ts";
export { verilogTestbench } from "./verilog/testbench.ts";
export { printVhdl } from "./vhdl/entity.ts";
export { vhdlTestbench } from "./vhdl/testbench.ts";

export { AXI, type Beat, inAxiOrder, laneWidth, packLanes, unpackLanes } from "./axi-stream.ts";
export {
  Builder,
  type Clocking,
  type MemoryPorts,
  type Register,
  type Scaled,
  type Signal,
  scaledRange,
} from "./builder.ts";
export * from "./bus.ts";
export { type Census, takeCensus } from "./estimate/census.ts";
export { FABRICS, type Target } from "./estimate/fabric.ts";
export {
  type AsicEstimate,
  type Estimates,
  estimate,
  estimateFpga,
  type FpgaEstimate,
  type Weights,
  weigh,
} from "./estimate/index.ts";
export { REPORT_FILE, readSynthesis, SOURCE_FILE, type Synthesised, synthesisScript } from "./estimate/synthesis.ts";
export type { TestVectors } from "./hdl/bench.ts";
export { isReservedWord } from "./hdl/names.ts";
export { alignColumns, commentLines } from "./hdl/text.ts";
export { type Net, type NetId, type Netlist, type Port, portNamed } from "./netlist.ts";
export { outsideMemories, withMemoryPorts } from "./outside-memory.ts";
export { prune } from "./prune.ts";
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
export { type Batch, type BatchOptions, RESET_CLOCK, runBatches } from "./sim/batches.ts";
export { interpret, type Simulator } from "./sim/interpreter.ts";
export { beatBytes, type Probe } from "./sim/machine.ts";
export { type Records, readFields, type Samples, writeBeats } from "./sim/records.ts";
export { runStream, type Stalls, type StreamOptions, type StreamRun } from "./sim/stream.ts";
export { drivenNets, ToggleCounter } from "./sim/toggles.ts";
export { type Wire, wiresOf } from "./sim/wires.ts";
export { vcdChunks } from "./vcd.ts";
export { printVerilog } from "./verilog/module.ts";
export { verilogTestbench } from "./verilog/testbench.ts";
export { printVhdl } from "./vhdl/entity.ts";
export { vhdlTestbench } from "./vhdl/testbench.ts";

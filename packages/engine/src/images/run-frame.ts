import { type MemoryFigures, memoryFigures } from "../kinds/dwt/plane/costs.ts";
import type { Hardware } from "../kinds/hardware.ts";
import { type Job, outputsOf } from "../simulation/simulate.ts";
import { toDoubles } from "../simulation/source.ts";
import { type Raster, rasterSource } from "./raster.ts";

export interface FrameFigures extends MemoryFigures {
  /** From reset to the frame's last output, without stalls. */
  readonly cycles: number;
  readonly latency: number;
}

interface FrameRun {
  readonly output: Float64Array;
  readonly figures: FrameFigures;
}

/** One frame through a core, clock by clock. */
export function* runFrame(hardware: Hardware, words: Raster["values"]): Job<FrameRun> {
  const output = new Float64Array(hardware.behaviour.outputCount(words.length));
  let [filled, cycles] = [0, 0];
  for (const piece of outputsOf(hardware, rasterSource(words))) {
    output.set(toDoubles(piece.samples), filled);
    filled += piece.samples.length;
    cycles = piece.cycles;
    yield piece.fraction;
  }
  const { latency, netlist } = hardware.core;
  return { output, figures: { cycles, latency, ...memoryFigures(netlist) } };
}

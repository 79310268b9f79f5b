import type { Hardware } from "../hardware.ts";
import { type Job, outputsOf } from "../simulation/simulate.ts";
import { toDoubles } from "../simulation/source.ts";
import { type Raster, rasterSource } from "./raster.ts";

export interface FrameFigures {
  /** From reset to the frame's last output, without stalls. */
  readonly cycles: number;
  readonly latency: number;
  /** In all the netlist's RAMs. */
  readonly memoryWords: number;
  readonly memoryBits: number;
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
  const rams = netlist.memories.filter(({ write }) => write);
  const memoryWords = rams.reduce((sum, { depth }) => sum + depth, 0);
  const memoryBits = rams.reduce((sum, { depth, width }) => sum + depth * width, 0);
  return { output, figures: { cycles, latency, memoryWords, memoryBits } };
}

import {
  type Batch,
  type BatchOptions,
  beatBytes,
  type Records,
  readFields,
  runBatches,
  type Samples,
  writeBeats,
} from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import type { Simulation } from "../library/api.d.ts";
import type { SampleSource } from "./source.ts";

/** Long work that gives the fraction done now and then, and can be left at any of those points. */
export type Job<Result> = Generator<number, Result>;

export type DriveOptions = Omit<BatchOptions, "outputs">;

/** A piece of input, and the output that it gives, has about this many samples at most. */
const PIECE_SAMPLES = 2 ** 14;

function* beatsOf({ core, behaviour }: Hardware, source: SampleSource): Generator<Records> {
  const { lanes } = core.input;
  const growth = Math.max(1, behaviour.outputCount(source.length) / source.length);
  const size = beatBytes(core.netlist, "s");
  const transfers = Math.ceil(source.length / lanes);
  let first = 0;
  for (const piece of source.pieces(lanes * Math.ceil(PIECE_SAMPLES / growth / lanes))) {
    const beats = writeBeats(piece, core.input, size, (beat) => behaviour.sideband?.(first + beat, transfers) ?? 0);
    yield beats;
    first += beats.count;
  }
}

/** Runs any core from reset. Zeros fill the lanes of a last transfer that the samples leave empty. */
export function driveCore(hardware: Hardware, source: SampleSource, options: DriveOptions = {}): Generator<Batch> {
  const { netlist, input, output } = hardware.core;
  const padded = input.lanes * Math.ceil(source.length / input.lanes);
  const outputs = Math.floor(hardware.behaviour.outputCount(padded) / output.lanes);
  return runBatches(netlist, beatsOf(hardware, source), { ...options, outputs });
}

export function fractionSent({ core }: Hardware, source: SampleSource, { sent }: Batch): number {
  return Math.min(1, (sent * core.input.lanes) / source.length);
}

export interface OutputPiece {
  /** They can be read until the next piece is asked for. */
  readonly samples: Samples;
  /** So far: clocks from the end of reset, and the share of the input that is in. */
  readonly cycles: number;
  readonly fraction: number;
  readonly compiled: boolean;
}

/** The generated hardware's output, piece by piece. */
export function* outputsOf(hardware: Hardware, source: SampleSource, options?: DriveOptions): Generator<OutputPiece> {
  const { bits, lanes } = hardware.core.output;
  const room = new Float64Array(2 * PIECE_SAMPLES);
  let left = hardware.behaviour.outputCount(source.length);
  for (const batch of driveCore(hardware, source, options)) {
    const all = readFields(batch.outputs, { offset: 0, lanes, width: bits, signed: true }, room);
    const samples = all.length > left ? all.slice(0, left) : all;
    left -= samples.length;
    const { firstClock, clocks, compiled } = batch;
    yield { samples, cycles: firstClock + clocks, fraction: fractionSent(hardware, source, batch), compiled };
  }
}

export function simulateHardware(hardware: Hardware, source: SampleSource): Simulation {
  const simulation = { cycles: 0, output: [] as bigint[] };
  for (const { samples, cycles } of outputsOf(hardware, source)) {
    for (const sample of samples) simulation.output.push(BigInt(sample));
    simulation.cycles = cycles;
  }
  const { bands, image } = hardware.behaviour;
  if (image?.rows) return { ...simulation, image: image.rows(simulation.output) };
  return bands ? { ...simulation, bands: bands(simulation.output) } : simulation;
}

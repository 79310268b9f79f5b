import { log10 } from "@tapsmith/dsp";
import type { Hardware } from "../kinds/hardware.ts";
import type { Ideal } from "./behaviour.ts";
import { type OutputPiece, outputsOf } from "./simulate.ts";
import { type SampleSource, tapped, toDoubles } from "./source.ts";

/** The error is the output less the ideal, in units of the output's last bit. */
export interface Figures {
  readonly outputs: number;
  readonly cycles: number;
  /** The ideal's power over the error's; null where either is zero. */
  readonly snrDb: number | null;
  readonly peakError: number;
  readonly rmsError: number;
  readonly meanError: number;
  readonly overflows: number;
  /** Counted from 0. */
  readonly firstOverflow?: number;
}

export interface ComparedPiece extends OutputPiece {
  readonly errors: Float64Array;
  /** Of the run so far. */
  readonly figures: Figures;
}

/** Ideal values that wait for the hardware to catch up. */
class Queue {
  private waiting: Float64Array = new Float64Array(0);

  add(values: Float64Array): void {
    const longer = new Float64Array(this.waiting.length + values.length);
    longer.set(this.waiting);
    longer.set(values, this.waiting.length);
    this.waiting = longer;
  }

  take(count: number): Float64Array {
    const taken = this.waiting.subarray(0, count);
    this.waiting = this.waiting.subarray(count);
    return taken;
  }
}

interface Sums {
  idealPower: number;
  errorPower: number;
  error: number;
  peakError: number;
}

function errorsOf(output: Float64Array, ideal: Float64Array, resolution: number, sums: Sums): Float64Array {
  const errors = new Float64Array(output.length);
  let { idealPower, errorPower, error: total, peakError } = sums;
  for (let n = 0; n < output.length; n++) {
    const difference = output[n] - ideal[n];
    const error = Math.abs(difference) < resolution ? 0 : difference;
    errors[n] = error;
    idealPower += ideal[n] * ideal[n];
    errorPower += error * error;
    total += error;
    peakError = Math.max(peakError, Math.abs(error));
  }
  Object.assign(sums, { idealPower, errorPower, error: total, peakError });
  return errors;
}

/** The hardware's output beside an ideal, piece by piece. */
export function* compareWithIdeal(
  hardware: Hardware,
  source: SampleSource,
  ideal: Ideal = hardware.behaviour.ideals()[0],
): Generator<ComparedPiece> {
  const [idealOf, overflowsOf] = [ideal.start(source.length), hardware.behaviour.overflows?.()];
  const queue = new Queue();
  const found: { overflows: number; firstOverflow?: number } = { overflows: 0 };
  const followed = tapped(source, (piece) => {
    const input = toDoubles(piece);
    queue.add(idealOf(input));
    const overflows = overflowsOf?.(input) ?? [];
    found.overflows += overflows.length;
    found.firstOverflow ??= overflows[0];
  });

  // The ideal is computed in doubles, whose own rounding is no error of the hardware's.
  const resolution = Number(1n << BigInt(hardware.core.output.bits)) / 2 ** 50;
  const sums = { idealPower: 0, errorPower: 0, error: 0, peakError: 0 };
  let outputs = 0;
  for (const piece of outputsOf(hardware, followed)) {
    const { samples, cycles } = piece;
    const errors = errorsOf(toDoubles(samples), queue.take(samples.length), resolution, sums);
    outputs += samples.length;
    const { idealPower, errorPower, peakError } = sums;
    const snrDb = idealPower > 0 && errorPower > 0 ? 10 * log10(idealPower / errorPower) : null;
    const [rmsError, meanError] = [Math.sqrt(errorPower / (outputs || 1)), sums.error / (outputs || 1)];
    yield { ...piece, errors, figures: { outputs, cycles, snrDb, peakError, rmsError, meanError, ...found } };
  }
}

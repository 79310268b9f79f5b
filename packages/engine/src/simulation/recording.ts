import type { Hardware } from "../kinds/hardware.ts";
import type { Ideal } from "./behaviour.ts";
import { compareWithIdeal, type Figures } from "./comparison.ts";
import { type Job, simulateHardware } from "./simulate.ts";
import { type SampleSource, storedSource, tapped, toDoubles } from "./source.ts";

type Stored = Int16Array | Int32Array | Float64Array;

/** A whole run of one output signal, kept as small as its words allow, to be looked at and listened to. */
export interface Recording {
  readonly input: Stored;
  readonly output: Stored;
  /** The output less the ideal. */
  readonly error: Float32Array;
  /** Of all the output's signals together. */
  readonly figures: Figures;
  readonly compiled: boolean;
}

const CHECKED_SAMPLES = 256;

function storeFor(signedBits: number, length: number): Stored {
  if (signedBits <= 16) return new Int16Array(length);
  return signedBits <= 32 ? new Int32Array(length) : new Float64Array(length);
}

/** The integer model is too slow for a long run, but it can vouch for the start. */
function checkStart(hardware: Hardware, source: SampleSource): void {
  const [first] = source.pieces(CHECKED_SAMPLES * hardware.core.input.lanes);
  const samples = Array.from<number | bigint, bigint>(first, BigInt);
  const expected = hardware.model(samples);
  const wrong = simulateHardware(hardware, storedSource(samples)).output.findIndex((y, n) => y !== expected[n]);
  if (wrong >= 0) throw new Error(`Output ${wrong} differs from the integer model. This is a fault in Tapsmith.`);
}

/** @param signal which of the output's signals to keep */
export function* record(hardware: Hardware, source: SampleSource, signal = 0, ideal?: Ideal): Job<Recording> {
  checkStart(hardware, source);
  const { core, behaviour } = hardware;
  const turn = behaviour.signals.length;
  const length = Math.ceil((behaviour.outputCount(source.length) - signal) / turn);
  const input = storeFor(core.input.bits + (core.input.signed ? 0 : 1), source.length);
  const [output, error] = [storeFor(core.output.bits, length), new Float32Array(length)];

  let [taken, kept] = [0, 0];
  const copied = tapped(source, (piece) => {
    input.set(toDoubles(piece), taken);
    taken += piece.length;
  });
  let recording: Recording | undefined;
  for (const { samples, errors, figures, fraction, compiled } of compareWithIdeal(hardware, copied, ideal)) {
    const values = toDoubles(samples);
    const first = figures.outputs - samples.length;
    for (let at = kept * turn + signal - first; at < values.length; at += turn, kept++) {
      output[kept] = values[at];
      error[kept] = errors[at];
    }
    recording = { input, output, error, figures, compiled };
    yield fraction;
  }
  if (!recording) throw new Error("There are no samples.");
  const { channels = 1 } = behaviour;
  return channels > 1 ? { ...recording, input: input.filter((_, n) => n % channels === signal) } : recording;
}

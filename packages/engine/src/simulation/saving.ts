// A run's output as files, written piece by piece.
import { csvLine, writeWav } from "@tapsmith/formats";
import type { Samples } from "@tapsmith/rtl";
import { printJson } from "../design/print-json.ts";
import type { Hardware } from "../kinds/hardware.ts";
import type { Behaviour } from "./behaviour.ts";
import type { Figures } from "./comparison.ts";

export interface OutputWriter {
  add(samples: Samples): string;
  end(): string | Uint8Array;
}

const USUAL_AUDIO_RATE = 48_000;
const [LOWEST_AUDIO_RATE, HIGHEST_AUDIO_RATE] = [8000, 192_000];
const JSON_VALUES_PER_LINE = 10;

/** Small integers print several times as fast from a plain array as from doubles. */
function plain(samples: Samples): (number | bigint)[] {
  if (!(samples instanceof Float64Array)) return samples;
  const values = new Array<number>(samples.length);
  for (let n = 0; n < values.length; n++) values[n] = (samples[n] | 0) === samples[n] ? samples[n] | 0 : samples[n];
  return values;
}

/** A line for each sample, and a column for each signal. */
export function csvWriter({ behaviour: { signals } }: Hardware, headed = true): OutputWriter {
  let header = headed ? csvLine(signals.map(({ name }) => name)) : "";
  let column = 0;
  return {
    add(samples) {
      let text = header;
      header = "";
      if (signals.length === 1) return samples.length > 0 ? `${text}${plain(samples).join("\n")}\n` : text;
      for (const sample of plain(samples)) {
        column = (column + 1) % signals.length;
        text += column === 0 ? `${sample}\n` : `${sample},`;
      }
      return text;
    },
    end: () => (column === 0 ? "" : "\n"),
  };
}

/** What `tapsmith simulate --json` prints. An integer that a double cannot hold is a decimal string. */
export function jsonWriter(behaviour?: Behaviour): Pick<OutputWriter, "add"> & { end(figures: Figures): string } {
  const kept: bigint[] = [];
  const [key, sort] = behaviour?.bands ? ["bands", behaviour.bands] : ["image", behaviour?.image?.rows];
  const sorted = () => (sort ? `  "${key}": ${printJson(sort(kept)).trimEnd().replaceAll("\n", "\n  ")},\n` : "");
  let before = '{\n  "output": [\n    ';
  const quoted = (value: bigint) => (Number.isSafeInteger(Number(value)) ? value : `"${value}"`);
  return {
    add(samples) {
      const values = samples instanceof Float64Array ? plain(samples) : samples.map(quoted);
      if (sort) for (const sample of samples) kept.push(BigInt(sample));
      let text = "";
      for (let first = 0; first < values.length; first += JSON_VALUES_PER_LINE) {
        text += before + values.slice(first, first + JSON_VALUES_PER_LINE).join(", ");
        before = ",\n    ";
      }
      return text;
    },
    end: ({ outputs, cycles, snrDb, overflows }) =>
      `${outputs === 0 ? before : ""}\n  ],\n${sorted()}  "cycles": ${cycles},\n  "snrDb": ${snrDb},\n  "overflows": ${overflows}\n}\n`,
  };
}

/** The rate at which an input is played: the file's own, or else the design's if that is one of audio. */
export function audioRate({ behaviour: { sampleRate } }: Hardware, fileRate?: number): number {
  const audible = sampleRate >= LOWEST_AUDIO_RATE && sampleRate <= HIGHEST_AUDIO_RATE;
  return fileRate ?? (audible ? sampleRate : USUAL_AUDIO_RATE);
}

/** The rate of each output signal, for an input at some rate. */
export function outputRate({ behaviour }: Hardware, inputRate: number): number {
  // So long a run that the last, partial step of a rate change does not show.
  const inputs = 2 ** 40;
  const sampleRate = inputRate * (behaviour.channels ?? 1);
  return Number(((sampleRate * behaviour.outputCount(inputs)) / inputs / behaviour.signals.length).toPrecision(9));
}

/** One of the output's signals, full scale to full scale, in the narrowest word that loses nothing or else in 32 bits. */
export function wavWriter(
  { core, behaviour }: Hardware,
  inputs: number,
  sampleRate: number,
  signal = 0,
): OutputWriter & { note: string } {
  const { bits } = core.output;
  const width = [16, 24].find((candidate) => candidate >= bits) ?? 32;
  const scale = Number(1n << BigInt(width)) / Number(1n << BigInt(bits));
  const turn = behaviour.signals.length;
  const words = new Int32Array(Math.ceil((behaviour.outputCount(inputs) - signal) / turn));
  const moved =
    bits < width ? `, shifted up by ${width - bits}` : bits > width ? `, less the lowest ${bits - width}` : "";
  let [seen, kept] = [0, 0];
  return {
    note: `The WAV file has ${width}-bit samples at ${Math.round(sampleRate)} Hz: the output's ${bits} bits${moved}.`,
    add(samples) {
      for (let at = kept * turn + signal - seen; at < samples.length; at += turn) {
        const sample = samples[at];
        words[kept++] =
          typeof sample === "bigint" ? Number(sample >> BigInt(bits - width)) : Math.floor(sample * scale);
      }
      seen += samples.length;
      return "";
    },
    end: () => writeWav(words, { sampleRate, bits: width }),
  };
}

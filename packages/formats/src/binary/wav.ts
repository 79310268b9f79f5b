import { FormatError } from "../format-error.ts";
import { type Format, type Reading, valuesFrom } from "../reading.ts";
import { Bytes, hasSignature, isNumberType, type NumberType, sizeOf } from "./bytes.ts";

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];

/** WAV audio, with the samples as they stand in the file, except that 8-bit ones are made signed. */
export const wav: Format<Uint8Array> = {
  id: "wav",
  recognises: (data) => ["RIFF", "RIFX", "RF64"].some((id) => hasSignature(data, id)) && hasSignature(data, "WAVE", 8),

  read(data, reading) {
    const { format, samples } = findChunks(new Bytes(data, !hasSignature(data, "RIFX")), reading);
    const type = sampleType(format, reading);
    const channels = format.number("u2", 2);
    const frameBytes = channels * sizeOf(type);
    if (channels === 0 || frameBytes !== format.number("u2", 12)) {
      throw new FormatError("The WAV file is damaged: its channels, sample size and frame size disagree.");
    }
    const frames = Math.floor(samples.length / frameBytes);
    reading.checkCount(frames);
    if (samples.length % frameBytes !== 0) reading.warn("Left out an incomplete sample at the end.");

    const sampleRate = format.number("u4", 4);
    if (sampleRate > 0) reading.facts.sampleRate = sampleRate;
    if (!type.startsWith("f")) Object.assign(reading.facts, { width: 8 * sizeOf(type), signed: true });
    if (channels > 1 && reading.options.column === undefined) reading.warn(`Read the first of ${channels} channels.`);

    const sample = samples.array(type, frames * channels);
    const zero = type === "u1" ? 128 : 0;
    const series = Array.from({ length: channels }, (_, channel) => ({
      name: channels === 1 ? "" : `channel ${channel + 1}`,
      read: () => valuesFrom(frames, (frame) => sample(frame * channels + channel) - zero),
    }));
    return reading.choose(series, series[0]);
  },
};

function findChunks(file: Bytes, reading: Reading): { format: Bytes; samples: Bytes } {
  let format: Bytes | undefined;
  let samples: Bytes | undefined;
  for (let offset = 12; offset + 8 <= file.length && !(format && samples); ) {
    const start = offset + 8;
    const left = file.length - start;
    let size = file.number("u4", offset + 4);
    if (hasSignature(file.data, "fmt ", offset)) format = file.slice(start, size);
    if (hasSignature(file.data, "data", offset)) {
      // A recorder that streams cannot go back to fill in the size.
      const unfilled = size === 0 && left > 0 && file.number("u4", 4) + 8 !== file.length;
      if (size > left || unfilled) {
        reading.warn(`The header states ${size} bytes of samples: read the ${left} that the file holds.`);
        size = left;
      }
      samples = file.slice(start, size);
    }
    offset = start + size + (size % 2);
  }
  if (!format || !samples) throw new FormatError(`The WAV file has no ${format ? "data" : "format"} chunk.`);
  return { format, samples };
}

function sampleType(format: Bytes, reading: Reading): NumberType {
  const isExtensible = format.number("u2", 0) === EXTENSIBLE;
  const encoding = isExtensible ? format.number("u4", 24) : format.number("u2", 0);
  if (encoding !== PCM && encoding !== FLOAT) {
    throw new FormatError(`The WAV file is compressed (format ${encoding}). Save it as PCM or floating point.`);
  }
  const bits = format.number("u2", 14);
  const size = Math.ceil(bits / 8);
  const type = encoding === FLOAT ? `f${size}` : `${size === 1 ? "u" : "i"}${size}`;
  if (!isNumberType(type)) throw new FormatError(`WAV samples of ${bits} bits cannot be read.`);
  const used = (isExtensible && format.number("u2", 18)) || bits;
  if (used < 8 * size) reading.warn(`The samples use the top ${used} of their ${8 * size} bits, and were not shifted.`);
  return type;
}

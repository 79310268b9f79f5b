const HEADER_BYTES = 44;
const PCM_WIDTHS = [8, 16, 24, 32];

export interface WavOptions {
  sampleRate: number;
  /** The samples' signed width, up to 32. The file has the next of 8, 16, 24 and 32 bits, and the values unscaled. */
  bits: number;
}

/** Writes signed integer samples as a PCM file of one channel. A sample that does not fit is refused, never clipped. */
export function writeWav(samples: ArrayLike<number>, { sampleRate, bits }: WavOptions): Uint8Array {
  const width = PCM_WIDTHS.find((candidate) => candidate >= bits);
  if (width === undefined) throw new RangeError(`A WAV file holds samples of at most 32 bits, not ${bits}.`);
  const sampleBytes = width / 8;
  const rate = Math.round(sampleRate);
  if (!(rate >= 1 && rate < 2 ** 32)) throw new RangeError(`A WAV file cannot have a sample rate of ${sampleRate} Hz.`);

  const dataBytes = samples.length * sampleBytes;
  const bytes = new Uint8Array(HEADER_BYTES + dataBytes + (dataBytes % 2));
  let offset = 0;
  const put = (value: number, size: number) => {
    for (let byte = 0; byte < size; byte++) bytes[offset++] = value >> (8 * byte);
  };
  const putTag = (tag: string) => {
    for (const letter of tag) put(letter.charCodeAt(0), 1);
  };

  putTag("RIFF");
  put(bytes.length - 8, 4);
  putTag("WAVEfmt ");
  put(16, 4); // the size of the format chunk
  put(1, 2); // PCM
  put(1, 2); // channels
  put(rate, 4);
  put(Math.min(rate * sampleBytes, 2 ** 32 - 1), 4);
  put(sampleBytes, 2);
  put(width, 2);
  putTag("data");
  put(dataBytes, 4);

  const limit = 2 ** (width - 1);
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index];
    if (!Number.isInteger(sample) || sample < -limit || sample >= limit) {
      throw new RangeError(`Sample ${index + 1} is ${sample}, which is not an integer of ${width} signed bits.`);
    }
    put(width === 8 ? sample + limit : sample, sampleBytes);
  }
  return bytes;
}

import { type InputFormat, inputRange } from "@tapsmith/cores";
import type { Samples } from "@tapsmith/rtl";

/** Integers that fit a core's input. They are made piece by piece, as often as they are needed. */
export interface SampleSource {
  readonly length: number;
  /** Every piece but the last has this size. */
  pieces(size: number): Iterable<Samples>;
}

export function storedSource(samples: Samples): SampleSource {
  return {
    length: samples.length,
    *pieces(size) {
      for (let first = 0; first < samples.length; first += size) yield samples.slice(first, first + size);
    },
  };
}

/** The level in the middle of the input's range, and how far the range reaches from it. */
export function inputScale({ bits, signed }: InputFormat): { centre: number; fullScale: number } {
  const fullScale = Number(1n << BigInt(bits - 1));
  return { centre: signed ? 0 : fullScale, fullScale };
}

/**
 * Rounds levels and clips them to the input's range.
 * @param start gives a function that is called for sample 0, 1, 2 and so on
 */
export function roundedSource(length: number, input: InputFormat, start: () => (n: number) => number): SampleSource {
  const { min, max } = inputRange(input);
  // Past 53 bits the greatest input is no double, and would round up and out of the range.
  const spare = BigInt(Math.max(0, input.bits - 53));
  const [least, most] = [Number(min), Number((max >> spare) << spare)];
  return {
    length,
    *pieces(size) {
      const level = start();
      for (let first = 0; first < length; first += size) {
        const piece = new Float64Array(Math.min(size, length - first));
        // Adding zero turns -0 into 0.
        for (let n = 0; n < piece.length; n++)
          piece[n] = Math.max(least, Math.min(most, Math.round(level(first + n)))) + 0;
        yield piece;
      }
    },
  };
}

/** Each sample once for each channel. */
export function inEveryChannel(source: SampleSource, channels = 1): SampleSource {
  if (channels === 1) return source;
  return {
    length: source.length * channels,
    *pieces(size) {
      let waiting: (number | bigint)[] = [];
      const pieceOf = (samples: typeof waiting) =>
        typeof samples[0] === "bigint" ? samples.map(BigInt) : Float64Array.from(samples, Number);
      for (const piece of source.pieces(Math.ceil(size / channels))) {
        for (const sample of piece) for (let channel = 0; channel < channels; channel++) waiting.push(sample);
        for (; waiting.length >= size; waiting = waiting.slice(size)) yield pieceOf(waiting.slice(0, size));
      }
      if (waiting.length > 0) yield pieceOf(waiting);
    },
  };
}

/** The same samples, shown to a listener as they are made. */
export function tapped(source: SampleSource, listen: (piece: Samples) => void): SampleSource {
  return {
    length: source.length,
    *pieces(size) {
      for (const piece of source.pieces(size)) {
        listen(piece);
        yield piece;
      }
    },
  };
}

export function toDoubles(samples: Samples): Float64Array {
  return samples instanceof Float64Array ? samples : Float64Array.from(samples, Number);
}

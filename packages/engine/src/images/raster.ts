import type { SampleSource } from "../simulation/source.ts";

/** Values row by row, from the top left. */
export interface Raster<Values = Int32Array | Float64Array> {
  readonly width: number;
  readonly height: number;
  readonly values: Values;
}

/** A core's input, with the values that stand for black and white. */
export interface Frame extends Raster<Int32Array> {
  readonly black: number;
  readonly white: number;
}

export function rasterSource(values: Raster["values"]): SampleSource {
  return {
    length: values.length,
    *pieces(size) {
      for (let first = 0; first < values.length; first += size) {
        yield new Float64Array(values.subarray(first, first + size));
      }
    },
  };
}

export interface Difference extends Raster<Int32Array> {
  readonly largest: number;
  /** Infinite for equal pictures. The peak is the span from black to white. */
  readonly psnrDb: number;
}

export function differenceFrom({ width, height, values, black, white }: Frame, copy: Raster): Difference {
  const errors = values.map((value, index) => copy.values[index] - value);
  let [squares, largest] = [0, 0];
  for (let index = 0; index < errors.length; index++) {
    squares += errors[index] * errors[index];
    largest = Math.max(largest, Math.abs(errors[index]));
  }
  const psnrDb = 10 * Math.log10(((white - black) * (white - black) * errors.length) / squares);
  return { width, height, values: errors, largest, psnrDb };
}

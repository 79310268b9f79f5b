import { wav } from "./binary/wav.ts";
import { FormatError, plural } from "./format-error.ts";
import { COEFFICIENT_LIMITS, read, readSignal, SIGNAL_LIMITS, type Signal } from "./read.ts";
import { type Limits, Reading, type ReadOptions } from "./reading.ts";
import { matrixTable } from "./table/matrix-table.ts";
import { cArray } from "./text/c-array.ts";
import { matlabConsole } from "./text/matlab-console.ts";
import { octaveText } from "./text/octave-text.ts";
import { vector } from "./text/vector.ts";

/** The formats that can say where a row ends. */
const TEXT_FORMATS = [octaveText, cArray, vector, matlabConsole, matrixTable];

export interface Matrix {
  /** All of one length. Integers are not rescaled; a common factor that the file prints is applied. */
  rows: number[][];
  format: string;
  /** All that was assumed or passed over, as sentences. */
  warnings: string[];
}

function readRows(content: Uint8Array | string, options: ReadOptions, limits: Limits) {
  const reading = new Reading(options, limits, "matrix");
  const { values, format } = read(content, reading, TEXT_FORMATS);
  return { values, format, rowLength: reading.rowLength, warnings: [...reading.warnings] };
}

/**
 * Reads the matrix in a table, in MATLAB, NumPy or C source, or in a .npy or .mat file. Throws `FormatError` if it cannot.
 * @param variable its name or number, where the file holds several
 */
export function readMatrix(content: Uint8Array | string, variable?: number | string): Matrix {
  const { values, rowLength, ...report } = readRows(content, { column: variable }, COEFFICIENT_LIMITS);
  if (rowLength === undefined) throw new FormatError("The file holds a signal, not a matrix.");
  const rows = Array.from({ length: values.length / rowLength }, (_, row) =>
    // Adding zero turns -0 into 0.
    Array.from(values.slice(row * rowLength, (row + 1) * rowLength), (value) => value + 0),
  );
  return { rows, ...report };
}

/** Reads vectors of one length, one after another: a table has one a row, and any other signal is taken as it comes. */
export function readVectors(content: Uint8Array | string, length: number, options: ReadOptions = {}): Signal {
  const isAudio = typeof content !== "string" && wav.recognises(content, options);
  if (length === 1 || isAudio || options.column !== undefined) return readSignal(content, options);
  const { values, rowLength = 1, ...report } = readRows(content, options, SIGNAL_LIMITS);
  if (rowLength === length || rowLength === 1 || rowLength === values.length) {
    return { samples: Float64Array.from(values), ...report };
  }
  throw new FormatError(`Each row has ${plural(rowLength, "value")}, but an input vector has ${length}.`);
}

import { hasSignature } from "./binary/bytes.ts";
import { mat } from "./binary/mat.ts";
import { npy } from "./binary/npy.ts";
import { wav } from "./binary/wav.ts";
import { decodeText } from "./decode-text.ts";
import { FormatError, largerThan, quote } from "./format-error.ts";
import { type Facts, type Format, type Limits, Reading, type ReadOptions, type Values } from "./reading.ts";
import { headOf, readLongColumn } from "./table/long-column.ts";
import { table } from "./table/table.ts";
import { cArray } from "./text/c-array.ts";
import { coe } from "./text/coe.ts";
import { fcf } from "./text/fcf.ts";
import { gnuradio } from "./text/gnuradio.ts";
import { intelHex } from "./text/intel-hex.ts";
import { matlabConsole } from "./text/matlab-console.ts";
import { mif } from "./text/mif.ts";
import { octaveText } from "./text/octave-text.ts";
import { readmem } from "./text/readmem.ts";
import { normalise } from "./text/tokens.ts";
import { vector } from "./text/vector.ts";
import { applyWidth, MAX_WIDTH } from "./words.ts";

const BINARY_FORMATS = [wav, npy, mat];

/** The first that recognises a text reads it, so formats with keywords come before those with only a shape. */
const TEXT_FORMATS = [coe, mif, intelHex, fcf, gnuradio, octaveText, cArray, vector, matlabConsole, readmem, table];

/** Files that people try, by their first bytes, and what to do instead. */
const UNREADABLE = [
  ["PK\x03\x04", "a zip archive, such as .xlsx, .ods or .npz. Save the values as CSV or .npy"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save the sheet as CSV"],
  ["\x1f\x8b", "compressed with gzip. Unpack it first"],
  ["\x89HDF", "HDF5. Save the values as CSV, .npy or a -v7 .mat file"],
  ["%PDF-", "a PDF. Copy the values and paste them"],
];

export const COEFFICIENT_LIMITS: Limits = { bytes: 2 ** 24, values: 2 ** 20 };
export const SIGNAL_LIMITS: Limits = { bytes: 2 ** 28, values: 2 ** 24 };

interface Report extends Facts {
  format: string;
  /** All that was assumed or passed over, as sentences. */
  warnings: string[];
}

export interface Coefficients extends Report {
  /** Signed. Integers are not rescaled; a common factor that the file prints is applied. */
  values: number[];
}

export interface Signal extends Report {
  /** As they stand in the file, except that 8-bit WAV is made signed. */
  samples: Float64Array;
  /** Of integer PCM. */
  bits?: number;
}

/** Reads the taps in a file of any known format, which its content shows. Throws `FormatError` if it cannot. */
export function readCoefficients(content: Uint8Array | string, options: ReadOptions = {}): Coefficients {
  const reading = new Reading(options, COEFFICIENT_LIMITS);
  const { values, format } = read(content, reading);
  // Adding zero turns -0 into 0.
  return { values: Array.from(applyWidth(values, reading), (value) => value + 0), ...report(format, reading) };
}

/** Reads the samples in a WAV file, or in any file that `readCoefficients` knows. Throws `FormatError` if it cannot. */
export function readSignal(content: Uint8Array | string, options: ReadOptions = {}): Signal {
  const { values, format, reading } = readLongTable(content, options) ?? readWhole(content, options);
  const sized = options.width === undefined ? values : applyWidth(values, reading);
  const samples = sized instanceof Float64Array ? sized : Float64Array.from(sized);
  const bits = format === wav.id ? reading.facts.width : undefined;
  return { samples, ...(bits === undefined ? {} : { bits }), ...report(format, reading) };
}

function readWhole(content: Uint8Array | string, options: ReadOptions) {
  const reading = new Reading(options, SIGNAL_LIMITS);
  return { ...read(content, reading), reading };
}

function readLongTable(content: Uint8Array | string, options: ReadOptions): ReturnType<typeof readWhole> | undefined {
  if (typeof content === "string" || content.length > SIGNAL_LIMITS.bytes) return undefined;
  const head = headOf(content);
  if (!head) return undefined;
  let start: ReturnType<typeof readWhole>;
  try {
    start = readWhole(head, options);
  } catch (error) {
    // Only the whole file can tell whether this is a fault, or comes of cutting it short.
    if (error instanceof FormatError) return undefined;
    throw error;
  }
  if (start.format !== table.id && start.format !== "plain") return undefined;
  const values = readLongColumn(content, head, start.values, (count) => start.reading.checkCount(count));
  return values && { ...start, values };
}

function report(format: string, { facts, warnings }: Reading): Report {
  return { format, warnings: [...warnings], ...facts };
}

/** @param textFormats the last takes any text */
export function read(
  content: Uint8Array | string,
  reading: Reading,
  textFormats: readonly Format<string>[] = TEXT_FORMATS,
): { values: Values; format: string } {
  const { options, limits } = reading;
  const { width = 1 } = options;
  if (!Number.isInteger(width) || width < 1 || width > MAX_WIDTH) {
    throw new FormatError(`The width must be a whole number from 1 to ${MAX_WIDTH}.`, { settledBy: "width" });
  }
  if (content.length > limits.bytes) {
    throw new FormatError(`The file ${largerThan(limits.bytes)}.`);
  }
  if (typeof content !== "string") {
    const binary = BINARY_FORMATS.find((format) => format.recognises(content, options));
    if (binary) return readAs(binary, content, reading);
    const [, advice] = UNREADABLE.find(([signature]) => hasSignature(content, signature)) ?? [];
    if (advice) throw new FormatError(`The file is ${advice}.`);
  }
  const text = normalise(typeof content === "string" ? content : decodeText(content));
  if (text.includes("\0")) throw new FormatError("The file is neither text nor a WAV, .npy or level 5 .mat file.");
  if (!/\S/.test(text)) throw new FormatError("The file is empty.");
  return readAs(textFormats.find((format) => format.recognises(text, options)) ?? table, text, reading);
}

function readAs<Content>(format: Format<Content>, content: Content, reading: Reading) {
  const values = format.read(content, reading);
  if (values.length === 0) throw new FormatError("The file holds no numbers.");
  reading.checkCount(values.length);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new FormatError(`Value ${bad + 1} is ${values[bad]}, not a finite number.`);

  const { column = 1 } = reading.options;
  if (reading.facts.column === undefined && String(column) !== "1") {
    const cause = `The file has no column ${quote(String(column))}: it holds one list of values.`;
    throw new FormatError(cause, { settledBy: "column", columns: [] });
  }
  return { values, format: reading.format ?? format.id };
}

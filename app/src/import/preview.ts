import { designFromTaps, type FirFile, MAX_TABLE_ENTRIES, summariseTaps } from "@tapsmith/engine";
import { type Coefficients, FormatError, type ReadOptions, readCoefficients } from "@tapsmith/formats";
import { problemsOf } from "../workers/transfer.ts";

/** More values than a filter can have are counted, but not drawn. */
const MOST_DRAWN = 8192;

export interface Preview {
  readonly read?: Coefficients;
  readonly facts: readonly (readonly [string, string])[];
  /** Present if the values make a filter. */
  readonly design?: FirFile;
  /** Present if there are few enough for a function's table. */
  readonly table?: readonly number[];
  readonly error?: string;
  /** The columns on offer, whether or not one has been chosen. */
  readonly columns?: readonly string[];
}

export function previewImport(content: Uint8Array | string, options: ReadOptions): Preview {
  let read: Coefficients | undefined;
  const shown = () => ({
    read: read && { ...read, values: read.values.slice(0, MOST_DRAWN) },
    facts: read ? [["Format", read.format] as const, ...summariseTaps(read.values)] : [],
    columns: read?.columns,
    table: read && read.values.length <= MAX_TABLE_ENTRIES ? read.values : undefined,
  });
  try {
    read = readCoefficients(content, options);
    return { ...shown(), design: designFromTaps(read, options.fileName?.replace(/\.[^.]*$/, "") || "imported") };
  } catch (error) {
    const columns = error instanceof FormatError ? error.columns : read?.columns;
    return { ...shown(), columns, error: problemsOf(error)[0].message };
  }
}

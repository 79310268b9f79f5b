import { designFromTaps, type FirFile, summariseTaps } from "@tapsmith/engine";
import { type Coefficients, FormatError, type ReadOptions, readCoefficients } from "@tapsmith/formats";
import { problemsOf } from "../workers/transfer.ts";

/** More values than a filter can have are counted, but not drawn. */
const MOST_DRAWN = 8192;

export interface Preview {
  readonly read?: Coefficients;
  readonly facts: readonly (readonly [string, string])[];
  /** Present if the values make a filter. */
  readonly design?: FirFile;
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
  });
  try {
    read = readCoefficients(content, options);
    return { ...shown(), design: designFromTaps(read, options.fileName?.replace(/\.[^.]*$/, "") || "imported") };
  } catch (error) {
    const columns = error instanceof FormatError ? error.columns : read?.columns;
    return { ...shown(), columns, error: problemsOf(error)[0].message };
  }
}

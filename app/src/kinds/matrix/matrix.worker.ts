import { FormatError, matrixErrorCurve, readMatrix } from "@tapsmith/engine";
import { expose } from "comlink";
import { carryProblems } from "../../workers/transfer.ts";

/** @returns the names to choose from, where the file holds several matrices */
function read(content: Uint8Array | string, variable?: string): ReturnType<typeof readMatrix> | { names: string[] } {
  try {
    return readMatrix(content, variable);
  } catch (error) {
    if (error instanceof FormatError && error.columns?.length) return { names: error.columns };
    throw error;
  }
}

const api = { read, matrixErrorCurve };

export type MatrixApi = typeof api;
carryProblems();
expose(api);

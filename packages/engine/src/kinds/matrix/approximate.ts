// Trades an allowed error in the entries for adders.
import { approximateMatrix, type ErrorPoint, errorCurve, type Matrix } from "@tapsmith/adder-graph";
import { blamingRequest } from "../../multiplier/choose.ts";
import type { MatrixDesign } from "./schema.ts";

export function allowsError({ allowedError: { row, column } }: MatrixDesign): boolean {
  return row !== 0 && column !== 0 && (row ?? column) !== undefined;
}

export async function approximated(rows: Matrix, design: MatrixDesign, stop?: () => boolean): Promise<Matrix> {
  if (!allowsError(design)) return rows;
  const { maxDepth, adderInputs, seed } = design.optimiser;
  const problem = {
    rows,
    rowError: design.allowedError.row,
    columnError: design.allowedError.column,
    maxDepth,
    adderInputs,
  };
  return (await blamingRequest(["matrix"], () => approximateMatrix(problem, { seed, stop }))).rows;
}

/** The adders that a quick search needs at rising limits on rows and columns alike. */
export function matrixErrorCurve(
  rows: Matrix,
  { seed, ...goal }: Pick<MatrixDesign["optimiser"], "maxDepth" | "adderInputs" | "seed">,
  report?: (points: readonly ErrorPoint[]) => void,
): ErrorPoint[] {
  return errorCurve({ rows, ...goal }, { seed, report });
}

export interface Changes {
  readonly entries: Matrix;
  /** The sum of the changes' sizes along each row, and down each column. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly count: number;
}

export function changesOf(from: Matrix, to: Matrix): Changes {
  const entries = to.map((row, k) => row.map((entry, n) => entry - from[k][n]));
  const sum = (changes: readonly number[]) => changes.reduce((total, change) => total + Math.abs(change), 0);
  return {
    entries,
    rows: entries.map(sum),
    columns: entries[0].map((_, n) => sum(entries.map((row) => row[n]))),
    count: entries.flat().filter((change) => change !== 0).length,
  };
}

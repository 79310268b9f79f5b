import { total } from "../cost/counts.ts";
import { bitLength, levelsFor } from "../digits.ts";
import { GraphError } from "../graph.ts";
import type { Objective } from "../mcm/objectives.ts";
import { DEFAULT_INPUT_BITS, depthLimit, MAX_CONSTANT_BITS, type McmProblem } from "../mcm/problem.ts";
import { digitCount, distinctRows, largestEntry, type Matrix } from "./expression.ts";

export const MAX_MATRIX_SIZE = 64;

/** Constant matrix multiplication: one input for each column, and one output for each row. */
export interface MatrixProblem extends Omit<McmProblem, "constants" | "keep"> {
  readonly rows: Matrix;
}

/** A checked problem. */
export interface MatrixTask {
  readonly rows: Matrix;
  readonly inputs: number;
  /** The distinct normalised rows that take an adder. */
  readonly targets: Matrix;
  /** Of all targets. */
  readonly digits: number;
  /** Of the widest entry of a target. */
  readonly entryBits: number;
  readonly objective: Objective;
  readonly minDepth: number;
  /** Infinity where there is no limit. */
  readonly maxDepth: number;
  readonly inputBits: number;
  readonly adderInputs: 2 | 3;
  readonly digitBits: number;
}

function refuse(message: string): never {
  throw new GraphError(message, "rows");
}

export function checkRows(rows: Matrix): void {
  const columns = rows[0]?.length ?? 0;
  if (columns === 0) refuse("The matrix has no entries.");
  if (Math.max(rows.length, columns) > MAX_MATRIX_SIZE) {
    refuse(`The matrix is ${rows.length} by ${columns}; the largest is ${MAX_MATRIX_SIZE} by ${MAX_MATRIX_SIZE}.`);
  }
  for (const [index, row] of rows.entries()) {
    if (row.length !== columns) refuse(`Rows 1 and ${index + 1} differ in length: ${columns} and ${row.length}.`);
    for (const [column, entry] of row.entries()) {
      const place = `Row ${index + 1}, column ${column + 1}`;
      if (!Number.isInteger(entry)) refuse(`${place} holds ${entry}, which is not a whole number.`);
      if (Math.abs(entry) >= 2 ** MAX_CONSTANT_BITS) {
        refuse(`${place} holds ${entry}, which has more than ${MAX_CONSTANT_BITS} bits. Use a coarser scale.`);
      }
    }
  }
}

/** No graph has fewer levels of adders. */
export function leastMatrixDepth(rows: Matrix, adderInputs: 2 | 3 = 2): number {
  return levelsFor(Math.max(0, ...rows.map(digitCount)), adderInputs);
}

/** Throws a `GraphError` if the problem cannot be solved as it stands. */
export function matrixTaskOf(problem: MatrixProblem): MatrixTask {
  const { rows, objective = "adders", inputBits = DEFAULT_INPUT_BITS, adderInputs = 2, digitBits = 1 } = problem;
  checkRows(rows);
  const counts = rows.map(digitCount);
  const minDepth = leastMatrixDepth(rows, adderInputs);
  const maxDepth = depthLimit(problem.maxDepth, `row ${counts.indexOf(Math.max(...counts)) + 1}`, minDepth);
  const targets = distinctRows(rows).filter((row) => digitCount(row) > 1);
  const entryBits = bitLength(Math.max(0, ...targets.map(largestEntry)));
  const sizes = { inputs: rows[0].length, digits: total(targets.map(digitCount)), entryBits };
  return { rows, targets, ...sizes, objective, minDepth, maxDepth, inputBits, adderInputs, digitBits };
}

// The design's matrix as rows to edit. Editing a named transform writes its entries into the design.
import { MAX_MATRIX_SIZE, type Matrix } from "@tapsmith/adder-graph";
import { DesignError, type DesignFile, entriesOf, type MatrixFile } from "@tapsmith/engine";
import { useMemo } from "react";
import { editDesign, useDesign, useField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { tell } from "../../store/ui.ts";

export type Cell = readonly [row: number, column: number];

export function widthOf(rows: Matrix): number {
  return rows.reduce((widest, { length }) => Math.max(widest, length), 0);
}

/** A transform with a size that it does not have is shown at its usual one. */
export function entriesOfFile({ matrix, size }: Pick<MatrixFile, "matrix" | "size">): Matrix {
  try {
    return entriesOf({ matrix, size });
  } catch (error) {
    if (error instanceof DesignError) return entriesOf({ matrix });
    throw error;
  }
}

export function useEntries(): Matrix {
  const [matrix, size] = [useField<MatrixFile["matrix"]>(["matrix"]), useField<number>(["size"])];
  return useMemo(() => entriesOfFile({ matrix: matrix ?? [], size }), [matrix, size]);
}

export function currentEntries(): Matrix {
  const { file } = useDesign.getState();
  return file.kind === "matrix" ? entriesOfFile(file) : [];
}

function withEntries(file: DesignFile, rows: Matrix): DesignFile {
  return withValue(withValue(file, ["size"], undefined), ["matrix"], rows);
}

/** @returns whether the rows were taken */
export function setEntries(rows: Matrix, gesture?: object): boolean {
  if (Math.max(rows.length, widthOf(rows)) > MAX_MATRIX_SIZE) {
    const limit = `and a matrix may be at most ${MAX_MATRIX_SIZE} each way`;
    tell(`That would make ${rows.length} × ${widthOf(rows)} entries, ${limit}.`, "error");
    return false;
  }
  editDesign((file) => (file.kind === "matrix" ? withEntries(file, rows) : file), gesture);
  return true;
}

/** Cut off, or filled with zeros. */
export function resized(rows: Matrix, height: number, width: number): number[][] {
  return Array.from({ length: height }, (_, k) => Array.from({ length: width }, (_, n) => rows[k]?.[n] ?? 0));
}

/** With a block of entries laid over it from a cell on. It grows to hold them. */
export function overlaid(rows: Matrix, [top, left]: Cell, block: Matrix): Matrix {
  const grown = resized(
    rows,
    Math.max(rows.length, top + block.length),
    Math.max(widthOf(rows), left + widthOf(block)),
  );
  // A row that stays the same object is not drawn again.
  const stays = (k: number) => !block[k - top] && rows[k]?.length === grown[k].length;
  return grown.map((row, k) => (stays(k) ? rows[k] : row.map((entry, n) => block[k - top]?.[n - left] ?? entry)));
}

export function transposed(rows: Matrix): number[][] {
  return Array.from({ length: widthOf(rows) }, (_, n) => rows.map((row) => row[n] ?? 0));
}

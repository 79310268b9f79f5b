// Where the user is in the grid. It is no part of the design.
import type { Matrix } from "@tapsmith/adder-graph";
import { create } from "zustand";
import { type Cell, widthOf } from "../../../kinds/matrix/entries.ts";

interface Cursor {
  readonly cell: Cell;
  /** The other corner of the selection. */
  readonly anchor: Cell;
  /** The entries as they are given, or the whole numbers that are built. */
  readonly showing: "given" | "built";
}

/** Its bottom and right are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const useCursor = create<Cursor>(() => ({ cell: [0, 0], anchor: [0, 0], showing: "given" }));

export function moveCursor(cell: Cell, extend = false): void {
  useCursor.setState(extend ? { cell } : { cell, anchor: cell });
}

export function within(rows: Matrix, [row, column]: Cell): Cell {
  return [Math.max(0, Math.min(row, rows.length - 1)), Math.max(0, Math.min(column, widthOf(rows) - 1))];
}

export function selectionIn(rows: Matrix, { cell, anchor } = useCursor.getState()): Area {
  const [[row, column], [otherRow, otherColumn]] = [within(rows, cell), within(rows, anchor)];
  return {
    top: Math.min(row, otherRow),
    left: Math.min(column, otherColumn),
    bottom: Math.max(row, otherRow),
    right: Math.max(column, otherColumn),
  };
}

export function entriesIn(rows: Matrix, { top, left, bottom, right }: Area): number[][] {
  return rows.slice(top, bottom + 1).map((row) => row.slice(left, right + 1));
}

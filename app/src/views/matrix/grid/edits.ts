// What can be done to the grid's selection. Its keys, its menu and the palette share these.
import type { Matrix } from "@tapsmith/adder-graph";
import type { Action } from "../../../actions/actions.ts";
import { isCoefficients, receiveFile } from "../../../actions/receive.ts";
import { currentEntries, overlaid, resized, setEntries, transposed, widthOf } from "../../../kinds/matrix/entries.ts";
import { readOffer } from "../../../kinds/matrix/receive.ts";
import { pickFile } from "../../../kit/files.ts";
import { parseQuantity } from "../../../kit/quantity.ts";
import { tell } from "../../../store/ui.ts";
import { entriesIn, moveCursor, selectionIn } from "./cursor.ts";

export function fillSelection(value: number, area = selectionIn(currentEntries())): boolean {
  const rows = currentEntries();
  const selected = entriesIn(resized(rows, Math.max(1, rows.length), Math.max(1, widthOf(rows))), area);
  const block = selected.map((row) => row.map(() => value));
  return `${block}` === `${entriesIn(rows, area)}` || setEntries(overlaid(rows, [area.top, area.left], block));
}

/**
 * One value fills the selection. A block replaces the matrix if it is pasted at the first cell, and otherwise lies over it.
 * @returns whether the text was for the grid, as a design or a link is not
 */
export function paste(text: string): boolean {
  if (!isCoefficients(text)) return false;
  const typed = /^[^\s,;]+$/.test(text.trim()) ? parseQuantity(text) : undefined;
  if (typed !== undefined) return fillSelection(typed);
  void readOffer({ content: text }, (block) => {
    const rows = currentEntries();
    const { top, left } = selectionIn(rows);
    if (block.flat().length === 1) return fillSelection(block[0][0]);
    return setEntries(top + left === 0 ? block : overlaid(rows, [top, left], block));
  });
  return true;
}

type Splice = (lines: Matrix, first: number, last: number) => Matrix;

const zerosLike = (lines: Matrix) => resized([], 1, widthOf(lines))[0];
const insertBefore: Splice = (lines, first) => lines.toSpliced(first, 0, zerosLike(lines));
const insertAfter: Splice = (lines, _, last) => lines.toSpliced(last + 1, 0, zerosLike(lines));
const remove: Splice = (lines, first, last) => lines.toSpliced(first, last - first + 1);

function splicing(lines: "rows" | "columns", splice: Splice): () => void {
  return () => {
    const rows = currentEntries();
    const { top, left, bottom, right } = selectionIn(rows);
    const changed = lines === "rows" ? splice(rows, top, bottom) : transposed(splice(transposed(rows), left, right));
    if (changed.length === 0) return tell("A matrix keeps one row and one column at least.", "error");
    setEntries(changed);
    moveCursor([top, left]);
  };
}

export async function openMatrixFile(): Promise<void> {
  const file = await pickFile();
  if (file) await receiveFile(file);
}

export const SHAPE_ACTIONS: readonly Action[] = [
  { label: "Insert a row above", run: splicing("rows", insertBefore) },
  { label: "Insert a row below", run: splicing("rows", insertAfter) },
  { label: "Insert a column to the left", run: splicing("columns", insertBefore) },
  { label: "Insert a column to the right", run: splicing("columns", insertAfter) },
  { label: "Delete the selected rows", run: splicing("rows", remove) },
  { label: "Delete the selected columns", run: splicing("columns", remove) },
  { label: "Transpose", run: () => void setEntries(transposed(currentEntries())) },
];

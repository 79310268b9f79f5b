import { MAX_MATRIX_SIZE, type Matrix } from "@tapsmith/adder-graph";
import { type KeyboardEvent, type PointerEvent, useEffect, useMemo, useRef, useState } from "react";
import { type Cell, widthOf } from "../../../kinds/matrix/entries.ts";
import { Note } from "../../../kit/Notices.tsx";
import { CellEditor } from "./CellEditor.tsx";
import { entriesIn, moveCursor, selectionIn, useCursor, within } from "./cursor.ts";
import { fillSelection, paste } from "./edits.ts";
import { cellId, decimalsFor, GridRow } from "./GridRow.tsx";

const PAGE = 8;
const FAR = MAX_MATRIX_SIZE;
const STEPS: Readonly<Record<string, Cell | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -FAR],
  End: [0, FAR],
};

interface Props {
  rows: Matrix;
  /** Given with the rows that are built, which cannot be edited. */
  changes?: Matrix;
}

function cellUnder({ target }: PointerEvent): Cell | undefined {
  const cell = target instanceof HTMLInputElement ? null : (target as Element).closest("td");
  const row = cell?.closest("tr");
  return cell && row && row.rowIndex > 0 ? [row.rowIndex - 1, cell.cellIndex - 1] : undefined;
}

/** The matrix as a spreadsheet: it takes the keys, the selections and the clipboard that one does. */
export function Grid({ rows, changes }: Props) {
  const table = useRef<HTMLTableElement>(null);
  const cursor = useCursor();
  const [row, column] = within(rows, cursor.cell);
  const area = selectionIn(rows, cursor);
  const [editing, setEditing] = useState<string>();
  const [complaint, setComplaint] = useState<string>();
  const decimals = useMemo(() => decimalsFor(rows), [rows]);
  const width = Math.min(widthOf(rows), MAX_MATRIX_SIZE);

  useEffect(() => {
    document.getElementById(cellId(row, column))?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [row, column]);

  // The browser sends these to the body unless the focus is in a field.
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const whenFocused = (handle: (data: DataTransfer) => boolean) => (event: ClipboardEvent) => {
      if (document.activeElement === table.current && event.clipboardData && handle(event.clipboardData))
        event.preventDefault();
    };
    const copy = (data: DataTransfer) => {
      const lines = entriesIn(rows, selectionIn(rows)).map((entries) => entries.join("\t"));
      data.setData("text/plain", lines.join("\n"));
      return true;
    };
    addEventListener("copy", whenFocused(copy), options);
    addEventListener(
      "paste",
      whenFocused((data) => !changes && paste(data.getData("text/plain"))),
      options,
    );
    return () => listening.abort();
  }, [rows, changes]);

  function change(run: () => void): void {
    if (changes) setComplaint("These entries follow from the given ones. Switch to Given to change them.");
    else run();
  }

  const startEditing = (text = `${rows[row]?.[column] ?? ""}`) => change(() => setEditing(text));

  function endEditing(value: number | undefined, step?: Cell): void {
    if (value !== undefined) fillSelection(value, { top: row, left: column, bottom: row, right: column });
    setEditing(undefined);
    setComplaint(undefined);
    if (!step) return;
    const wraps = step[1] > 0 && column === width - 1 && row < rows.length - 1;
    moveCursor(wraps ? [row + 1, 0] : within(rows, [row + step[0], column + step[1]]));
  }

  // The field hands the focus back as it goes, unless the user has put it elsewhere.
  const wasEditing = useRef(false);
  useEffect(() => {
    if (wasEditing.current && document.activeElement === document.body) table.current?.focus();
    wasEditing.current = editing !== undefined;
  }, [editing]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, altKey, target } = event;
    const control = event.ctrlKey || event.metaKey;
    const step = STEPS[key];
    if (target !== table.current || altKey) return;
    setComplaint(undefined);
    if (step) {
      const [down, right] =
        control && /Home|End/.test(key) ? [step[1], step[1]] : step.map((by) => (control ? FAR * by : by));
      moveCursor(within(rows, [row + down, column + right]), shiftKey);
    } else if (control && key.toLowerCase() === "a") useCursor.setState({ cell: [0, 0], anchor: [FAR, FAR] });
    else if (key === "Enter" || key === "F2") startEditing();
    else if (key === "Delete" || key === "Backspace") change(() => fillSelection(0));
    else if (!control && /^[-+−.,\d]$/.test(key)) startEditing(key);
    else return;
    event.preventDefault();
  }

  function onPointerDown(event: PointerEvent): void {
    const cell = cellUnder(event);
    if (!cell || event.button !== 0) return;
    // The field takes its text as it loses the focus, which must happen before the cursor leaves its cell.
    table.current?.focus({ preventScroll: true });
    setEditing(undefined);
    setComplaint(undefined);
    moveCursor(cell, event.shiftKey);
  }

  function onPointerOver(event: PointerEvent): void {
    const cell = event.buttons === 1 && document.activeElement === table.current && cellUnder(event);
    if (cell) moveCursor(cell, true);
  }

  const editor = editing !== undefined && (
    <CellEditor cell={[row, column]} start={editing} onComplaint={setComplaint} onEnd={endEditing} />
  );
  return (
    <>
      <div className="sheet">
        <table
          ref={table}
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: this is how a grid is marked up
          role="grid"
          tabIndex={0}
          aria-label={changes ? "Built entries" : "Entries"}
          aria-readonly={changes !== undefined}
          aria-multiselectable
          aria-activedescendant={width > 0 ? cellId(row, column) : undefined}
          {...{ onKeyDown, onPointerDown, onPointerOver }}
          onDoubleClick={() => editing === undefined && startEditing()}
        >
          <thead>
            <tr>
              <th scope="col">
                <span className="visually-hidden">Output</span>
              </th>
              {[...Array(width).keys()].map((input) => (
                <th
                  key={input}
                  scope="col"
                  className={input >= area.left && input <= area.right ? "reached" : undefined}
                >
                  {`x${input}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...rows.slice(0, MAX_MATRIX_SIZE).entries()].map(([k, entries]) => (
              <GridRow
                key={k}
                row={k}
                {...{ entries, width, decimals }}
                changes={changes?.[k]}
                {...(k >= area.top && k <= area.bottom && { left: area.left, right: area.right })}
                {...(k === row && { cursor: column, editor })}
              />
            ))}
          </tbody>
        </table>
      </div>
      {complaint && <Note tone={changes ? "info" : "error"}>{complaint}</Note>}
    </>
  );
}

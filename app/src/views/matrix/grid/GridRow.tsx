import type { Matrix } from "@tapsmith/adder-graph";
import { memo, type ReactNode } from "react";
import { withMinus } from "../../graph/drawing/notation.ts";

const SHOWN_DIGITS = 4;
const MOST_DECIMALS = 8;

export const cellId = (row: number, column: number) => `entry-${row}-${column}`;

/** As many as show every entry exactly, unless that is more than the largest needs for its first digits. */
export function decimalsFor(rows: Matrix): number {
  const entries = rows.flat();
  const peak = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0) || 1;
  const most = Math.min(MOST_DECIMALS, Math.max(2, SHOWN_DIGITS - 1 - Math.floor(Math.log10(peak))));
  const showsAll = (decimals: number) => entries.every((entry) => Number(entry.toFixed(decimals)) === entry);
  return [...Array(most).keys()].find(showsAll) ?? most;
}

function entryText(entry: number | undefined, decimals: number): string {
  if (entry === undefined) return "";
  if (Number.isInteger(entry)) return withMinus(entry);
  // An entry that is small must not pass for zero.
  return withMinus(Number(entry.toFixed(decimals)) === 0 ? entry.toExponential(1) : entry.toFixed(decimals));
}

interface Props {
  row: number;
  entries: readonly number[];
  width: number;
  decimals: number;
  /** What the allowed error did to each entry. */
  changes?: readonly number[];
  /** The selected columns, if the row has any. */
  left?: number;
  right?: number;
  /** The column of the cursor, if that is in this row. */
  cursor?: number;
  /** Lies over the cursor's cell. */
  editor?: ReactNode;
}

export const GridRow = memo(function GridRow(props: Props) {
  const { row, entries, width, decimals, changes, left = width, right = -1, cursor, editor } = props;
  const cell = (column: number) => {
    const change = changes?.[column] ?? 0;
    const states = [
      entries[column] === 0 && "zero",
      change !== 0 && (change > 0 ? "raised" : "lowered"),
      column === cursor && "cursor",
    ];
    return (
      // biome-ignore lint/a11y/useAriaPropsSupportedByRole: in a grid, it is a grid cell
      <td
        key={column}
        id={cellId(row, column)}
        className={states.filter(Boolean).join(" ") || undefined}
        aria-selected={column >= left && column <= right}
      >
        {change !== 0 && <small>{change > 0 ? `+${change}` : withMinus(change)} </small>}
        {entryText(entries[column], decimals)}
        {column === cursor && editor}
      </td>
    );
  };
  return (
    <tr>
      <th scope="row" className={right >= 0 ? "reached" : undefined}>{`y${row}`}</th>
      {Array.from({ length: width }, (_, column) => cell(column))}
    </tr>
  );
});

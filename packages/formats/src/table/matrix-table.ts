import { FormatError, plural, quote } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { isDecimal, notANumber } from "../text/tokens.ts";
import { raggedRow } from "../variables.ts";
import { detectDialect } from "./dialect.ts";
import { EMPTY, Grid } from "./grid.ts";
import { noNumbers, range, withoutRemarks } from "./table.ts";

const INDEX_NAME = /^(?:|#|i|k|idx|index|row|no\.?|nr\.?|unnamed: 0)$/i;
/** No whole number is written `-0` or `05`. */
const SURELY_DECIMAL_COMMA = /-0,|,0\d/;

const THOUSANDS = /\b[1-9]\d{0,2}\.\d{3}\b/;
const DECIMAL_POINT = /(?:\b0|\d{4})\.\d|\.(?:\d{1,2}|\d{4,})\b/;

/** A matrix with one row a line, as people and spreadsheets write it. It takes any text. */
export const matrixTable: Format<string> = {
  id: "csv",
  recognises: () => true,

  read(source, reading) {
    const grid = gridOf(withRowsOnLines(withoutRemarks(source)), reading);
    if (grid.rows === 0) throw noNumbers(grid);
    const header = headerOf(grid, reading);
    const [first, end] = [firstColumn(grid, header, reading), endColumn(grid, header, reading)];
    const lengths = range(grid.rows).map((row) => Math.max(0, Math.min(end, grid.rowLength(row)) - first));
    const values = lengths.flatMap((length, row) => range(length).map((column) => entry(grid, row, column, first)));
    const ragged = raggedRow(lengths);
    if (ragged) throw new FormatError(ragged.cause, { line: grid.line(ragged.row) });

    reading.rowLength = lengths[0];
    const grouped = grid.dialect.separator === ";" && !DECIMAL_POINT.test(source) && THOUSANDS.exec(source)?.[0];
    if (grouped && !grid.dialect.decimalComma) reading.warn(`Read the point in ${quote(grouped)} as a decimal mark.`);
    if (grid.preamble.length === 0 && grid.rows > 1 && lengths[0] > 2 && counts(values.slice(0, lengths[0]), 0)) {
      reading.warn("Took the first row, which counts 0, 1, 2, as values. Remove it if it numbers the columns.");
    }
    return values;
  },
};

/** MATLAB ends each row with a semicolon, and people leave its brackets out. */
function withRowsOnLines(text: string): string {
  if (!/;[ \t]*\S/.test(text)) return text.replaceAll(";", "");
  const isOneLine = !text.trim().includes("\n");
  return isOneLine && /\d(?:,? +|,(?=.*\.|-|\d+,))[-+.\d]/.test(text) ? text.replaceAll(";", "\n") : text;
}

/** In a list, the lines `1,5` and `2` have a decimal comma. In a matrix, the second is more likely a short row. */
function gridOf(text: string, reading: Reading): Grid {
  const hasOnlyCommas = /\d,\d/.test(text) && !/[;|"]|\d[ \t]+[-+.\d]/.test(text) && !SURELY_DECIMAL_COMMA.test(text);
  const dialect = hasOnlyCommas ? { separator: ",", decimalComma: false } : detectDialect(text, reading);
  return new Grid(text, dialect, reading);
}

const counts = (values: readonly number[], from: number) => values.every((value, index) => value === from + index);

/** The lines above the numbers are titles and column names. One that is mostly numbers is a row with a slip in it. */
function headerOf(grid: Grid, reading: Reading): string[] | undefined {
  const header = grid.preamble.findLast((cells) => cells.length >= Math.max(2, grid.columns - 1));
  const [corner = "", ...rest] = header ?? [];
  if (header && !grid.labelled && rest.every(isDecimal)) {
    const column = range(grid.rows).map((row) => grid.at(row, 0));
    const numbersBoth = [0, 1].some((from) => counts(rest.map(Number), from) && counts(column, from));
    if (!numbersBoth || !INDEX_NAME.test(corner)) {
      throw new FormatError(`Row 1, column 1${corner ? `: ${notANumber({ text: corner }).message}` : " is empty."}`);
    }
  }
  if (grid.preamble.length > 0) {
    const start = quote(grid.preamble[0].join(" ").trim());
    reading.warn(`Passed over ${plural(grid.preamble.length, "line")} of titles or column names: ${start}.`);
  }
  return header;
}

/** Before the entries there may be empty columns, the rows' names, or their numbers under a heading that says so. */
function firstColumn(grid: Grid, header: string[] | undefined, reading: Reading): number {
  const cellsOf = (column: number) => range(grid.rows).map((row) => grid.at(row, column));
  const isEntries = (cells: number[]) => cells.some((cell) => (grid.labelled ? Number.isFinite(cell) : cell !== EMPTY));
  const first = Math.max(
    0,
    range(grid.columns).findIndex((column) => isEntries(cellsOf(column))),
  );
  if (grid.labelled && first > 0) reading.warn("Took the text at the start of each row as its name.");
  // A data frame that is printed with blanks has no heading over its index.
  const name = header && (header.length === grid.columns - 1 ? "" : header[first]);
  const isIndex = name !== undefined && INDEX_NAME.test(name) && [0, 1].some((from) => counts(cellsOf(first), from));
  if (!isIndex || first + 1 === grid.columns) return first;
  reading.warn("Took the first column as the rows' numbers.");
  return first + 1;
}

/** After the entries there may be named columns of remarks. A named column with nothing in it has lost its entries. */
function endColumn(grid: Grid, header: string[] | undefined, reading: Reading): number {
  if (!header) return grid.columns;
  if (header.length > grid.columns && grid.dialect.separator !== " ") {
    throw new FormatError(`The column ${quote(header[grid.columns])} is empty.`, { line: grid.line(0) });
  }
  const isRemark = (row: number, column: number) =>
    grid.at(row, column) === EMPTY || /^\p{L}(?!an$|nf$|\/a$)/iu.test(grid.texts(row)[column]);
  const end =
    1 + range(grid.columns).findLastIndex((column) => !range(grid.rows).every((row) => isRemark(row, column)));
  if (end < grid.columns) reading.warn(`Passed over the text from the column ${quote(header[end] ?? "")} on.`);
  return end;
}

function entry(grid: Grid, row: number, column: number, first: number): number {
  const value = grid.at(row, first + column);
  if (Number.isFinite(value)) return value;
  const place = `Row ${row + 1}, column ${column + 1}`;
  const fault = value === EMPTY ? " is empty. Write 0 if it is zero." : `: ${grid.faultAt(row, first + column)}`;
  throw new FormatError(place + fault, { line: grid.line(row) });
}

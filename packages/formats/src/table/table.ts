import { FormatError, plural, quote } from "../format-error.ts";
import type { Format, Reading, Series, Values } from "../reading.ts";
import { blankOut, isDecimal, withoutCComments } from "../text/tokens.ts";
import { detectDialect } from "./dialect.ts";
import { EMPTY, Grid } from "./grid.ts";
import { firstUnevenRow, indexColumns } from "./index-columns.ts";

/** `#N/A` and `#DIV/0!` are a spreadsheet's failed cells, and `50%` is no comment either. */
const COMMENT =
  /(?<![^ \t\n])(?:#(?![A-Z][A-Z/\d]*[!?]|N\/?[AV]\b|[,;\t])|%(?=.*[a-z])|-- ).*|^[ \t]*(?:%|; *[a-z][^;\n]*$).*/gim;

const MARKDOWN_RULE = /^\|[ :]*---[-|: ]*$/gm;

/** Rows of this many values or more, if they outnumber the rows, are taken as one set each. */
const SHORTEST_ROW_SET = 5;

/** Decimal numbers in a list or in a table, as people and spreadsheets write them. It takes any text. */
export const table: Format<string> = {
  id: "csv",
  recognises: () => true,

  read(source, reading) {
    const bare = withoutRemarks(source);
    // A lone semicolon at the end closes a list; it separates nothing.
    const text = bare.indexOf(";") === bare.trimEnd().length - 1 ? bare.replace(";", "") : bare;
    const grid = new Grid(text, detectDialect(text, reading), reading);
    if (grid.rows === 0) throw noNumbers(grid);
    const header = headerOf(grid, reading);
    if (!header && !grid.labelled && (grid.columns === 1 || grid.rows === 1)) reading.format = "plain";
    return readGrid(grid, header, reading);
  },
};

export function withoutRemarks(text: string): string {
  return /[#%;/]|--/.test(text) ? blankOut(blankOut(withoutCComments(text), COMMENT), MARKDOWN_RULE) : text;
}

export function noNumbers({ preamble }: Grid): FormatError {
  const start = preamble[0]?.join(" ");
  return new FormatError(`The file holds no numbers${start ? ` in a known format: it starts ${quote(start)}` : ""}.`);
}

/** The last row above the numbers names the columns if it has a cell for each. Other rows there are titles. */
function headerOf(grid: Grid, reading: Reading): string[] | undefined {
  const fits = (cells: string[]) =>
    cells.length >= grid.columns && (grid.columns === 1 || cells.length <= grid.columns + 1);
  const header = grid.preamble.findLast(fits);
  const titles = grid.preamble.filter((cells) => cells !== header);
  const isDamagedRow = header && grid.columns > 1 && header.slice(1).every(isDecimal) && titles.some(fits);
  if (isDamagedRow) {
    throw new FormatError(`Under the header, the row ${quote(header.join(" "))} starts with text. Mend or remove it.`);
  }
  if (titles.length > 0) {
    reading.warn(`Passed over ${plural(titles.length, "line")} of text at the top: ${quote(titles[0].join(" "))}.`);
  }
  if (!header) return undefined;
  const mayBeData = grid.columns === 1 || grid.rows === 1 || header.some(isDecimal);
  if (mayBeData) reading.warn(`Took ${quote(header.join(" "))} as a header.`);
  return grid.dialect.separator === " " && grid.columns === 1 ? [header.join(" ")] : header;
}

function readGrid(grid: Grid, header: string[] | undefined, reading: Reading): Values {
  const numeric = numericColumns(grid);
  if (numeric.length === 0)
    grid.number(
      0,
      range(grid.columns).findIndex((column) => grid.at(0, column) !== EMPTY),
    );
  const indexes = indexColumns(grid, numeric, header);
  if (indexes.length === numeric.length && reading.options.column === undefined) {
    throw new FormatError("The table has an index, but no values beside it.");
  }
  const all: Series = { name: "all", read: () => range(grid.rows).flatMap((row) => readRow(grid, row, numeric[0])) };

  if (
    indexes.length === 0 &&
    !header &&
    !grid.labelled &&
    isWrappedList(grid) &&
    reading.options.column === undefined
  ) {
    reading.format = "plain";
    reading.warn("Read the lines as one list, row by row.");
    return all.read();
  }
  const isWide = numeric.length > grid.rows && (grid.labelled || (!header && numeric.length >= SHORTEST_ROW_SET));
  const byRow = (grid.rows === 1 && numeric.length > 1 && indexes.length === 0) || isWide;
  const series = byRow ? rowSeries(grid, numeric, reading) : columnSeries(grid, numeric, indexes, header, reading);
  if (header || grid.labelled || grid.rows === 1 || numeric.length === 1) return reading.choose(series);
  const aside = numeric.length - indexes.length === 1;
  const rivals = [all, ...decimalCommaReading(grid, reading)];
  return reading.choose([...series, ...rivals.map((rival) => ({ ...rival, aside, unnumbered: true }))]);
}

/** Lines such as "12,5" are two columns, or one with decimal commas. */
function decimalCommaReading(grid: Grid, reading: Reading): Series[] {
  if (grid.dialect.separator !== "," || grid.columns !== 2) return [];
  for (let row = 0; row < grid.rows; row++) if (!/^[-+]?\d+(?:,\d+)?$/.test(grid.texts(row).join())) return [];
  const name = "decimal commas";
  if (reading.options.column === undefined) {
    reading.warn(`Took the commas to separate columns. If they mark decimals, choose the column "${name}".`);
  }
  return [{ name, read: () => range(grid.rows).map((row) => Number(grid.texts(row).join("."))) }];
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

function numericColumns(grid: Grid): number[] {
  const hasNumber = new Uint8Array(grid.columns);
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.rowLength(row); column++) {
      if (Number.isFinite(grid.at(row, column))) hasNumber[column] = 1;
    }
  }
  return range(grid.columns).filter((column) => hasNumber[column]);
}

/** Full lines and then a short one, or lines that all run on with a comma. */
function isWrappedList(grid: Grid): boolean {
  if (grid.rows === 1 || grid.columns === 1) return false;
  const last = grid.rows - 1;
  let [full, continued] = [true, true];
  for (let row = 0; row < last && (full || continued); row++) {
    full &&= grid.rowLength(row) === grid.columns;
    continued &&= grid.continues(row);
  }
  const endsShort = grid.rowLength(last) < grid.columns;
  if (continued) return !full || endsShort || !grid.continues(last);
  return full && endsShort && grid.rows > 2 && grid.columns > 3;
}

/** Reads from the first column of numbers, or from any text before it that is not a label. */
function readRow(grid: Grid, row: number, firstNumeric: number): number[] {
  const stray = grid.labelled ? -1 : range(firstNumeric).findIndex((column) => grid.at(row, column) !== EMPTY);
  const from = stray < 0 ? firstNumeric : stray;
  return Array.from({ length: grid.rowLength(row) - from }, (_, index) => grid.number(row, from + index));
}

function rowSeries(grid: Grid, numeric: number[], reading: Reading): Series[] {
  return range(grid.rows).map((row) => {
    const label = grid.labelled ? grid.texts(row).slice(0, numeric[0]).join(" ").trim() : "";
    return {
      name: label || (grid.rows === 1 ? "" : `row ${row + 1}`),
      read() {
        if (grid.rows > 1) reading.warn("Took each row as one set of values.");
        if (label) reading.warn(`Took ${quote(label)} as the row's label.`);
        else if (numeric[0] > 0) reading.warn(`Passed over ${plural(numeric[0], "empty cell")} before the values.`);
        return readRow(grid, row, numeric[0]);
      },
    };
  });
}

function columnSeries(
  grid: Grid,
  numeric: number[],
  indexes: number[],
  header: string[] | undefined,
  reading: Reading,
): Series[] {
  const offered = new Set(numeric.filter((column) => !indexes.includes(column)));
  const nameOf = (column: number) => header?.[column] || (grid.columns === 1 ? "" : `column ${column + 1}`);
  return range(grid.columns).map((column) => ({
    name: nameOf(column),
    aside: !offered.has(column),
    read() {
      for (const index of indexes.filter((index) => index !== column)) {
        reading.warn(`Took ${quote(nameOf(index))} as an index or a time, not as values.`);
        const uneven = firstUnevenRow(grid, index);
        if (uneven >= 0)
          reading.warn(`The index steps unevenly at line ${grid.line(uneven)}: kept the rows as they are.`);
      }
      if (numeric.length < grid.columns) reading.warn("Passed over the columns that hold no numbers.");
      return readColumn(grid, column, numeric[0], reading);
    },
  }));
}

/** A column may end before the others do. Text in the first column of numbers marks a row such as "Total". */
function readColumn(grid: Grid, column: number, firstNumeric: number, reading: Reading): Float64Array {
  let length = grid.rows;
  while (length > 0 && grid.at(length - 1, column) === EMPTY) length--;
  const values = new Float64Array(length);
  for (let row = 0; row < grid.rows; row++) {
    if (Number.isNaN(grid.at(row, firstNumeric))) grid.number(row, firstNumeric);
    if (row < length) values[row] = grid.number(row, column);
  }
  if (length < grid.rows) reading.warn(`The column ends after ${length} of the ${grid.rows} rows.`);
  return values;
}

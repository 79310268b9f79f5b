import { FormatError, plural, quote } from "../format-error.ts";
import type { Format, Reading, Series, Values } from "../reading.ts";
import { blankOut, withoutCComments } from "../text/tokens.ts";
import { detectDialect } from "./dialect.ts";
import { EMPTY, Grid } from "./grid.ts";

/** `#N/A` and `#DIV/0!` are a spreadsheet's failed cells, and `50%` is no comment either. */
const COMMENT =
  /(?<![^ \t\n])(?:#(?![A-Z][A-Z/\d]*[!?]|N\/?[AV]\b|[,;\t])|%(?=.*[a-z])|-- ).*|^[ \t]*(?:%|; *[a-z][^;\n]*$).*/gim;
const INDEX_NAME =
  /^(?:[#ikn]|idx|index|no\.?|nr\.?|number|tap|sample|addr|address|t|time|timestamp|seconds)(?:[ _]?(?:index|no\.?|number|#|[mun]?s|[([].*))?$/i;

/** Rows of this many values or more, if they outnumber the rows, are taken as one set each. */
const SHORTEST_ROW_SET = 5;

/** Decimal numbers in a list or in a table, as people and spreadsheets write them. It takes any text. */
export const table: Format<string> = {
  id: "csv",
  recognises: () => true,

  read(source, reading) {
    const text = /[#%;/]|--/.test(source) ? blankOut(withoutCComments(source), COMMENT) : source;
    const grid = new Grid(text, detectDialect(text, reading), reading);
    if (grid.rows === 0) {
      const start = grid.preamble[0]?.join(" ");
      throw new FormatError(
        `The file holds no numbers${start ? ` in a known format: it starts ${quote(start)}` : ""}.`,
      );
    }
    const header = headerOf(grid, reading);
    if (!header && !grid.labelled && (grid.columns === 1 || grid.rows === 1)) reading.format = "plain";
    return readGrid(grid, header, reading);
  },
};

/** The last row above the numbers names the columns if it has a cell for each. Other rows there are titles. */
function headerOf(grid: Grid, reading: Reading): string[] | undefined {
  const fits = (cells: string[]) =>
    cells.length >= grid.columns && (grid.columns === 1 || cells.length <= grid.columns + 1);
  const header = grid.preamble.findLast(fits);
  const titles = grid.preamble.filter((cells) => cells !== header);
  if (titles.length > 0) {
    reading.warn(`Passed over ${plural(titles.length, "line")} of text at the top: ${quote(titles[0].join(" "))}.`);
  }
  if (!header || grid.columns > 1) return header;
  reading.warn(`Took ${quote(header.join(" "))} as a header.`);
  return [header.join(" ")];
}

function readGrid(grid: Grid, header: string[] | undefined, reading: Reading): Values {
  const numeric = numericColumns(grid);
  if (numeric.length === 0)
    grid.number(
      0,
      range(grid.columns).findIndex((column) => grid.at(0, column) !== EMPTY),
    );
  const indexes = indexColumns(grid, numeric, header);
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
  if (byRow && header) reading.warn(`Took ${quote(header.join(" "))} as a header.`);
  const series = byRow ? rowSeries(grid, numeric, reading) : columnSeries(grid, numeric, indexes, header, reading);
  const mayBeOneList = !header && !grid.labelled && grid.rows > 1 && numeric.length - indexes.length > 1;
  return reading.choose(mayBeOneList && indexes.length === 0 ? [...series, all] : series);
}

function range(length: number): number[] {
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

/** The leading columns that only count rows or tell the time. At least one column is left for values. */
function indexColumns(grid: Grid, numeric: number[], header: string[] | undefined): number[] {
  const indexes: number[] = [];
  for (const column of numeric.slice(0, -1)) {
    const named = INDEX_NAME.test(header?.[column] ?? "?") || header?.[column] === "";
    const [first, second] = [grid.at(0, column), grid.at(Math.min(1, grid.rows - 1), column)];
    const counts = (first === 0 || first === 1) && second === first + 1;
    const even = grid.rows > 1 && firstUnevenRow(grid, column) < 0;
    const unnamedIndex = indexes.length === 0 && even && (counts || grid.rows >= 4);
    if (!unnamedIndex && !(named && (even || first === 0 || first === 1 || rises(grid, column)))) break;
    indexes.push(column);
  }
  return indexes;
}

function rises(grid: Grid, column: number): boolean {
  for (let row = 1; row < grid.rows; row++) if (!(grid.at(row, column) > grid.at(row - 1, column))) return false;
  return grid.rows > 1;
}

/** The first row that does not rise by the first step, give or take the rounding of printed times; or -1. */
function firstUnevenRow(grid: Grid, column: number): number {
  const step = grid.rows > 1 ? grid.at(1, column) - grid.at(0, column) : 1;
  for (let row = 1; row < grid.rows; row++) {
    if (!(Math.abs(grid.at(row, column) - grid.at(row - 1, column) - step) < step / 10)) return row;
  }
  return -1;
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

function readRow(grid: Grid, row: number, start: number): number[] {
  const first = grid.labelled ? start : range(start + 1).findIndex((column) => grid.at(row, column) !== EMPTY);
  const from = first < 0 ? start : first;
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
  const offered = new Set(numeric.slice(indexes.length));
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

import { FormatError, plural, quote } from "../format-error.ts";
import type { Reading } from "../reading.ts";
import { lineCounter, notANumber } from "../text/tokens.ts";
import { cellValue, type Dialect, splitCells } from "./dialect.ts";

/** Stands for a cell with nothing in it, as NaN stands for one with text. No number in a table is infinite. */
export const EMPTY = Number.POSITIVE_INFINITY;

/** Columns beside the one that is read also take memory; a table may have this many cells for each value allowed. */
const CELLS_PER_VALUE = 2;
const MOST_TITLE_LINES = 200;

/** A number, or a failed attempt at one: a row that starts so is data, never a title. */
const NUMBER_LIKE = /^(?:\(?[-+]*\.?\d[^\s_]*|[-+]?(?:nan|inf|infinity)|n\/a|#[A-Z].*)$/i;

/** The cells of a table as numbers. Their text is not kept, but found again when a message needs it. */
export class Grid {
  readonly dialect: Dialect;
  /** The cells of the rows above the first row of numbers. */
  readonly preamble: string[][] = [];
  /** Whether the rows begin with text. */
  readonly labelled: boolean;
  /** The most cells in a row. */
  columns = 0;

  private readonly cells: number[] = [];
  private readonly firstCells = [0];
  private readonly offsets: number[] = [];
  private readonly text: string;

  constructor(text: string, dialect: Dialect, reading: Reading) {
    this.text = text;
    this.dialect = dialect;
    this.labelled = !this.hasRowOfNumbers();
    let skipped = 0;
    let gap = 0;
    this.eachRow((cells, offset) => {
      if (cells.length === 0) gap++;
      else if (this.rows === 0 && this.preamble.length < MOST_TITLE_LINES && !this.isData(cells))
        this.preamble.push(cells);
      else {
        if (this.rows > 0) skipped += gap;
        gap = 0;
        reading.checkCount((this.cells.length + cells.length) / CELLS_PER_VALUE);
        this.add(cells, offset);
      }
      return true;
    });
    if (skipped > 0) reading.warn(`Passed over ${plural(skipped, "line")} without values between the rows.`);
  }

  get rows(): number {
    return this.offsets.length;
  }

  /** Without the empty cells at its end. */
  rowLength(row: number): number {
    return this.firstCells[row + 1] - this.firstCells[row];
  }

  at(row: number, column: number): number {
    return column < this.rowLength(row) ? this.cells[this.firstCells[row] + column] : EMPTY;
  }

  /** The number in a cell that must have one. */
  number(row: number, column: number): number {
    const value = this.at(row, column);
    if (Number.isFinite(value)) return value;
    const line = this.line(row);
    if (value === EMPTY) throw new FormatError(`The cell in column ${column + 1} is empty.`, { line });
    throw new FormatError(this.faultAt(row, column), { line });
  }

  /** Why a cell's text is no number. */
  faultAt(row: number, column: number): string {
    const text = this.texts(row)[column];
    if (!this.dialect.decimalComma || !/^[-+]?\d*\.\d+$/.test(text)) return notANumber({ text }).message;
    return `${quote(text)} has a point, where other numbers have a decimal comma.`;
  }

  texts(row: number): string[] {
    return splitCells(this.lineFrom(this.offsets[row]), this.dialect);
  }

  line(row: number): number {
    return lineCounter(this.text)(this.offsets[row]);
  }

  /** Whether the row ends with a comma, as the lines of an array's body do. */
  continues(row: number): boolean {
    return /[^,],$/.test(this.lineFrom(this.offsets[row]).trimEnd());
  }

  private add(cells: string[], offset: number): void {
    for (const cell of cells) this.cells.push(cell === "" ? EMPTY : cellValue(cell, this.dialect));
    this.firstCells.push(this.cells.length);
    this.offsets.push(offset);
    this.columns = Math.max(this.columns, cells.length);
  }

  private lineFrom(offset: number): string {
    const end = this.text.indexOf("\n", offset);
    return this.text.slice(offset, end < 0 ? undefined : end);
  }

  /** Visits each line until `visit` returns false. */
  private eachRow(visit: (cells: string[], offset: number) => boolean): void {
    for (let offset = 0; offset < this.text.length; ) {
      const line = this.lineFrom(offset);
      const cells = splitCells(line, this.dialect);
      while (cells.at(-1) === "") cells.pop();
      if (!visit(cells, offset)) return;
      offset += line.length + 1;
    }
  }

  private hasRowOfNumbers(): boolean {
    let found = false;
    let seen = 0;
    this.eachRow((cells) => {
      found = this.startsWithNumber(cells);
      return !found && (cells.length === 0 || ++seen < MOST_TITLE_LINES);
    });
    return found;
  }

  private isData(cells: string[]): boolean {
    if (!this.labelled) return this.startsWithNumber(cells);
    return NUMBER_LIKE.test(cells[cells.length - 1]) || cells.filter((cell) => this.isNumber(cell)).length > 1;
  }

  private startsWithNumber(cells: string[]): boolean {
    const [first = "", second] = cells.slice(cells.findIndex((cell) => cell !== ""));
    const isPandasHeader = cells[0] === "" && this.rows === 0 && first === "0" && this.text.startsWith(",0");
    // "101 taps" and "16-bit filter" are titles.
    const isTitle = this.dialect.separator === " " && /^\d+(?:-\w+)?$/.test(first) && /^\p{L}{2}/u.test(second ?? "");
    return (this.isNumber(first) || NUMBER_LIKE.test(first)) && !isTitle && !isPandasHeader;
  }

  private isNumber(cell: string): boolean {
    return !Number.isNaN(cellValue(cell, this.dialect));
  }
}

import { FormatError, quote } from "./format-error.ts";

export interface ReadOptions {
  /** Which column, row, channel or variable: its number, counted from 1, or its name. */
  column?: number | string;
  /** The bits of a word. It overrides what the file says. */
  width?: number;
  /** Whether the top bit of a word is its sign. */
  signed?: boolean;
  /** Only a hint, for bare words whose digits fit more than one radix. */
  fileName?: string;
}

/** What a reader learns beside the values. Each is present only where it applies. */
export interface Facts {
  /** The names that the `column` option can choose from, when there are several. */
  columns?: string[];
  /** The name of the column, row, channel or variable that was read. */
  column?: string;
  /** The bits of a word. */
  width?: number;
  /** Whether integer words were read as two's complement. */
  signed?: boolean;
  /** Where the file puts the binary point. The values are not scaled by it. */
  fractionBits?: number;
  /** In hertz. */
  sampleRate?: number;
}

export interface Limits {
  /** Of the file, and again of what it unpacks to. */
  bytes: number;
  values: number;
}

export type Values = number[] | Float64Array;

/** Fills one array, where `map` would take memory for two. */
export function valuesFrom(length: number, at: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = at(index);
  return values;
}

/** One sequence of numbers in a file. It is read only if chosen, so a fault in another does no harm. */
export interface Series {
  name: string;
  read(): Values;
  /** Read only when asked for by name or number, as an index column is. */
  aside?: boolean;
  /** Another way to read the whole file, which a column number one too high must not choose. */
  unnumbered?: boolean;
}

export interface Format<Content> {
  id: string;
  recognises(content: Content, options: ReadOptions): boolean;
  read(content: Content, reading: Reading): Values;
}

const NAMES_IN_A_MESSAGE = 12;

/** The state of reading one file: what the user asked for, and what has been learnt and assumed. */
export class Reading {
  readonly options: ReadOptions;
  readonly limits: Limits;
  readonly facts: Facts = {};
  readonly warnings = new Set<string>();
  /** Set by a reader that covers more than one format. */
  format?: string;
  /** One list of values, or a whole matrix row by row. */
  readonly wanted: "list" | "matrix";
  /** Of the matrix that was read. */
  rowLength?: number;

  constructor(options: ReadOptions, limits: Limits, wanted: Reading["wanted"] = "list") {
    this.wanted = wanted;
    this.options = options;
    this.limits = limits;
  }

  warn(assumption: string): void {
    this.warnings.add(assumption);
  }

  /** To be called before memory is taken for so many values. */
  checkCount(count: number, line?: number): void {
    if (count <= this.limits.values) return;
    throw new FormatError(`The file has more values than the limit of ${this.limits.values}.`, { line });
  }

  /** Reads the series that the `column` option names, else the only one on offer, else `fallback`, else asks. */
  choose(all: readonly Series[], fallback?: Series): Values {
    if (all.length === 0) throw new FormatError("The file holds no numbers.");
    const names = uniqueNames(all);
    const offered = all.flatMap((series, index) => (series.aside ? [] : [index]));
    const columns = offered.map((index) => names[index]);
    const ask = (cause: string) => {
      const menu = offered.slice(0, NAMES_IN_A_MESSAGE).map((index) => {
        return all[index].unnumbered ? quote(names[index]) : `${index + 1} ${quote(names[index])}`;
      });
      if (offered.length > menu.length) menu.push(`and ${offered.length - menu.length} more`);
      const message = `${cause} Choose ${this.wanted === "list" ? "a column" : "one"} by number or name: ${menu.join(", ")}.`;
      return new FormatError(message, { settledBy: "column", columns });
    };

    const wanted = this.options.column;
    let index = offered.length === 1 ? offered[0] : all.indexOf(fallback as Series);
    if (wanted !== undefined) index = findName(names, wanted);
    else if (index < 0)
      throw ask(`The file holds more than one ${this.wanted === "list" ? "set of values" : "matrix"}.`);
    if (all[index] === undefined || (all[index].unnumbered && /^\d+$/.test(String(wanted)))) {
      throw ask(`The file has no ${this.wanted === "list" ? "column" : "matrix"} ${quote(String(wanted))}.`);
    }

    if (columns.length > 1) this.facts.columns = columns;
    if (names[index] !== "") this.facts.column = names[index];
    return all[index].read();
  }
}

function uniqueNames(all: readonly Series[]): string[] {
  const seen = new Set<string>();
  return all.map(({ name }, index) => {
    const plain = name === "" && all.length > 1 ? `set ${index + 1}` : name;
    const unique = seen.has(plain) ? `${plain} (${index + 1})` : plain;
    seen.add(unique);
    return unique;
  });
}

function findName(names: string[], wanted: number | string): number {
  if (typeof wanted === "number") return wanted - 1;
  if (names.includes(wanted)) return names.indexOf(wanted);
  if (/^\d+$/.test(wanted)) return Number(wanted) - 1;
  return names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase());
}

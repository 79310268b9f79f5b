import { FormatError, plural, quote } from "./format-error.ts";
import { type Reading, type Series, type Values, valuesFrom } from "./reading.ts";

/** A named vector or matrix of a workspace or a source file. */
export interface Variable {
  name: string;
  rows: number;
  columns: number;
  at(row: number, column: number): number;
}

const NUMERATOR = /^(?:\w*_)?(?:b|num|numerator)(?:_\w*|\d+)?$/i;
const DENOMINATOR = /^(?:\w*_)?(?:a|den|denominator)(?:_\w*|\d+)?$/i;

export function recursiveFilter(evidence: string, line?: number): FormatError {
  return new FormatError(`This is a recursive (IIR) filter: ${evidence}. Only FIR filters can be read.`, { line });
}

export function complexValues(what: string, line?: number): FormatError {
  return new FormatError(`${what} is complex. Save the real and the imaginary parts as two real lists.`, { line });
}

/** A variable whose fault is reported only if it is chosen. */
export function unreadable(name: string, fault: FormatError): Variable {
  const at = () => {
    throw fault;
  };
  return { name, rows: 1, columns: 2, at };
}

/** The first row whose length is not the usual one. Of lengths that are equally common, the longest is taken as right. */
export function raggedRow(lengths: readonly number[]): { row: number; cause: string } | undefined {
  const tally = new Map<number, number>();
  for (const length of lengths) tally.set(length, (tally.get(length) ?? 0) + 1);
  if (tally.size < 2) return undefined;
  const [[usual]] = [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  const row = lengths.findIndex((length) => length !== usual);
  const found = `row ${row + 1} has ${plural(lengths[row], "value")}, but row ${lengths.indexOf(usual) + 1} has ${usual}`;
  return { row, cause: `The rows differ in length: ${found}.` };
}

/** The variable of rows of numbers. A `FormatError` from `parse` waits until the variable is chosen. */
export function fromRows(name: string, line: number, parse: () => number[][]): Variable {
  try {
    const rows = parse();
    const columns = rows[0]?.length ?? 0;
    const ragged = raggedRow(rows.map(({ length }) => length));
    if (ragged) throw new FormatError(ragged.cause, { line });
    return { name, rows: rows.length, columns, at: (row, column) => rows[row][column] };
  } catch (error) {
    if (error instanceof FormatError) return unreadable(name, error);
    throw error;
  }
}

/** Reads the chosen variable. Scalars, such as a length or a sample rate, are on offer only if there is nothing else. */
export function readVariable(variables: readonly Variable[], reading: Reading): Values {
  if (reading.wanted === "list" && reading.options.column === undefined) refuseRecursive(variables);
  const vectors = variables.filter((variable) => size(variable) > 1);
  const scalars = variables.filter((variable) => size(variable) === 1);
  const values = reading.choose([
    ...vectors.flatMap((variable) => seriesOf(variable, reading)),
    ...scalars.map((variable) => ({ ...seriesOf(variable, reading)[0], aside: vectors.length > 0 })),
  ]);
  if (variables.length > 1 && reading.options.column === undefined) {
    reading.warn(`Read ${quote(reading.facts.column ?? "")}; the file's other variables are not vectors.`);
  }
  return values;
}

/** An array's rows and columns, and any further dimensions. A lone one is a row, and past two those of 1 are left out. */
export function shapeOf(dimensions: readonly number[]): number[] {
  const kept = dimensions.length > 2 ? dimensions.filter((length) => length !== 1) : dimensions;
  return [1, 1, ...kept].slice(Math.min(2, kept.length));
}

function size({ rows, columns }: Variable): number {
  return rows * columns;
}

function refuseRecursive(variables: readonly Variable[]): void {
  const named = (pattern: RegExp) => variables.find((each) => size(each) > 1 && pattern.test(each.name.slice(0, 64)));
  const sections = named(/^sos$/i);
  if (sections) throw recursiveFilter(`${quote(sections.name)} holds second-order sections`);
  const denominator = named(NUMERATOR) && named(DENOMINATOR);
  if (!denominator) return;
  throw new FormatError(
    `This looks like a recursive (IIR) filter with the denominator ${quote(denominator.name)}, and only FIR filters ` +
      "can be read. If the variables are separate FIR filters, choose one as the column.",
    { settledBy: "column", columns: variables.filter((each) => size(each) > 1).map(({ name }) => name) },
  );
}

/** The sequences of a matrix run along its longer side. */
function seriesOf({ name, rows, columns, at }: Variable, reading: Reading): Series[] {
  if (reading.wanted === "matrix") {
    const read = () => {
      reading.checkCount(rows * columns);
      reading.rowLength = columns;
      return valuesFrom(rows * columns, (index) => at(Math.floor(index / columns), index % columns));
    };
    return [{ name, read }];
  }
  const byRow = columns > rows;
  const [count, length] = byRow ? [rows, columns] : [columns, rows];
  return Array.from({ length: count }, (_, which) => ({
    name: count === 1 ? name : `${name} ${byRow ? "row" : "column"} ${which + 1}`.trim(),
    read() {
      reading.checkCount(length);
      if (count > 1 && byRow) reading.warn(`Took each row of the ${rows} by ${columns} matrix as one set of values.`);
      return valuesFrom(length, (index) => (byRow ? at(which, index) : at(index, which)));
    },
  }));
}

import { FormatError, LIMITS, type MatrixOptions, type MatrixResult, matrix, readMatrix } from "@tapsmith/engine";
import { Command } from "commander";
import { column, count } from "../arguments.ts";
import { readBytes } from "../files.ts";
import { describeSearch, inFlagTerms, termsText, withSearchFlags } from "../graph-search.ts";
import { present, UsageError, warn } from "../terminal.ts";

type Rows = MatrixResult["rows"];

interface Options extends MatrixOptions {
  variable?: number | string;
  json?: boolean;
}

function readRows(path: string, variable: Options["variable"]): Rows {
  try {
    const { rows, warnings } = readMatrix(readBytes(path, LIMITS.coefficientFileBytes), variable);
    for (const warning of warnings) warn(`${path}: ${warning}`);
    return rows;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new UsageError(`${path}: ${error.message}${error.columns?.length ? " Use --variable." : ""}`);
  }
}

/** Nothing is rounded unless that was asked for. */
function checkWhole(path: string, rows: Rows): void {
  for (const [index, row] of rows.entries()) {
    const at = row.findIndex((entry) => !Number.isInteger(entry));
    if (at < 0) continue;
    const cause = `Row ${index + 1}, column ${at + 1} is ${row[at]}, which is not a whole number.`;
    throw new UsageError(`${path}: ${cause} Add --width to scale the entries to so many bits and round them.`);
  }
}

function describe(result: MatrixResult, given: Rows): string[] {
  const { graph, rows, fractionBits } = result;
  const names = Array.from({ length: graph.inputs + graph.nodes.length }, (_, id) =>
    id < graph.inputs ? `x${id}` : `n${id}`,
  );
  const outputs = graph.outputs.map((term, row) => [`y${row}`, `= ${term ? termsText([term], names) : 0}`] as const);
  const report = describeSearch(result, names, outputs);
  if (`${rows}` === `${given}`) return report;
  const width = Math.max(...rows.flat().map((entry) => `${entry}`.length));
  const table = rows.map((row) => row.map((entry) => `${entry}`.padStart(width)).join(" "));
  return [
    `The matrix as it is built${fractionBits === 0 ? "" : `, times 2^${fractionBits}`}:`,
    ...table,
    "",
    ...report,
  ];
}

export const matrixCommand = withSearchFlags(new Command("matrix"), "matrix")
  .description("an adder graph for a matrix, one row a line")
  .argument("<file>", "text, CSV, MATLAB, NumPy or C, or a .npy or .mat file; - is standard input")
  .option("--variable <name>", "the matrix to read, where the file holds several", column)
  .option("--width <bits>", "scale real entries by a power of two to fit this width, and round them", count)
  .option("--row-error <n>", "let the entries change to save adders, by this much in all along each row", count)
  .option("--column-error <n>", "the same down each column", count)
  .action(async (path: string, { json, variable, ...options }: Options) => {
    const rows = readRows(path, variable);
    if (options.width === undefined) checkWhole(path, rows);
    const result = await matrix(rows, options).catch(
      inFlagTerms(
        ([section, key]) => ({ matrix: path, coefficients: "--width", allowedError: `--${key}-error` })[section],
      ),
    );
    present(json, result, () => describe(result, rows));
  });

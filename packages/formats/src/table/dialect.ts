import { FormatError, quote } from "../format-error.ts";
import type { Reading } from "../reading.ts";
import { decimalValue, lineCounter } from "../text/tokens.ts";

/** How a table writes its cells. The separator " " stands for any run of blanks and tabs. */
export interface Dialect {
  separator: string;
  decimalComma: boolean;
}

const NUMBERS_ONLY = /^(?=[^\d\n]*\d)[-+\d.,;|"' \teE]+$/m;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(?:,\d{3}){1,5}(?:\.\d+)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}(?:(?:\.\d{3}){1,5},\d+|(?:\.\d{3}){2,5})$/;
const GROUPED_BY_GAPS = /^[+-]?[1-9]\d{0,2}(?:[ '’]\d{3}){1,5}(?:[.,]\d+)?$/;

export function detectDialect(text: string, reading: Reading): Dialect {
  // Titles and headers have punctuation of their own, so the rows of numbers decide.
  const start = NUMBERS_ONLY.exec(text)?.index ?? 0;
  const body = text.slice(start).trimEnd();
  const header = text.slice(0, start).trimEnd().split("\n").at(-1) ?? "";
  const separator = /^"?sep=([,;|\t])/.exec(text)?.[1] ?? separatorOf(body, header);

  const commasInCells = separator === "," ? /"[-+\d. ]*,\d[^"\n]*"/.test(body) : /\d,\d/.test(body);
  const decimalComma = commasInCells && commaIsDecimal(body, separator, lineCounter(text)(start));
  if (decimalComma) reading.warn("Read the commas in numbers as decimal marks.");
  return { separator, decimalComma };
}

function separatorOf(body: string, header: string): string {
  const bare = body.replace(/"[^"\n]*"/g, "0");
  if (bare.includes(";") && !/,[^,;\n]*,[^,;\n]*;/.test(bare.slice(0, 1000))) return ";";
  if (bare.includes("|")) return "|";
  if (/[^\s,]\t|\t\t\S/.test(bare) && !/\d +[-+.\d]|,\t/.test(bare)) return "\t";
  if (!bare.includes(",")) return /^[^\d\n]*,/.test(header) && !/\d[ \t]+[-+.\d]/.test(bare) ? "," : " ";
  return !/",|,"/.test(body) && onlyDecimalCommas(bare, header) ? " " : ",";
}

/** Tells "0,5" the number from "0,5" the two cells. */
function onlyDecimalCommas(body: string, header: string): boolean {
  if (/\.|,(?!\d)|(?<!\d),|,\d+,/.test(body)) return false;
  if (/-0,|,0\d|\d[ \t]+[-+\d]/.test(body)) return true;
  if (/\S,\S/.test(header) || !body.includes("\n")) return false;
  const hasWholeNumber = /^[ \t]*[-+]?\d+[ \t]*\n/m.test(body);
  const allBelowOne = !/^[ \t]*[-+]?[1-9]/m.test(body);
  const counts = /^\s*(?:0,\d+\s+1|1,\d+\s+2),/.test(body);
  return hasWholeNumber || allBelowOne || (header !== "" && !header.includes(",") && !counts);
}

/** Commas within cells mark decimals or thousands, and "1,234" alone does not say which. */
function commaIsDecimal(body: string, separator: string, firstLine: number): boolean {
  const lineAt = lineCounter(body, firstLine);
  const cells = separator === "," ? /"[^"\n]*"/g : /[^\s;|]+/g;
  let doubtful: RegExpExecArray | undefined;
  for (const match of body.matchAll(cells)) {
    const cell = match[0].replace(/^"|"$/g, "");
    if (!/^[-+\d.]+,\d/.test(cell)) continue;
    if (!GROUPED_BY_COMMAS.test(cell)) return true;
    if (/,.*[,.]/.test(cell)) return false;
    doubtful ??= match;
  }
  if (!doubtful || /\d\.\d/.test(body)) return false;
  throw new FormatError(
    `The comma in ${quote(doubtful[0].replaceAll('"', ""))} may mark decimals or thousands. ` +
      "Save the numbers with a decimal point and no thousands separator.",
    { line: lineAt(doubtful.index) },
  );
}

/** The cells of a line, trimmed and unquoted. */
export function splitCells(line: string, { separator }: Dialect): string[] {
  if (!line.includes('"')) {
    return separator === " " ? line.trim().split(/[ \t]+/) : line.split(separator).map((cell) => cell.trim());
  }
  const cells = [""];
  for (const [piece] of line.trim().matchAll(/"[^"]*"|\t| +|[^" \t,;|]+|./g)) {
    const parts = separator === " " ? piece.trim() === "" : piece === separator;
    if (parts) cells.push("");
    else cells[cells.length - 1] += piece;
  }
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^=?"(.*)"$/, "$1")
      .replaceAll('""', '"')
      .trim(),
  );
}

/** The number in a cell, or NaN. */
export function cellValue(cell: string, { decimalComma }: Dialect): number {
  const plain =
    decimalComma && cell.includes(".") ? Number.NaN : decimalValue(decimalComma ? cell.replace(",", ".") : cell);
  if (!Number.isNaN(plain)) return plain;
  const grouping = decimalComma ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS;
  if (!grouping.test(cell) && !GROUPED_BY_GAPS.test(cell)) return Number.NaN;
  return decimalValue(decimalComma ? cell.replace(/[. '’]/g, "").replace(",", ".") : cell.replace(/[, '’]/g, ""));
}

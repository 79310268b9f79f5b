import { FormatError } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { fromRows, readVariable } from "../variables.ts";
import { blankOut, checkStatedCount, lines, MAGNITUDE, type Passage, parseDecimals } from "./tokens.ts";

const NAME = /^([A-Za-z][\w.]*) ?=[ \t]*/;
const CAPTION = /^Columns? (\d+)(?: (?:through|and|to) (\d+))?:?$/;
const FACTOR = new RegExp(String.raw`^(${MAGNITUDE}) +\*$`);
const SIZE = /^\d+ ?[x×] ?\d+ .*(?:vector|matrix|array)$/;
const SIGNS = /^[ \t]*(?:Columns \d+ (?:through|and|to) \d+|[A-Za-z][\w.]* ?=[ \t]*$|[\d.]+e[+-]\d+ +\*[ \t]*$)/m;

/** A variable as it was printed: its name and the lines below it. */
interface Printout {
  name: string;
  line: number;
  body: Passage[];
}

/** What MATLAB and Octave print at their prompts. */
export const matlabConsole: Format<string> = {
  id: "matlab-console",
  recognises: (text) => SIGNS.test(text) || /^\s*[A-Za-z]\w* ?= *[-+.\d]+[ ,]+[-+.\d]/.test(text),

  read(text, reading) {
    const printouts: Printout[] = [];
    for (const { text: content, line } of lines(blankOut(text, /^(?:>>|octave:\d+>).*|%.*/gm))) {
      const [heading = "", name] = NAME.exec(content) ?? [];
      if (name || printouts.length === 0) printouts.push({ name: name ?? "", line, body: [] });
      const rest = content.slice(heading.length).replace(/;$/, "");
      if (rest !== "" && !SIZE.test(rest)) printouts[printouts.length - 1].body.push({ text: rest, line });
    }
    if (/\.\d{4}\b/.test(text) && !/\.\d{5}/.test(text)) {
      reading.warn('The console printed only four decimals. Use "format long" for all of them.');
    }
    const variables = printouts.map((each) => fromRows(each.name, each.line, () => parseRows(each, reading)));
    return readVariable(variables, reading);
  },
};

/** A wide matrix is printed in blocks of columns, each under a caption. */
function parseRows({ body }: Printout, reading: Reading): number[][] {
  const rows: number[][] = [];
  let exponent = 0;
  let row = 0;
  let lastColumn: number | undefined;
  for (const passage of body) {
    const { text, line } = passage;
    const caption = CAPTION.exec(text);
    const factor = FACTOR.exec(text)?.[1];
    if (caption) {
      const expected = (rows[0]?.length ?? 0) + 1;
      if (Number(caption[1]) !== expected) throw new FormatError(`Column ${expected} should come next.`, { line });
      lastColumn = Number(caption[2] ?? caption[1]);
      row = 0;
    } else if (factor) {
      exponent = Math.round(Math.log10(Number(factor)));
      if (Number(`1e${exponent}`) !== Number(factor)) throw new FormatError("The factor is no power of ten.", { line });
      reading.warn(`Applied the common factor ${factor}.`);
    } else {
      rows[row] ??= [];
      for (const value of parseDecimals(passage)) rows[row].push(shiftPoint(value, exponent));
      checkStatedCount(lastColumn, rows[row++].length, line);
    }
  }
  const isWrapped =
    reading.wanted === "list" && rows.some((each) => each.length !== rows[0].length) && lastColumn === undefined;
  if (isWrapped) reading.warn("Read the lines as one list, row by row.");
  return isWrapped ? [rows.flat()] : rows;
}

/** Multiplies by a power of ten in decimal, so that 1.6384 under 1.0e+04 is exactly 16384. */
function shiftPoint(value: number, exponent: number): number {
  const [digits, own] = value.toExponential().split("e");
  return Number(`${digits}e${Number(own) + exponent}`);
}

import { FormatError, quote } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { fromRows, raggedRow, readVariable, type Variable } from "../variables.ts";
import { findLists, type List, listRows } from "./lists.ts";
import { abridged, blankOut, MAGNITUDE, type Passage, parseDecimal, tokens } from "./tokens.ts";

const COMMENT = /^%\{[\s\S]*?(?:^%\}|$(?![\s\S]))|(?:[%#]|\/\/).*/gm;

/** A bracket that opens a list, not an index or a unit; or the parenthesis of a tuple. */
const OPENING = /(?:^|[=(:*,])[ \t]*\[|=[ \t]*\((?=\s*[-+.\d][-+.\de]*\s*,)/gm;

const FACTOR = String.raw`\(?-?${MAGNITUDE}(?: ?(?:\^|\*\*) ?\(?-?\d+\)?)?\)?`;
const CONVERSION = String.raw`(?:\w+\.)?(?:(?:as)?array|matrix|tensor|double|single|u?int\d+|float\d+)\(\s*`;
const BEFORE = new RegExp(String.raw`(?:^|[=:;{\n])[ \t]*(?:(${FACTOR}) *\.?\* *)?(?:${CONVERSION})?$`);
const AFTER = new RegExp(
  String.raw`^(?:,\s*dtype ?= ?[\w.'"<>]+)?(?:\s*\))?(\.?'|\.T)?[ \t]*(?:\.?([*/]) *(${FACTOR}))?[ \t]*(?:[;,}\n]|$)`,
);
const NAME = /(\w+)["']?\s*(?::[\w .[\]]*)?(?:=|:)[^=:;\n]*$/;

/** NumPy shortens a long array to three values at each end. */
const ABRIDGED = /^\s*(?:[-+.\de]+\s+){3}\.\.\.(?:\s+[-+.\de]+){3}\s*$/;

/** Lists in square brackets: MATLAB vectors, Python and JSON lists, and what NumPy prints. */
export const vector: Format<string> = {
  id: "numpy",
  recognises: (text) => /[[(]/.test(text) && numberLists(text).length > 0,

  read(text, reading) {
    const isMatlab = /^[ \t]*%|\]'?;|(?:;|\.\.\.)[ \t]*$/m.test(text);
    if (isMatlab) reading.format = "matlab";
    if (!isMatlab && /\.\d{8}\b/.test(text) && !/\.\d{9}/.test(text)) {
      reading.warn("NumPy prints only eight decimals. Use numpy.save for all of them.");
    }
    const variables = numberLists(text).map((list) => variableOf(list, isMatlab, reading));
    return readVariable(variables, reading);
  },
};

function numberLists(text: string): List[] {
  const code = blankOut(text, COMMENT).replace(/^(?:>>>?|(?:In |Out)\[\d+\]:)/gm, "");
  const lists = findLists(code, OPENING).filter(({ body }) => /^[\s[(]*(?:\.\.\.|[-+.\d]|np\.)/.test(body.text));
  // "[0] 12" numbers a row of a table.
  return lists.filter(({ body, after }) => !(/^\d+$/.test(body.text) && /^[ \t]*[-=:,\d]/.test(after)));
}

function variableOf({ before, body, after }: List, isMatlab: boolean, reading: Reading): Variable {
  const name = NAME.exec(before.trimEnd())?.[1] ?? "";
  return fromRows(name, body.line, () => {
    if (name === "" && ABRIDGED.test(body.text)) throw abridged(body.line);
    const rows = listRows(elements(reading.wanted === "matrix" ? withRowEnds(body) : body), parseElement);
    const [prefix, suffix] = [BEFORE.exec(before), AFTER.exec(after)];
    if (!prefix || !suffix) {
      const cause = "This list is part of an expression, which is not evaluated. Print its result and use that.";
      throw new FormatError(cause, { line: body.line });
    }
    if (isMatlab && rows.length === 1 && rows[0].length > 2 && hasBareRows(body.text)) {
      reading.warn("Read the lines in the brackets as one list, row by row.");
    }
    if (goesOn(name, after)) reading.warn("Read only the list itself: what follows it was not evaluated.");
    const [lead, operator, trail] = [prefix[1], suffix[2], suffix[3]];
    const factor = factorOf(lead) * (operator === "*" ? factorOf(trail) : 1);
    const divisor = operator === "/" ? factorOf(trail) : 1;
    if (lead || trail) reading.warn(`Applied the common factor ${factor / divisor} of ${quote(name || "the list")}.`);
    const scaled = rows.map((row) => row.map((value) => (value * factor) / divisor));
    const isTransposed = suffix[1] && reading.wanted === "matrix" && !raggedRow(rows.map(({ length }) => length));
    return isTransposed ? scaled[0].map((_, column) => scaled.map((row) => row[column])) : scaled;
  });
}

/** With no inner brackets, a row ends with its line unless dots continue it. */
function withRowEnds({ text, line }: Passage): Passage {
  return { text: text.includes("[") ? text : text.replace(/^(?!.*\.\.\.).*(?=\n)/gm, "$&;"), line };
}

/** Removes MATLAB's continuation marks and NumPy's scalar types. Dots with values after them stand for lost ones. */
function elements(body: Passage): Passage {
  for (const { line } of tokens(body, /\.\.\.[ \t]*[-+,.\d]/g)) throw abridged(line);
  const text = blankOut(body.text, /\.\.\..*/g).replace(/\b(?:np|numpy)\.\w{1,12}\(([^()]*)\)/g, "$1");
  return { text, line: body.line };
}

function parseElement(element: Passage): number {
  const [, minus, digits] = /^(-?)(0x[\da-f]{1,13})$/i.exec(element.text) ?? [];
  return digits ? Number(digits) * (minus ? -1 : 1) : parseDecimal(element);
}

/** Whether loose numbers follow the list, or a statement that changes it. */
function goesOn(name: string, after: string): boolean {
  const assignments = after.matchAll(/\b(\w+)(?:[([][^=\n]*)? *[-+*/]?=(?!=)/g);
  return /^[ \t]*[-+.]?\d/m.test(after) || [...assignments].some(([, target]) => target === name);
}

/** Several values on each of several lines, with nothing that continues a line. */
function hasBareRows(list: string): boolean {
  return /\d[ \t,]+[-+.\d]/.test(list) && /\d[ \t]*\n\s*[-+.\d]/.test(list);
}

/** The value of `4`, `2^15` or `(2**-3)`. */
function factorOf(text = "1"): number {
  const [base, exponent = 1] = text
    .replace(/[() ]/g, "")
    .split(/\^|\*\*/)
    .map(Number);
  return Math.sign(base) * Math.abs(base) ** exponent;
}

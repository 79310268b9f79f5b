import type { Format, Reading } from "../reading.ts";
import { fromRows, raggedRow, readVariable, type Variable } from "../variables.ts";
import { parseWord, wordDecoder } from "../words.ts";
import { findLists, type List, listRows } from "./lists.ts";
import { blankOut, checkStatedCount, type Passage, parseDecimal, statedNumber, withoutCComments } from "./tokens.ts";

const OPENING = /(?:=\s*(?:new \w+\[\w*\]\s*|')?|^\s*|> ?\w+\s*)\{/g;
const CONSTANT = /(?:#define[ \t]+(\w+)[ \t]+|\b(\w+) ?= ?)\(?(\d+)[uUlL]*\)?[ \t]*(?:;|$)/gm;
const CAST = /\((?:(?:un)?signed )?(?:\w+_[tT]|float|double|int|short|long|char)\)/g;
const VERILOG_LITERAL = /^(-?)([1-9]\d?)'s?([bdh])(\w+)$/i;

interface Declaration {
  name: string;
  /** The number of elements, if every dimension is known. */
  size?: number;
  /** The last of two dimensions. */
  rowLength?: number;
  /** Of an integer type that fixes it. */
  width?: number;
  unsigned: boolean;
}

/** Arrays in C and its relatives, among them the headers of MATLAB and of TFilter. */
export const cArray: Format<string> = {
  id: "c-header",
  recognises: (text) => text.includes("{") && initialisers(withoutCComments(text)).length > 0,

  read(text, reading) {
    const code = withoutCComments(text);
    const constants = new Map(Array.from(code.matchAll(CONSTANT), (match) => [match[1] ?? match[2], Number(match[3])]));
    const arrays = initialisers(code).map((list) => ({ list, ...declarationOf(list.before, constants) }));
    // `= {0}` clears a buffer.
    const tables = arrays.filter(
      ({ list, size }) => list.body.text.trim() !== "0" || size === 1 || arrays.length === 1,
    );
    const variables = tables.map(({ list, ...declaration }) => variableOf(list.body, declaration, reading));
    const sampleRate = statedNumber(text, /sampling frequency: *([\d.]+) *Hz/i);
    if (sampleRate) reading.facts.sampleRate = sampleRate;
    return readVariable(variables, reading);
  },
};

function initialisers(code: string): List[] {
  return findLists(code, OPENING).filter(({ body }) => /\d/.test(body.text) && !/^\s*["']/.test(body.text));
}

function declarationOf(before: string, constants: Map<string, number>): Declaration {
  const statement =
    blankOut(before, /^[ \t]*#.*/gm)
      .split(/[;{}]/)
      .at(-1) ?? "";
  const [, name = "", brackets = ""] =
    /(\w+)\s*((?:\[[^\]]*\]\s*)*)(?:PROGMEM\s*|__attribute__.*)?(?:=[^=]*)?$/.exec(statement) ?? [];
  const dimensions = Array.from(brackets.matchAll(/\[([^\]]*)\]/g), ([, dimension]) =>
    /^\d+$/.test(dimension.trim()) ? Number(dimension) : (constants.get(dimension.trim()) ?? Number.NaN),
  );
  const size = dimensions.reduce((product, dimension) => product * dimension, 1);
  return {
    name,
    size: dimensions.length === 0 || Number.isNaN(size) ? undefined : size,
    rowLength: dimensions.length === 2 ? dimensions[1] : undefined,
    width: typeWidth(statement),
    unsigned: /\b(?:unsigned|uint\d+_t|u\d+)\b/i.test(statement),
  };
}

function typeWidth(statement: string): number | undefined {
  const fractionBits = statedNumber(statement, /\bq(7|15|31)_t\b/);
  if (fractionBits !== undefined) return fractionBits + 1;
  if (/\bshort\b/.test(statement)) return 16;
  if (/\bchar\b/.test(statement)) return 8;
  return statedNumber(statement, /\b(?:u?int|[su])(8|16|32|64)(?:_t)?\b/i);
}

/** Only the array that is chosen may report its width, so words are decoded as its elements are fetched. */
function variableOf(body: Passage, declaration: Declaration, reading: Reading): Variable {
  const { name, size, rowLength, width, unsigned } = declaration;
  const literals = fromRows(name, body.line, () => {
    const rows = listRows({ ...body, text: blankOut(body.text, CAST) }, parseLiteral);
    if (reading.wanted === "matrix" && raggedRow(rows.map(({ length }) => length))) return rows;
    checkStatedCount(size, rows.flat().length, body.line);
    if (reading.wanted === "list" || rows.length > 1 || !rowLength) return rows;
    // C lets the inner braces be left out.
    const count = Math.ceil(rows[0].length / rowLength);
    return Array.from({ length: count }, (_, row) => rows[0].slice(row * rowLength, (row + 1) * rowLength));
  });
  if (width === undefined) return literals;

  const signed = !unsigned || /0x/i.test(body.text);
  let decode: ReturnType<typeof wordDecoder> | undefined;
  const at = (row: number, column: number) => {
    const literal = literals.at(row, column);
    if (!Number.isInteger(literal)) {
      reading.warn("The array has an integer type, but its fractions were kept.");
      return literal;
    }
    decode ??= wordDecoder(reading, width, signed);
    const value = decode(BigInt(literal), { text: String(literal), line: body.line });
    if (value !== literal) reading.warn(`Read the words as ${reading.facts.width}-bit two's complement.`);
    else if (!signed && reading.options.signed === undefined)
      reading.warn("Read the words as unsigned, like their type.");
    return value;
  };
  return { ...literals, at };
}

function parseLiteral({ text, line }: Passage): number {
  const [, minus, width, base, digits] = VERILOG_LITERAL.exec(text) ?? [];
  if (base) {
    const radix = /h/i.test(base) ? 16 : 2;
    const word = /d/i.test(base) && /^\d+$/.test(digits) ? BigInt(digits) : parseWord({ text: digits, line }, radix);
    return Number(BigInt.asIntN(Number(width), minus ? -word : word));
  }
  const [, sign, magnitude] = /^([+-]?)(0x[\da-f]{1,13}|0b[01]{1,53}|0[0-7]{1,17})[ul]{0,3}$/i.exec(text) ?? [];
  if (magnitude) return (sign === "-" ? -1 : 1) * Number(magnitude.replace(/^0(?=\d)/, "0o"));
  return parseDecimal({ text: text.replace(/(?<=[\d.])(?:f|[ul]{1,3})$/i, ""), line });
}

import { FormatError, quote } from "../format-error.ts";
import { complexValues } from "../variables.ts";

export interface Token {
  text: string;
  line?: number;
}

/** A stretch of the file, and the line on which it starts. */
export interface Passage {
  text: string;
  line: number;
}

/** The source of a pattern for a decimal number without its sign. */
export const MAGNITUDE = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

const DECIMAL = new RegExp(`^[+-]?${MAGNITUDE}$`);
const COMPLEX = new RegExp(String.raw`^\(?[+-]?(?:${MAGNITUDE} ?[+-] ?)?${MAGNITUDE}[ij]\)?$`);
const FULL_WIDTH_OFFSET = 0xfee0;

/** Gives every line a line feed, replaces the look-alikes that keyboards leave, and drops a paste's code fences. */
export function normalise(text: string): string {
  return text
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/[\f\v\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]|\cZ\n?$/g, "")
    .replace(/^```\w*[ \t]*$/gm, "");
}

/** Replaces each match by a blank and its line feeds, so that lines keep their numbers. */
export function blankOut(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => ` ${match.replace(/[^\n]+/g, "")}`);
}

/** Blanks out the comments of C and Verilog. */
export function withoutCComments(text: string): string {
  return text.replace(/\/\/.*|\/\*[\s\S]*?(\*\/|$)/g, (comment, end: string | undefined, offset: number) => {
    if (end === "") throw new FormatError("This comment is never closed.", { line: lineCounter(text)(offset) });
    return blankOut(comment, /.+/gs);
  });
}

/** Returns a function from offsets, which must not decrease, to line numbers. */
export function lineCounter(text: string, firstLine = 1): (offset: number) => number {
  let line = firstLine;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    return line;
  };
}

/** The matches of a global pattern; by default, whatever stands between blanks and commas. */
export function* tokens({ text, line }: Passage, pattern = /[^\s,]+/g): Generator<Passage> {
  const lineAt = lineCounter(text, line);
  for (const match of text.matchAll(pattern)) yield { text: match[0], line: lineAt(match.index) };
}

/** The lines that are not blank, trimmed. */
export function lines(text: string): Generator<Passage> {
  return tokens({ text, line: 1 }, /\S(?:.*\S)?/g);
}

/** Cuts a text at each match of a global pattern: every heading comes with the passage up to the next. */
export function sections(text: string, heading: RegExp): { heading: string[]; body: Passage }[] {
  const lineAt = lineCounter(text);
  return [...text.matchAll(heading)].map((match, index, all) => {
    const start = match.index + match[0].length;
    return { heading: [...match], body: { text: text.slice(start, all[index + 1]?.index), line: lineAt(start) } };
  });
}

/** Refuses two commas with nothing between them, where a value has gone missing. */
export function refuseGaps(list: Passage): void {
  for (const { line } of tokens(list, /,\s*,/g)) {
    throw new FormatError("A value is missing between two commas.", { line });
  }
}

/** The value of a decimal number, or NaN. */
export function decimalValue(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

export function isDecimal(text: string): boolean {
  return !Number.isNaN(decimalValue(text));
}

export function parseDecimal(token: Token): number {
  const value = decimalValue(token.text);
  if (Number.isNaN(value)) throw notANumber(token);
  return value;
}

export function notANumber({ text, line }: Token): FormatError {
  if (COMPLEX.test(text)) return complexValues(quote(text), line);
  if (/^(?:\.\.\.|…)$/.test(text)) return abridged(line);
  const finite = DECIMAL.test(text) || /^[+-]?(?:nan|inf)/i.test(text) ? "finite " : "";
  return new FormatError(`${quote(text)} is not a ${finite}number.`, { line });
}

export function abridged(line?: number): FormatError {
  const cause = 'The list was shortened with "...", so values are missing. Save all of it, as numpy.savetxt does.';
  return new FormatError(cause, { line });
}

/** Parses a list of decimals. A complex number printed with blanks, `1 + 2i`, is refused as what it is. */
export function parseDecimals(list: Passage): number[] {
  refuseGaps(list);
  return Array.from(tokens(list, /[+-] [\d.]+[ij]\b|[^\s,]+/g), ({ text, line }) =>
    parseDecimal({ text: text.replace(" ", ""), line }),
  );
}

/** Holds a file to the count that it states, which shows when it was cut short. */
export function checkStatedCount(stated: number | undefined, found: number, line?: number): void {
  if (stated === undefined || stated === found) return;
  throw new FormatError(`The file states a length of ${stated} but lists ${found}.`, { line });
}

/** The number in the first group of a pattern, if the text has it. */
export function statedNumber(text: string, pattern: RegExp): number | undefined {
  const value = decimalValue(pattern.exec(text)?.[1] ?? "");
  return Number.isNaN(value) ? undefined : value;
}

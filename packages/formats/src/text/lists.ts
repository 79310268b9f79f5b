import { FormatError } from "../format-error.ts";
import { lineCounter, type Passage, refuseGaps, tokens } from "./tokens.ts";

/** How much of the text on either side of a list is looked at. */
const CONTEXT = 200;

/** A bracketed list in source code, with the code around it. */
export interface List {
  before: string;
  body: Passage;
  after: string;
}

/** Finds the outermost lists. `opening` is a global pattern whose matches end with the opening bracket. */
export function findLists(text: string, opening: RegExp): List[] {
  const lists: List[] = [];
  const lineAt = lineCounter(text);
  let end = 0;
  for (const match of text.matchAll(opening)) {
    const start = match.index + match[0].length;
    if (start <= end) continue;
    const line = lineAt(start);
    const before = text.slice(Math.max(end, start - CONTEXT), start - 1);
    end = afterClosing(text, start, line);
    lists.push({ before, body: { text: text.slice(start, end - 1), line }, after: text.slice(end, end + CONTEXT) });
  }
  return lists;
}

function afterClosing(text: string, start: number, line: number): number {
  const brackets = /([[{(])|[\]})]/g;
  brackets.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const bracket = brackets.exec(text);
    if (!bracket) throw new FormatError("This list is never closed, so the file may have been cut short.", { line });
    depth += bracket[1] ? 1 : -1;
  }
  return brackets.lastIndex;
}

/** The elements of a list, in rows that inner lists or semicolons mark. */
export function listRows(body: Passage, parse: (element: Passage) => number): number[][] {
  refuseGaps(body);
  const rows: number[][] = [[]];
  for (const token of tokens(body, /[\]};]|[+-] [\d.]+[ij]\b|[^\s,;[\]{}]+/g)) {
    if (/^[\]};]$/.test(token.text)) rows.push([]);
    else rows[rows.length - 1].push(parse({ text: token.text.replace(" ", ""), line: token.line }));
  }
  return rows.filter((row) => row.length > 0);
}

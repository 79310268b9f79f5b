import type { FieldPath } from "@tapsmith/dsp";
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { DesignError } from "./problems.ts";

const MAX_CHARACTERS = 8_000_000;
const LINE_WIDTH = 110;
/** As around a design that was copied from a wiki or a chat. The line itself stays, to keep the numbering. */
const CODE_FENCE = /^[ \t]*```\w*[ \t]*$/gm;

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'Keys and text need straight double quotes ("), and numbers are written like 48000 or 0.5',
  InvalidNumberFormat: "Numbers are written like 48000, 0.5 or 1e-3",
  UnexpectedEndOfNumber: "Numbers are written like 48000, 0.5 or 1e-3",
  PropertyNameExpected: "A key in double quotes is missing",
  ValueExpected: "A value is missing",
  ColonExpected: "A colon is missing",
  CommaExpected: "A comma is missing",
  CloseBraceExpected: "A closing } is missing",
  CloseBracketExpected: "A closing ] is missing",
  EndOfFileExpected: "Remove what follows the design's closing }",
  UnexpectedEndOfString: 'A closing " is missing',
  InvalidEscapeCharacter: "Write a backslash in text twice, and save the file as UTF-8 if its letters look garbled",
  UnexpectedEndOfComment: "A closing */ is missing",
};

/** Where a field stands in a design's text: its value, or the key of the nearest section that is written. */
export function spanOfField(text: string, path: FieldPath): { start: number; end: number } {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  for (let length = path.length; tree && length > 0; length--) {
    const found = findNodeAtLocation(tree, path.slice(0, length));
    const node = found?.children && found.parent?.type === "property" ? found.parent.children?.[0] : found;
    if (node) return { start: node.offset, end: node.offset + node.length };
  }
  return { start: 0, end: 1 };
}

/** Reads JSON as people write it, comments and trailing commas included, but refuses a key that is given twice. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\uFEFF/, "").replace(CODE_FENCE, "");
  const fail = (offset: number, message: string): never => {
    throw new DesignError([{ path: [], message, line: text.slice(0, offset).split(/\r\n?|\n/).length }]);
  };
  if (text.trim() === "") fail(0, "The design file is empty.");
  if (text.length > MAX_CHARACTERS) fail(0, `A design file holds at most ${MAX_CHARACTERS / 1e6} million characters.`);

  const toValue = ({ type, value, children = [] }: Node): unknown => {
    if (type === "array") return children.map(toValue);
    if (type !== "object") return value;
    const entries = new Map<string, unknown>();
    for (const { offset, children: [key, member] = [] } of children) {
      if (entries.has(key.value)) fail(offset, `The key "${key.value}" is given twice. Remove one.`);
      entries.set(key.value, toValue(member));
    }
    return Object.fromEntries(entries);
  };

  try {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    for (const { error, offset } of errors) {
      const near = text.slice(offset, offset + 20).split(/[\r\n]/)[0];
      const cause = /^[+-]?(nan|inf)/i.test(near)
        ? "A number must be finite"
        : (CAUSES[printParseErrorCode(error)] ?? "This character is not allowed here");
      fail(offset, `This is not valid JSON ${near ? `near ${JSON.stringify(near)}` : "at its end"}. ${cause}.`);
    }
    return tree && toValue(tree);
  } catch (error) {
    if (error instanceof RangeError) fail(0, "The brackets are nested too deeply for a design file.");
    throw error;
  }
}

/** JSON for people and for version control: what fits on a line stays on one. Huge integers become decimal strings. */
export function printJson(value: unknown): string {
  return `${print(value, "")}\n`;
}

function print(value: unknown, margin: string): string {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? `${value}` : `"${value}"`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const inner = `${margin}  `;
  const isList = Array.isArray(value);
  const members = isList
    ? value.map((member) => print(member, inner))
    : Object.entries(value).flatMap(([key, member]) =>
        member === undefined ? [] : [`${JSON.stringify(key)}: ${print(member, inner)}`],
      );
  const line = isList ? `[${members.join(", ")}]` : members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  if (margin !== "" && inner.length + line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  const rows = isList && value.every((member) => typeof member !== "object") ? fillLines(members, inner) : members;
  return `${isList ? "[" : "{"}\n${rows.map((row) => inner + row).join(",\n")}\n${margin}${isList ? "]" : "}"}`;
}

/** Joins items with commas into lines of a comfortable width. */
export function fillLines(items: readonly (string | number | bigint)[], margin = "    "): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)}, ${item}`;
    if (lines.length > 0 && margin.length + longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(`${item}`);
  }
  return lines;
}

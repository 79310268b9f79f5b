import type { FieldPath } from "@tapsmith/dsp";
import { largerThan } from "@tapsmith/formats";
import { findNodeAtLocation, type JSONVisitor, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "./limits.ts";
import { DesignError, refuse, showValue } from "./problems.ts";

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

/** A list or a group of keys whose end has not been read yet. */
interface Open {
  readonly values: unknown[];
  readonly keys?: Set<string>;
}

/** Reads JSON as people write it, comments and trailing commas included, but refuses a key that is given twice. */
export function parseJson(source: string): unknown {
  if (source.length > LIMITS.designBytes) refuse([], `The design file ${largerThan(LIMITS.designBytes)}.`);
  const text = source.replace(/^\uFEFF/, "").replace(CODE_FENCE, "");
  const fail = (offset: number, message: string): never => {
    throw new DesignError([{ path: [], message, line: text.slice(0, offset).split(/\r\n?|\n/).length }]);
  };
  if (text.trim() === "") fail(0, "The design file is empty.");

  const outer: Open[] = [];
  let open: Open = { values: [] };
  let count = 0;
  const add = (value: unknown, offset: number) => {
    if (open.values.push(value) > LIMITS.listEntries) fail(offset, `A list has at most ${LIMITS.listEntries} entries.`);
    if (++count > LIMITS.designValues) fail(offset, `A design file holds at most ${LIMITS.designValues} values.`);
  };
  const begin = (offset: number, keys?: Set<string>) => {
    if (outer.push(open) > LIMITS.nesting)
      fail(offset, `The brackets are nested too deeply: the limit is ${LIMITS.nesting}.`);
    open = { values: [], keys };
  };
  const end = (offset: number) => {
    const { values, keys } = open;
    open = outer.pop() ?? open;
    add(keys ? Object.fromEntries(Array.from(keys, (key, index) => [key, values[index]])) : values, offset);
  };
  const visitor: JSONVisitor = {
    onArrayBegin: (offset) => begin(offset),
    onObjectBegin: (offset) => begin(offset, new Set()),
    onArrayEnd: end,
    onObjectEnd: end,
    onLiteralValue: add,
    onObjectProperty(key, offset) {
      if (open.keys?.has(key)) fail(offset, `The key ${showValue(key)} is given twice. Remove one.`);
      open.keys?.add(key);
    },
    onError(error, offset) {
      const near = text.slice(offset, offset + 20).split(/[\r\n]/)[0];
      const cause = /^[+-]?(nan|inf)/i.test(near)
        ? "A number must be finite"
        : (CAUSES[printParseErrorCode(error)] ?? "This character is not allowed here");
      fail(offset, `This is not valid JSON ${near ? `near ${JSON.stringify(near)}` : "at its end"}. ${cause}.`);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return open.values[0];
}

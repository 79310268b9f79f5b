import type { FieldPath, Mend } from "@tapsmith/dsp";
import type { z } from "zod";
import { nearestWord } from "./nearest.ts";
import { formatPath, type Problem, showValue } from "./problems.ts";
import { type DesignKind, describeField } from "./schema.ts";

export const MOST_PROBLEMS = 20;

const EXPECTED: Record<string, string> = {
  int: "a whole number",
  integer: "a whole number",
  number: "a number",
  string: "text in double quotes",
  boolean: "true or false",
  array: "a list in [ ]",
  tuple: "a list in [ ]",
  object: "a group of keys in { }",
  record: "a group of keys in { }",
};

function setTo(path: FieldPath, value: number | string): Mend[] {
  return [{ label: `Use ${value}`, path, value }];
}

export function unknownChoice(path: FieldPath, given: unknown, choices: readonly unknown[]): Problem {
  const meant = nearestWord(String(given), choices.map(String));
  const found = given === undefined ? "This is missing." : `${showValue(given)} is not known here.`;
  const message = `${found} Choose ${choices.length > 1 ? "one of " : ""}${choices.map(showValue).join(", ")}.`;
  return { path, message, mends: meant && typeof choices[0] === "string" ? setTo(path, meant) : [] };
}

function unknownKey(kind: DesignKind, parent: FieldPath, key: string): Problem {
  const keysAt = (path: FieldPath) => {
    const field = describeField(kind, path);
    return [field, ...(field.anyOf ?? [])].flatMap(({ properties = {} }) => Object.keys(properties));
  };
  const known = keysAt(parent).filter((each) => each !== "$schema");
  const homes = [[], ...keysAt([]).map((section) => [section])].filter((path) => keysAt(path).includes(key));
  const meant = nearestWord(key, known);
  const advice = meant
    ? `Did you mean "${meant}"?`
    : homes.length > 0
      ? `It belongs in ${homes.map((path) => formatPath(path) || "the top level").join(" or ")}.`
      : `The keys here are ${known.join(", ")}.`;
  return { path: [...parent, key], message: `${showValue(key)} is not a known key. ${advice}` };
}

function outOfRange(path: FieldPath, issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): Problem {
  const [relation, bound] =
    issue.code === "too_big"
      ? ["at most", Number(issue.maximum)]
      : [issue.inclusive ? "at least" : "more than", Number(issue.minimum)];
  if (typeof issue.input !== "number") {
    const [count, unit] = Array.isArray(issue.input)
      ? [issue.input.length, "entries"]
      : [String(issue.input).length, "characters"];
    return { path, message: `There are ${count} ${unit}; there must be ${relation} ${bound}.` };
  }
  const mends = issue.inclusive ? setTo(path, bound) : issue.input < 0 ? setTo(path, -issue.input) : [];
  return { path, message: `This is ${issue.input}, but must be ${relation} ${bound}.`, mends };
}

/** Where a field may be a group of keys or a name among other things, and is one, the faults are those of that choice. */
export function withinUnions(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  const isGroup = (faults: z.core.$ZodIssue[]) =>
    faults.every(({ path, code }) => path.length > 0 || code === "unrecognized_keys");
  const isName = ([fault]: z.core.$ZodIssue[]) =>
    typeof issue.input === "string" && fault.code === "invalid_value" && fault.values.length > 1;
  const faults =
    issue.code === "invalid_union" ? issue.errors.find((each) => isGroup(each) || isName(each)) : undefined;
  return faults?.map((fault) => ({ ...fault, path: [...issue.path, ...fault.path] })) ?? [issue];
}

/** Zod's finding in the designer's terms. */
export function explainIssue(kind: DesignKind, issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.filter((key) => typeof key !== "symbol");
  const { input } = issue;
  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.slice(0, MOST_PROBLEMS).map((key) => unknownKey(kind, path, key));
    case "invalid_value":
      return [unknownChoice(path, input, issue.values)];
    case "too_big":
    case "too_small":
      return [outOfRange(path, issue)];
    case "invalid_type": {
      const expected = EXPECTED[issue.expected] ?? issue.expected;
      if (input === undefined) return [{ path, message: `This is missing. It must be ${expected}.` }];
      const quoted = typeof input === "string" && input.trim() !== "" && Number.isFinite(Number(input));
      const mends = quoted && expected.endsWith("number") ? setTo(path, Number(input)) : [];
      return [{ path, message: `This must be ${expected}, not ${showValue(input)}.`, mends }];
    }
    case "invalid_union": {
      const found = input === undefined ? "This is missing." : `${showValue(input)} is not allowed.`;
      return [{ path, message: `${found} ${describeField(kind, path).description ?? ""}` }];
    }
    default:
      return [{ path, message: issue.message }];
  }
}

/** Whether a file with this issue still has the shape that the forms rely on, so that they can show the fault. */
export function keepsShape(issue: z.core.$ZodIssue): boolean {
  if (issue.code === "invalid_type" || issue.code === "invalid_union") {
    return typeof issue.input === "number" && (issue.code === "invalid_union" || issue.expected === "int");
  }
  if (issue.path[0] === "chosen" || issue.path[0] === "version") return false;
  if (issue.code === "invalid_value") return typeof issue.input === "number" && typeof issue.values[0] === "number";
  return ["too_big", "too_small", "not_multiple_of", "custom"].includes(issue.code);
}

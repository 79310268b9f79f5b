// What `mcm` and `matrix` share: the flags of a search, its errors and its report.
import { type AdderGraph, DesignError, type DesignKind, describeField, type McmResult } from "@tapsmith/engine";
import { type Command, Option } from "commander";
import { amount, count, jsonFlag } from "./arguments.ts";
import { labelled, UsageError } from "./terminal.ts";

type Path = readonly (string | number)[];

function choice(kind: DesignKind, flags: string, key: string): Option {
  const field = describeField(kind, ["optimiser", key]);
  return new Option(flags, field.description).choices((field.enum ?? []).map(String));
}

/** @param kind whose `optimiser` keys the flags stand for */
export function withSearchFlags(command: Command, kind: DesignKind): Command {
  return command
    .addOption(choice(kind, "--objective <objective>", "objective"))
    .option("--max-depth <n|min>", "the longest chain of adders allowed", (text) =>
      text === "min" ? text : count(text),
    )
    .option("--input-bits <n>", "the input's width, for objectives that count bits (default: 16)", count)
    .option("--adder-inputs <2|3>", "the inputs that an adder may have (default: 2)", count)
    .option("--digit-bits <n>", "the digit size, for the serial objective (default: 1)", count)
    .addOption(choice(kind, "--algorithm <name>", "algorithm"))
    .option("--seed <n>", "another seed tries other paths (default: 1)", count)
    .option("--effort <n>", "how long to search, repeatably, in steps worth about a second (default: 1)", amount)
    .addOption(
      new Option("--time <seconds>", "search by the clock; 0 gives the first answer")
        .argParser(amount)
        .conflicts("effort"),
    )
    .addOption(jsonFlag());
}

function flagFor([section, key]: Path): string {
  return section === "input"
    ? "--input-bits"
    : `--${String(key).replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
}

/**
 * Throws the same problems, naming the flags that stand for the design file's keys.
 * @param placeOf names the keys that are the command's own
 */
export function inFlagTerms(placeOf: (path: Path) => string | undefined): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof DesignError)) throw error;
    const lines = error.problems.map(({ path, message }) => `${placeOf(path) ?? flagFor(path)}: ${message}`);
    throw new UsageError(lines.join("\n"));
  };
}

type Equation = readonly [name: string, sum: string];

/** @param names of every id */
export function termsText(terms: AdderGraph["nodes"][number]["terms"], names: readonly (string | number)[]): string {
  return terms
    .map(
      ({ from, shift, sign }) => `${sign < 0 ? "-" : "+"} ${shift > 0 ? `(${names[from]} << ${shift})` : names[from]}`,
    )
    .join(" ")
    .replace(/^\+ /, "");
}

/** An equation for each node and any others, and then the graph's figures. */
export function describeSearch(
  { graph, adders, depth, cost, lowerBound, optimal, bestOfMethod, seconds }: McmResult,
  names: readonly (string | number)[],
  others: readonly Equation[] = [],
): string[] {
  const equations = graph.nodes.map(({ terms, rightShift }, index): Equation => {
    const sum = termsText(terms, names);
    const note = terms.length === 1 ? "  (register)" : "";
    return [`${names[graph.inputs + index]}`, `= ${rightShift ? `(${sum}) >> ${rightShift}` : sum}${note}`];
  });
  const proof = optimal
    ? "proved optimal"
    : lowerBound > 0
      ? `no graph costs less than ${lowerBound}`
      : "with no known bound";
  const summary = `${adders} adders, depth ${depth}; cost ${cost}, ${proof}; ${seconds} s`;
  const ending = bestOfMethod
    ? "This is the best that the method can give. Another may find a smaller graph."
    : "The method stopped at its limit, and may do better with more --effort.";
  return [...labelled([...equations, ...others]), summary, ...(optimal || bestOfMethod === undefined ? [] : [ending])];
}

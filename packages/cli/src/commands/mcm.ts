import { DesignError, describeField, fundamentals, type McmOptions, type McmResult, mcm } from "@tapsmith/engine";
import { Command, Option } from "commander";
import { amount, count, jsonFlag } from "../arguments.ts";
import { labelled, present, UsageError } from "../terminal.ts";

function parseConstants(words: readonly string[]): number[] {
  // A comma between digits could be a decimal comma or part a list, so only one at a word's end is taken as a list's.
  const tokens = words.flatMap((word) => word.split(/[,;]?\s+|[,;]$/)).filter(Boolean);
  return tokens.map((token) => {
    const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0b[01]+)(?:\.0*)?$/i.exec(token) ?? [];
    if (digits) return sign === "-" ? 0 - Number(digits) : Number(digits);
    const mend = Number.isFinite(Number(token))
      ? "Scale it by a power of two and round it."
      : "Part constants with spaces.";
    throw new UsageError(`The constant "${token}" is not a whole number. ${mend}`);
  });
}

function choice(flags: string, key: string): Option {
  const field = describeField("constants", ["optimiser", key]);
  return new Option(flags, field.description).choices((field.enum ?? []).map(String));
}

/** The same problems, naming the flags that stand for the design file's keys. */
function inFlagTerms({ problems }: DesignError): UsageError {
  const place = ([section, key]: readonly (string | number)[]) => {
    if (section === "constants") return typeof key === "number" ? `constant ${key + 1}` : "constants";
    return section === "input"
      ? "--input-bits"
      : `--${String(key).replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  };
  return new UsageError(problems.map(({ path, message }) => `${place(path)}: ${message}`).join("\n"));
}

function describe({ graph, adders, depth, cost, lowerBound, optimal, bestOfMethod, seconds }: McmResult): string[] {
  const values = fundamentals(graph);
  const equations = graph.nodes.map(({ terms, rightShift }, index) => {
    const sum = terms
      .map(
        ({ from, shift, sign }) =>
          `${sign < 0 ? "-" : "+"} ${shift > 0 ? `(${values[from]} << ${shift})` : values[from]}`,
      )
      .join(" ")
      .replace(/^\+ /, "");
    const note = terms.length === 1 ? "  (register)" : "";
    return [`${values[graph.inputs + index]}`, `= ${rightShift ? `(${sum}) >> ${rightShift}` : sum}${note}`] as const;
  });
  const proof = optimal ? "proved optimal" : `no graph costs less than ${lowerBound}`;
  const summary = `${adders} adders, depth ${depth}; cost ${cost}, ${proof}; ${seconds} s`;
  const ending = bestOfMethod
    ? "This is the best that the method can give. Another may find a smaller graph."
    : "The method stopped at its limit, and may do better with more --effort.";
  return [...labelled(equations), summary, ...(optimal || bestOfMethod === undefined ? [] : [ending])];
}

export const mcmCommand = new Command("mcm")
  .description("an adder graph for constants (negative ones after --)")
  .argument("<constant...>", "whole numbers")
  .addOption(choice("--objective <objective>", "objective"))
  .option("--max-depth <n|min>", "the longest chain of adders allowed", (text) => (text === "min" ? text : count(text)))
  .option("--input-bits <n>", "the input's width, for objectives that count bits (default: 16)", count)
  .option("--adder-inputs <2|3>", "the inputs that an adder may have (default: 2)", count)
  .option("--digit-bits <n>", "the digit size, for the serial objective (default: 1)", count)
  .addOption(choice("--algorithm <name>", "algorithm"))
  .option("--seed <n>", "another seed tries other paths (default: 1)", count)
  .option("--effort <n>", "how long to search, repeatably, in steps worth about a second (default: 1)", amount)
  .addOption(
    new Option("--time <seconds>", "search by the clock; 0 gives the first answer")
      .argParser(amount)
      .conflicts("effort"),
  )
  .addOption(jsonFlag())
  .action(async (words: string[], { json, ...options }: McmOptions & { json?: boolean }) => {
    const result = await mcm(parseConstants(words), options).catch((error: unknown) => {
      throw error instanceof DesignError ? inFlagTerms(error) : error;
    });
    present(json, result, () => describe(result));
  });

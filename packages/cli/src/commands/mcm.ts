import { fundamentals, type McmOptions, mcm } from "@tapsmith/engine";
import { Command } from "commander";
import { describeSearch, inFlagTerms, withSearchFlags } from "../graph-search.ts";
import { present, UsageError } from "../terminal.ts";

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

function placeOf([section, key]: readonly (string | number)[]): string | undefined {
  if (section !== "constants") return undefined;
  return typeof key === "number" ? `constant ${key + 1}` : "constants";
}

export const mcmCommand = withSearchFlags(new Command("mcm"), "constants")
  .description("an adder graph for constants (negative ones after --)")
  .argument("<constant...>", "whole numbers")
  .action(async (words: string[], { json, ...options }: McmOptions & { json?: boolean }) => {
    const result = await mcm(parseConstants(words), options).catch(inFlagTerms(placeOf));
    present(json, result, () => describeSearch(result, fundamentals(result.graph)));
  });

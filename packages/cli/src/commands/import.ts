import { basename, dirname } from "node:path";
import {
  designFromTable,
  designFromTaps,
  FormatError,
  LIMITS,
  printJson,
  readCoefficients,
  summariseTaps,
} from "@tapsmith/engine";
import { Command, Option } from "commander";
import { column, count, forceFlag, jsonFlag } from "../arguments.ts";
import { readBytes, writeFiles } from "../files.ts";
import { labelled, present, UsageError, warn } from "../terminal.ts";

interface Options {
  column?: number | string;
  width?: number;
  unsigned?: boolean;
  out?: string;
  kind: keyof typeof DESIGNS;
  force?: boolean;
  json?: boolean;
}

const DESIGNS = { fir: designFromTaps, function: designFromTable };
const FLAGS = { column: "--column", width: "--width", signed: "--unsigned" };

function read(path: string, options: Options): ReturnType<typeof readCoefficients> {
  const signed = options.unsigned ? false : undefined;
  try {
    return readCoefficients(readBytes(path, LIMITS.coefficientFileBytes), {
      column: options.column,
      width: options.width,
      signed,
      fileName: path,
    });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new UsageError(
      `${path}: ${error.message}${error.settledBy ? ` (The flag is ${FLAGS[error.settledBy]}.)` : ""}`,
    );
  }
}

export const importCommand = new Command("import")
  .description("the coefficients in a file of any known format")
  .argument("<file>", "COE, MIF, hex, FCF, MATLAB, NumPy, C, CSV and more; - is standard input")
  .option("--column <column>", "the column, row or variable to read, by name or counted from 1", column)
  .option("--width <bits>", "the width of a word, where the file does not say or is wrong", count)
  .option("--unsigned", "words are not two's complement")
  .option("--out <NAME.tapsmith.json>", "write a design that is ready to build")
  .addOption(
    new Option("--kind <kind>", "of that design: the values are taps, or a table")
      .choices(Object.keys(DESIGNS))
      .default("fir"),
  )
  .addOption(forceFlag())
  .addOption(jsonFlag())
  .action((path: string, options: Options) => {
    const { out, force, json } = options;
    const coefficients = read(path, options);
    const { values, format, warnings } = coefficients;
    for (const warning of warnings) warn(warning);
    if (out !== undefined) {
      const design = DESIGNS[options.kind](coefficients, basename(out).replace(/(\.tapsmith)?\.json$/i, ""));
      writeFiles(dirname(out), { [basename(out)]: printJson(design) }, force);
    }
    present(json, coefficients, () => [
      ...labelled([["Format", format], ...summariseTaps(values)]),
      "",
      ...(out === undefined ? values.map(String) : [`Wrote ${out}. \`tapsmith build\` turns it into hardware.`]),
    ]);
  });

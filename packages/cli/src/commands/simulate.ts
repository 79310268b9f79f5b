import {
  exactSamples,
  fittedSamples,
  type Hardware,
  readSignal,
  realise,
  SampleError,
  simulateHardware,
} from "@tapsmith/engine";
import { Command } from "commander";
import { column, jsonFlag } from "../arguments.ts";
import { readBytes, readText } from "../files.ts";
import { exitOnVerdict, present, solveAloud, UsageError, warn } from "../terminal.ts";

interface Options {
  input: string;
  column?: number | string;
  fit?: boolean;
  json?: boolean;
}

function samplesFor({ core }: Hardware, signal: ReturnType<typeof readSignal>, { input, fit }: Options): bigint[] {
  const { samples, bits } = signal;
  if (fit) return fittedSamples(samples, core.input, bits && 2 ** (bits - 1));
  try {
    return exactSamples(samples, core.input);
  } catch (error) {
    if (!(error instanceof SampleError)) throw error;
    throw new UsageError(
      `${input}: ${error.message} Change input.bits, or add --fit to scale the signal to the input.`,
    );
  }
}

export const simulateCommand = new Command("simulate")
  .description("the generated hardware, cycle by cycle, on samples or a WAV file")
  .argument("<design>", "a design file")
  .requiredOption("--input <file>", "integer samples as text, CSV, .npy or WAV; - is standard input")
  .option("--column <column>", "the column or channel to read, by name or counted from 1", column)
  .option("--fit", "scale the signal to the input's range, instead of using it as it is")
  .addOption(jsonFlag())
  .action(async (path: string, options: Options) => {
    const source = readText(path);
    const signal = readSignal(readBytes(options.input), { column: options.column });
    for (const warning of signal.warnings) warn(`${options.input}: ${warning}`);
    const solved = await solveAloud(source);
    const hardware = realise(solved);
    const simulation = simulateHardware(hardware, samplesFor(hardware, signal, options));
    if (!options.json) console.error(`${simulation.output.length} outputs in ${simulation.cycles} clocks`);
    present(options.json, simulation, () => simulation.output.map(String));
    exitOnVerdict(solved.meetsSpec);
  });

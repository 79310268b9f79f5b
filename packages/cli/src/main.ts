#!/usr/bin/env node
import { DesignError, FormatError } from "@tapsmith/engine";
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { buildCommand } from "./commands/build.ts";
import { designCommand } from "./commands/design.ts";
import { exploreCommand } from "./commands/explore.ts";
import { importCommand } from "./commands/import.ts";
import { matrixCommand } from "./commands/matrix.ts";
import { mcmCommand } from "./commands/mcm.ts";
import { simulateCommand } from "./commands/simulate.ts";
import { studioCommand } from "./commands/studio.ts";
import { complain, EXIT, UsageError } from "./terminal.ts";

const program = new Command("tapsmith")
  .description("Design filters and multiplierless hardware, and export Verilog that is checked bit for bit.")
  .version(version)
  .exitOverride();
for (const command of [
  studioCommand,
  designCommand,
  buildCommand,
  simulateCommand,
  exploreCommand,
  mcmCommand,
  matrixCommand,
  importCommand,
]) {
  program.addCommand(command.exitOverride());
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof UsageError || error instanceof DesignError || error instanceof FormatError) {
    complain(error.message);
    process.exitCode = EXIT.badInput;
  } else {
    console.error(error);
    process.exitCode = EXIT.fault;
  }
}

#!/usr/bin/env node
import { DesignError, FormatError } from "@tapsmith/engine";
import { CommanderError } from "commander";
import { program } from "./program.ts";
import { complain, EXIT, UsageError } from "./terminal.ts";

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

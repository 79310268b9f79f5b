import { Command } from "commander";
import { version } from "../../../package.json";
import { buildCommand } from "./commands/build.ts";
import { designCommand } from "./commands/design.ts";
import { exploreCommand } from "./commands/explore.ts";
import { importCommand } from "./commands/import.ts";
import { matrixCommand } from "./commands/matrix.ts";
import { mcmCommand } from "./commands/mcm.ts";
import { simulateCommand } from "./commands/simulate.ts";
import { studioCommand } from "./commands/studio.ts";

export const program = new Command("tapsmith")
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

import { refuse } from "../../design/problems.ts";
import { chooseMultiplier, type Multiplier } from "../../multiplier/choose.ts";
import { forStage, type StageContext } from "../../stages/context.ts";
import type { SolvedDesign } from "../../stages/solved.ts";
import type { ConstantsDesign, ConstantsFile } from "./schema.ts";

export type SolvedConstants = SolvedDesign<ConstantsFile, ConstantsDesign>;

export async function solveConstants(
  file: ConstantsFile,
  design: ConstantsDesign,
  context: StageContext<SolvedConstants>,
): Promise<SolvedConstants> {
  if (design.constants.every((constant) => constant === 0)) {
    refuse(["constants"], "Every constant is 0, so there is nothing to build.");
  }
  const withMultiplier = (multiplier: Multiplier): SolvedConstants => ({
    kind: "constants",
    file: { ...file, chosen: { multiplier: multiplier.chosen } },
    design,
    multiplier,
    meetsSpec: true,
    warnings: multiplier.warnings,
  });
  const request = {
    constants: design.constants,
    source: ["constants"],
    inputBits: design.input.bits,
    settings: design.optimiser,
    written: file.optimiser,
    chosen: design.chosen?.multiplier,
  };
  return withMultiplier(await chooseMultiplier(request, forStage(context, withMultiplier)));
}

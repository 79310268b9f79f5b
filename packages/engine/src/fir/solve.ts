import type { OutputFormat } from "@tapsmith/cores";
import type { Mask, RealFilter } from "@tapsmith/dsp";
import { chooseMultiplier, type Multiplier } from "../multiplier/choose.ts";
import { forStage, type StageContext } from "../stages/context.ts";
import type { SolvedDesign } from "../stages/solved.ts";
import { maskOf, toProblem } from "./filter/mask.ts";
import { realFilter } from "./filter/real-filter.ts";
import { outputFormat } from "./output-format.ts";
import type { FirDesign, FirFile } from "./schema.ts";
import { type Coefficients, chooseCoefficients } from "./taps/coefficients.ts";

export interface SolvedFir extends SolvedDesign<FirFile, FirDesign> {
  readonly mask: Mask;
  readonly real: RealFilter;
  readonly coefficients: Coefficients;
  readonly output: OutputFormat;
}

/** From a specification to real taps, integer taps and an adder graph. */
export async function solveFir(file: FirFile, design: FirDesign, context: StageContext<SolvedFir>): Promise<SolvedFir> {
  const { filter } = design;
  const real = await context.cache.remember("real filter", filter, () => realFilter(filter));
  const coefficients = await chooseCoefficients(file, design, real, { ...context, report: () => {} });
  const { taps, gain, basis, verdict } = coefficients;
  const output = outputFormat(design, taps, gain);

  const withMultiplier = (multiplier: Multiplier): SolvedFir => ({
    kind: "fir",
    file: { ...file, chosen: { coefficients: { basis, taps, gain }, multiplier: multiplier.chosen } },
    design,
    mask: maskOf(filter),
    real,
    coefficients,
    output,
    multiplier,
    meetsSpec: verdict.meetsSpec,
    warnings: [
      ...real.warnings.map((warning) => toProblem(filter, warning)),
      ...coefficients.warnings,
      ...multiplier.warnings,
    ],
  });
  const request = {
    constants: taps,
    source: ["filter", "taps"],
    inputBits: design.input.bits,
    settings: design.optimiser,
    written: file.optimiser,
    chosen: design.chosen?.multiplier,
  };
  return withMultiplier(await chooseMultiplier(request, forStage(context, withMultiplier)));
}

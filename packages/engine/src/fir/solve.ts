import type { OutputFormat } from "@tapsmith/cores";
import type { Mask, RealFilter } from "@tapsmith/dsp";
import { DesignError } from "../design/problems.ts";
import { chooseMultiplier, type Multiplier } from "../multiplier/choose.ts";
import type { OptimiserSettings } from "../multiplier/schema.ts";
import { forStage, type Progress, type StageContext } from "../stages/context.ts";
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
  const { filter, optimiser } = design;
  const real = await context.cache.remember("real filter", filter, () => realFilter(filter));
  const tapsChosen = (coefficients: Coefficients, settings: OptimiserSettings, graphContext: StageContext<SolvedFir>) =>
    withGraph({ file, design, real, coefficients }, settings, graphContext);

  // While taps are searched for, each better set is shown with its first graph, which is ready by the next pause.
  let interim: { of: Coefficients; solved: Promise<SolvedFir | undefined> } | undefined;
  let progress: Progress | undefined;
  const coefficients = await chooseCoefficients(file, design, real, {
    ...context,
    report(of, reached) {
      progress = reached;
      if (of === interim?.of) return;
      const solved = tapsChosen(of, { ...optimiser, effort: 0 }, { ...context, report: () => {} });
      interim = { of, solved: solved.catch(unlessTooDeep) };
    },
    async pause() {
      const solved = await interim?.solved;
      if (solved && progress) context.report(solved, progress);
      await context.pause();
    },
  });
  return tapsChosen(coefficients, optimiser, context);
}

/** Rounded taps may break a depth limit that searched ones will keep. */
function unlessTooDeep(error: unknown): undefined {
  if (error instanceof DesignError && error.problems[0].path.includes("maxDepth")) return undefined;
  throw error;
}

async function withGraph(
  { file, design, real, coefficients }: Pick<SolvedFir, "file" | "design" | "real" | "coefficients">,
  settings: OptimiserSettings,
  context: StageContext<SolvedFir>,
): Promise<SolvedFir> {
  const { filter } = design;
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
    settings,
    written: file.optimiser,
    chosen: design.chosen?.multiplier,
  };
  return withMultiplier(await chooseMultiplier(request, forStage(context, withMultiplier)));
}

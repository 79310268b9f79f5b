import type { FirTask, OutputFormat } from "@tapsmith/cores";
import type { Mask, RealFilter } from "@tapsmith/dsp";
import { DesignError } from "../../design/problems.ts";
import { chooseBlocks } from "../../multiplier/blocks.ts";
import { chooseMultiplier, type Multiplier } from "../../multiplier/choose.ts";
import type { OptimiserSettings } from "../../multiplier/schema.ts";
import { chooseLaneSums } from "../../multiplier/shared-lanes.ts";
import { forStage, type Progress, type StageContext } from "../../stages/context.ts";
import type { SolvedDesign } from "../../stages/solved.ts";
import { aliasWarnings } from "./aliasing.ts";
import { maskOf, toProblem } from "./filter/mask.ts";
import { realFilter } from "./filter/real-filter.ts";
import { outputFormat } from "./output-format.ts";
import { type Proposal, proposeArchitecture } from "./proposal.ts";
import { checkChannels } from "./rate.ts";
import type { FirDesign, FirFile } from "./schema.ts";
import { architectureOf, chooseStructure, goalOf, type Structure } from "./structure.ts";
import { type Coefficients, chooseCoefficients } from "./taps/coefficients.ts";

export interface SolvedFir extends SolvedDesign<FirFile, FirDesign> {
  readonly mask: Mask;
  readonly real: RealFilter;
  readonly coefficients: Coefficients;
  readonly output: OutputFormat;
  /** What the architecture is asked to build, and how it does so. */
  readonly task: FirTask;
  readonly structure: Structure;
  readonly proposal?: Proposal;
}

/** From a specification to real taps, integer taps and an adder graph. */
export async function solveFir(file: FirFile, design: FirDesign, context: StageContext<SolvedFir>): Promise<SolvedFir> {
  const { filter } = design;
  const optimiser = { ...design.optimiser, ...goalOf(file, design) };
  const real = await context.cache.remember("real filter", filter, () => realFilter(filter));
  checkChannels(design.rate, real.taps.length);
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

function taskOf(design: FirDesign, { taps, bits, gain }: Coefficients): FirTask {
  const { hardware, input, rate } = design;
  const reloads = architectureOf(hardware).reloadsTaps?.(hardware);
  const filter = { taps, input, rate, ...(reloads && { reloadBits: Math.max(bits, design.coefficients.bits ?? 0) }) };
  return { ...filter, output: outputFormat(design, filter, gain) };
}

async function withGraph(
  { file, design, real, coefficients }: Pick<SolvedFir, "file" | "design" | "real" | "coefficients">,
  settings: OptimiserSettings,
  context: StageContext<SolvedFir>,
): Promise<SolvedFir> {
  const { filter } = design;
  const { taps, gain, basis, verdict } = coefficients;
  const task = taskOf(design, coefficients);
  const structure = chooseStructure(file, design, task, settings);
  const { proposal, warnings: timing } = proposeArchitecture(design, task);
  const { blocks, laneSums } = structure;
  const mask = maskOf(filter);
  const aliases = aliasWarnings(mask, design.rate);

  const withMultiplier = (multiplier: Multiplier): SolvedFir => ({
    kind: "fir",
    file: {
      ...file,
      chosen: {
        coefficients: { basis, taps, gain },
        ...(structure.chosen && { hardware: structure.chosen }),
        // Hardware without a graph leaves the user's alone, for when they come back to one.
        multiplier: blocks.length > 0 ? multiplier.chosen : file.chosen?.multiplier,
      },
    },
    design,
    mask,
    real,
    coefficients,
    output: task.output,
    task,
    structure,
    proposal,
    multiplier,
    meetsSpec: verdict.meetsSpec,
    warnings: [
      ...real.warnings.map((warning) => toProblem(filter, warning)),
      ...coefficients.warnings,
      ...aliases,
      ...structure.warnings,
      ...timing,
      ...multiplier.warnings,
    ],
  });
  const request = {
    source: ["filter", "taps"],
    inputBits: Math.max(1, ...blocks.map(({ inputBits }) => inputBits)),
    settings,
    written: { ...file.optimiser, ...goalOf(file, design) },
    chosen: blocks.length > 0 ? design.chosen?.multiplier : undefined,
  };
  const stage = forStage(context, withMultiplier);
  if (laneSums) return withMultiplier(await chooseLaneSums(laneSums, request, stage));
  const constants = blocks.map((block) => block.constants);
  return withMultiplier(
    await (blocks.length > 1
      ? chooseBlocks({ ...request, blocks: constants }, stage)
      : chooseMultiplier({ ...request, constants: constants.flat() }, stage)),
  );
}

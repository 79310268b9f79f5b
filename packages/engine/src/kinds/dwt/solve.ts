import type { ConstantBlock, DwtTask, LaneSums } from "@tapsmith/cores";
import { isLossless, type Structure } from "@tapsmith/dsp";
import { refuse } from "../../design/problems.ts";
import { chooseBlocks } from "../../multiplier/blocks.ts";
import { chooseMultiplier, type Multiplier } from "../../multiplier/choose.ts";
import { chooseLaneSums, mayShareLanes } from "../../multiplier/shared-lanes.ts";
import { forStage, type StageContext } from "../../stages/context.ts";
import type { SolvedDesign } from "../../stages/solved.ts";
import { architectureOf, checkShape, checkTask } from "./fit.ts";
import { chooseBank, type QuantisedBank, roundBank } from "./quantised.ts";
import type { DwtDesign, DwtFile } from "./schema.ts";
import { idealStructure, realWavelet, waveletWarnings } from "./wavelet.ts";

export interface SolvedDwt extends SolvedDesign<DwtFile, DwtDesign> {
  /** Unquantised, in the form in which it is defined. */
  readonly wavelet: Structure;
  /** Unquantised, in the architecture's form. */
  readonly ideal: Structure;
  readonly quantised: QuantisedBank;
  /** What the architecture builds, with the quantised structure and every default settled. */
  readonly task: DwtTask;
  /** One for each input of the adder graph. */
  readonly blocks: readonly ConstantBlock[];
  /** Where present, the adder graph makes these in place of the blocks. */
  readonly laneSums?: LaneSums;
}

const LOSSY_FRACTION_BITS = 4;

/** From a wavelet to the architecture's form of it, quantised constants and an adder graph. */
export async function solveDwt(file: DwtFile, design: DwtDesign, context: StageContext<SolvedDwt>): Promise<SolvedDwt> {
  const { cache } = context;
  const { size, levels, direction, hardware } = design;
  const architecture = architectureOf(design);
  const wavelet = await cache.remember("wavelet", design.wavelet, () => realWavelet(design.wavelet));
  checkShape(design, wavelet);
  const form = architecture.form(hardware, wavelet);
  const ideal = await cache.remember("bank form", [design.wavelet, form, design.coefficients.lossless], () =>
    idealStructure(wavelet, form, design),
  );
  const taskOn = (structure: Structure): DwtTask => ({
    ...{ structure, size, levels, direction, samples: design.input },
    boundary: design.boundary ?? architecture.boundaries[0],
    fractionBits: design.bands.fractionBits ?? (isLossless(structure) ? 0 : LOSSY_FRACTION_BITS),
  });
  checkTask(design, wavelet, taskOn(ideal));

  const bits = architecture.constantBits?.(hardware);
  const quantised = bits === undefined ? await chooseBank(file, design, ideal, cache) : roundBank(file, ideal, bits);
  const { structure, basis } = quantised;
  const task = taskOn(structure);
  checkTask(design, wavelet, task);
  const blocks = architecture.blocks?.(task, hardware) ?? [];
  if (architecture.blocks && blocks.length === 0)
    refuse(["wavelet"], "This bank only sorts the samples into even and odd ones: every constant is 0.");
  const offered = architecture.laneSums?.(task, hardware);
  const laneSums = offered && mayShareLanes(offered, design.optimiser) ? offered : undefined;

  const withMultiplier = (multiplier: Multiplier): SolvedDwt => ({
    kind: "dwt",
    file: { ...file, chosen: { bank: { basis, structure }, multiplier: multiplier.chosen } },
    ...{ design, wavelet, ideal, quantised, task, blocks, laneSums, multiplier },
    meetsSpec: quantised.meetsLimits,
    warnings: [...waveletWarnings(wavelet), ...quantised.warnings, ...multiplier.warnings],
  });
  const request = {
    blocks: blocks.map(({ constants }) => constants),
    source: ["wavelet"],
    inputBits: design.input.bits + task.fractionBits,
    settings: design.optimiser,
    written: file.optimiser,
    chosen: design.chosen?.multiplier,
  };
  const stage = forStage(context, withMultiplier);
  if (laneSums) return withMultiplier(await chooseLaneSums(laneSums, request, stage));
  const noGraph = { ...request, constants: [], chosen: undefined };
  return withMultiplier(await (blocks.length > 0 ? chooseBlocks(request, stage) : chooseMultiplier(noGraph, stage)));
}

import type { DwtArchitectureId } from "@tapsmith/cores";
import { safeName } from "../../design/name.ts";
import type { Hardware } from "../hardware.ts";
import { interlacedModel, parallelModel } from "./column-scan/index.ts";
import { dwtFacts, storageFacts } from "./facts.ts";
import { architectureOf } from "./fit.ts";
import { foldedLatticeModel } from "./folded-lattice/index.ts";
import { liftingModel } from "./lifting/index.ts";
import type { Modelling } from "./model.ts";
import { distributedModel } from "./periodic/distributed.ts";
import { twoStageModel } from "./periodic/two-stage.ts";
import { polyphaseModel } from "./polyphase/index.ts";
import type { SolvedDwt } from "./solve.ts";
import { dualTreeModel } from "./strips/dual-tree.ts";
import { waveletLabel } from "./wavelet.ts";

/** For each architecture, its plain integer model. `framed` makes one from the transform of a single frame. */
const MODELS: Record<DwtArchitectureId, Modelling> = {
  lifting: liftingModel,
  polyphase: polyphaseModel,
  "two-stage": twoStageModel,
  distributed: distributedModel,
  "dual-tree": dualTreeModel,
  "folded-lattice": foldedLatticeModel,
  interlaced: interlacedModel,
  parallel: parallelModel,
};

export function dwtHardware(solved: SolvedDwt): Hardware {
  const { design, task, blocks, laneSums, multiplier } = solved;
  const { size, levels, direction, boundary, fractionBits } = task;
  const architecture = architectureOf(design);
  const request = { ...task, name: safeName(design.name), blocks, laneSums, graph: multiplier.graph };
  const core = architecture.generate(request, design.hardware);
  const model = MODELS[design.hardware.architecture]({ request, core, ideal: solved.ideal, settings: design.hardware });
  const wavelet = waveletLabel(design.wavelet);
  return {
    ...model,
    core,
    purpose: `the ${direction} ${wavelet} wavelet transform of ${size.join(" by ")} samples, over ${levels} level${levels > 1 ? "s" : ""}`,
    facts: [
      ...dwtFacts(solved),
      ...model.facts,
      ["Architecture", `${architecture.label}. ${architecture.whenToChoose}`],
      ...storageFacts(core),
    ],
    manifest: {
      architecture: design.hardware.architecture,
      ...{ wavelet, size, levels, direction, boundary, fractionBits },
      ...model.manifest,
    },
  };
}

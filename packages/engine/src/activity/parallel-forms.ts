import type { FirFile } from "../kinds/fir/schema.ts";
import type { SolvedFir } from "../kinds/fir/solve.ts";
import { architectureOf } from "../kinds/fir/structure.ts";
import { realise, type Solved, solve } from "../kinds/solve.ts";
import type { SampleSource } from "../simulation/source.ts";
import { StageCache } from "../stages/context.ts";
import { excerptOf } from "./excerpt.ts";
import { togglesPerSample } from "./toggles.ts";

const LANES = [2, 3, 4];

export interface ParallelForm {
  readonly lanes: number;
  /** Its toggles for each sample, over those of the transposed form. */
  readonly workRatio: number;
  readonly isOwn: boolean;
}

function hasParallelForms(solved: Solved): solved is SolvedFir {
  if (solved.kind !== "fir") return false;
  const { hardware } = solved.design;
  const asParallel = { ...hardware, architecture: "parallel", lanes: 2, fastFir: undefined } as const;
  return (
    ["transposed", "direct", "parallel"].includes(hardware.architecture) &&
    !architectureOf(asParallel).whyNot?.(solved.task, asParallel)
  );
}

/** For a filter that takes a sample a clock or more: its forms on several lanes. All are built on first answers. */
export async function* parallelForms(solved: Solved, source?: SampleSource): AsyncGenerator<ParallelForm> {
  if (!hasParallelForms(solved)) return;
  const { file, structure } = solved;
  const { architecture, lanes: ownLanes, fastFir, addersPerStage } = structure.settings;
  const cache = new StageCache();
  const built = async (hardware: FirFile["hardware"]) => {
    const { adderInputs, objective } = file.optimiser ?? {};
    const shared = {
      optimiser: { adderInputs, objective, effort: 0 },
      chosen: { coefficients: file.chosen?.coefficients },
    };
    const changed = { ...file, ...shared, hardware: { ...hardware, addersPerStage } };
    return realise(await solve(JSON.stringify(changed), { cache }));
  };
  const single = await built({ architecture: "transposed" });
  const excerpt = excerptOf(single, source);
  const toggles = togglesPerSample(single, excerpt);
  for (const lanes of new Set(architecture === "parallel" ? [...LANES, ownLanes] : LANES)) {
    const isOwn = architecture === "parallel" && lanes === ownLanes;
    const hardware = await built({ architecture: "parallel", lanes, ...(isOwn && { fastFir }) });
    yield { lanes, isOwn, workRatio: togglesPerSample(hardware, excerpt) / toggles };
  }
}

// From an architecture's name and options to the structure that is built: refusals, open choices and the graph's task.
import {
  briefMatrixSearch,
  firstAnswer,
  GraphError,
  joinBlocks,
  MAX_MATRIX_SIZE,
  wrongOutputs,
} from "@tapsmith/adder-graph";
import {
  branchesOf,
  FIR_ARCHITECTURES,
  type FirArchitecture,
  type FirArchitectureId,
  type FirBlock,
  type FirTask,
  type LaneSums,
} from "@tapsmith/cores";
import { estimateFpga } from "@tapsmith/rtl";
import { type Problem, refuse } from "../../design/problems.ts";
import type { OptimiserSettings } from "../../multiplier/schema.ts";
import { LEAST_SHARED_EFFORT, mayShareLanes } from "../../multiplier/shared-lanes.ts";
import { fingerprint, stillHolds } from "../../stages/fingerprint.ts";
import type { FirDesign, FirFile } from "./schema.ts";

export type HardwareSettings = FirDesign["hardware"];
type Variant = Partial<HardwareSettings>;

export interface Structure {
  /** The design's `hardware`, with nothing left open. */
  readonly settings: HardwareSettings;
  readonly blocks: readonly FirBlock[];
  /** Where present, the adder graph makes these in place of the blocks. */
  readonly laneSums?: LaneSums;
  /** Whether the adder graph's outputs are the taps themselves. */
  readonly makesTaps: boolean;
  /** What the design file keeps, where there was a choice. */
  readonly chosen?: Variant & { readonly basis: string };
  readonly warnings: readonly Problem[];
}

/** What a flip-flop counts for beside a LUT, when variants are compared. */
const FLIP_FLOP_COST = 0.3;
const CANNOT_SHARE =
  `Sharing across lanes needs the default method, at most ${MAX_MATRIX_SIZE + 1} taps and lanes together, ` +
  "and a depth limit that leaves room to add up the products.";
/** Where an architecture does not apply, these are tried in its place. */
const NEAREST: Readonly<Record<FirArchitectureId, readonly FirArchitectureId[]>> = {
  transposed: ["mac"],
  direct: ["transposed"],
  parallel: ["transposed"],
  mac: ["transposed"],
  distributed: ["mac", "transposed"],
  "digit-serial": ["mac", "transposed"],
  residue: ["transposed"],
};

export function architectureOf({ architecture }: Pick<HardwareSettings, "architecture">): FirArchitecture {
  return FIR_ARCHITECTURES[architecture];
}

/** What the architecture asks of the adder graph, beyond what the design does. */
export function goalOf(file: FirFile, { hardware }: FirDesign): Partial<OptimiserSettings> {
  const goal = architectureOf(hardware).goal?.(hardware) ?? {};
  return Object.fromEntries(Object.entries(goal).filter(([key]) => !(key in (file.optimiser ?? {}))));
}

function checkBuildable(task: FirTask, hardware: HardwareSettings): void {
  if (branchesOf(task).every((branch) => branch.every((k) => task.taps[k] === 0))) {
    refuse(
      ["rate"],
      "At this rate only zero taps ever meet a sample, so every output would be 0. Cancel the factor that interpolate and decimate share.",
    );
  }
  const { label, whyNot } = architectureOf(hardware);
  const obstacle = whyNot?.(task, hardware);
  if (!obstacle) return;
  const message = `The ${label.toLowerCase()} architecture cannot be built like this. ${obstacle.reason}`;
  if (obstacle.mend) {
    const { option, value, label = value === undefined ? "Choose for me" : `Use ${value}` } = obstacle.mend;
    const path = ["hardware", option];
    refuse(path, message, { label, path, value });
  }
  const path = ["hardware", "architecture"];
  const nearest = NEAREST[hardware.architecture].filter(
    (id) => !architectureOf({ architecture: id }).whyNot?.(task, hardware),
  );
  refuse(
    path,
    message,
    ...nearest.map((id) => ({ label: `Use ${FIR_ARCHITECTURES[id].label.toLowerCase()}`, path, value: id })),
  );
}

function idleOptions(file: FirFile, hardware: HardwareSettings): Problem[] {
  const { label, options } = architectureOf(hardware);
  const isOption = (key: string) => Object.values(FIR_ARCHITECTURES).some((entry) => key in entry.options);
  return Object.keys(file.hardware ?? {})
    .filter((key) => isOption(key) && !(key in options))
    .map((key) => {
      const path = ["hardware", key];
      const message = `The ${label.toLowerCase()} architecture has no option "${key}", so it has no effect.`;
      return { path, message, mends: [{ label: "Remove it", path, value: undefined }] };
    });
}

function blocksOf(task: FirTask, settings: HardwareSettings): FirBlock[] {
  return architectureOf(settings).blocks?.(task, settings) ?? [];
}

function laneSumsOf(task: FirTask, settings: HardwareSettings): LaneSums | undefined {
  return architectureOf(settings).laneSums?.(task, settings);
}

function isSearchable(task: FirTask, settings: HardwareSettings, optimiser: OptimiserSettings): boolean {
  const laneSums = laneSumsOf(task, settings);
  return !laneSums || mayShareLanes(laneSums, optimiser);
}

/** The size of a variant, built on first answers, or a brief search for shared lanes. Those of a named method would only mislead the choice. */
function sizeOf(task: FirTask, settings: HardwareSettings, optimiser: OptimiserSettings): number {
  const { objective, maxDepth, adderInputs } = optimiser;
  const laneSums = laneSumsOf(task, settings);
  if (laneSums && !mayShareLanes(laneSums, optimiser)) return Infinity;
  const goal = { objective, maxDepth, adderInputs };
  try {
    const graph = laneSums
      ? briefMatrixSearch({ rows: laneSums.rows, ...goal }, LEAST_SHARED_EFFORT).graph
      : joinBlocks(
          blocksOf(task, settings).map(
            ({ constants, inputBits }) => firstAnswer({ constants, inputBits, ...goal }).graph,
          ),
        );
    const request = {
      ...task,
      name: "variant",
      graph,
      laneSums,
      pipelined: objective === "registers",
      skidBuffer: false,
    };
    const { luts, flipFlops } = estimateFpga(architectureOf(settings).generate(request, settings).netlist, "ice40");
    return luts + FLIP_FLOP_COST * flipFlops;
  } catch (error) {
    if (error instanceof GraphError) return Infinity;
    throw error;
  }
}

/** The variant that the user's own graph was edited for, or else the smallest. */
function pickVariant(
  task: FirTask,
  { hardware, chosen }: FirDesign,
  optimiser: OptimiserSettings,
): Variant | undefined {
  const variants = (architectureOf(hardware).variants?.(task, hardware) ?? []) as Variant[];
  if (variants.length < 2) return variants[0];
  const stored = chosen?.multiplier;
  const isStored = (variant: Variant) => {
    const [block, ...others] = blocksOf(task, { ...hardware, ...variant });
    if (
      !stored ||
      others.length > 0 ||
      stored.graph.inputs !== 1 ||
      stored.graph.outputs.length !== block.constants.length
    )
      return false;
    return (
      stored.basis === undefined ||
      (stored.edited &&
        wrongOutputs({ graph: stored.graph, rows: block.constants.map((constant) => [constant]) }).length === 0)
    );
  };
  const edited = variants.find(isStored);
  if (edited) return edited;
  const sizes = variants.map((variant) => sizeOf(task, { ...hardware, ...variant }, optimiser));
  return variants[sizes.indexOf(Math.min(...sizes))];
}

/** Throws a `DesignError` that says why, and names the nearest thing that works, if the design cannot be built. */
export function chooseStructure(
  file: FirFile,
  design: FirDesign,
  task: FirTask,
  optimiser: OptimiserSettings,
): Structure {
  const { hardware } = design;
  checkBuildable(task, hardware);
  const { language: _, clock: __, ...written } = file.hardware ?? {};
  const basis = fingerprint([task, written]);
  const { basis: storedBasis, ...stored } = design.chosen?.hardware ?? {};
  const holds =
    design.chosen?.hardware &&
    stillHolds({ basis: storedBasis }, basis) &&
    !architectureOf(hardware).whyNot?.(task, { ...hardware, ...stored }) &&
    isSearchable(task, { ...hardware, ...stored }, optimiser);
  const variant = holds ? stored : pickVariant(task, design, optimiser);
  const settings = { ...hardware, ...variant };
  if (!isSearchable(task, settings, optimiser)) {
    const path = ["hardware", "shareLanes"];
    refuse(path, CANNOT_SHARE, { label: "Choose for me", path, value: undefined });
  }
  const [blocks, laneSums] = [blocksOf(task, settings), laneSumsOf(task, settings)];
  return {
    settings,
    blocks,
    laneSums,
    makesTaps:
      !laneSums &&
      blocks.length === 1 &&
      blocks[0].constants.length === task.taps.length &&
      blocks[0].constants.every((constant, k) => constant === task.taps[k]),
    chosen: variant && { basis, ...variant },
    warnings: idleOptions(file, hardware),
  };
}

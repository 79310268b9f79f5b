import {
  type AdderGraph,
  type AlgorithmId,
  adderCount,
  adderDepth,
  type Objective,
  optimiseConstants,
} from "@tapsmith/adder-graph";
import { checkDesign } from "./design/read.ts";
import { blamingRequest } from "./stages/multiplier.ts";

/** The first keys are those of a design file's `optimiser`. */
export interface McmOptions {
  readonly objective?: Objective;
  readonly maxDepth?: number | "min";
  readonly algorithm?: AlgorithmId;
  readonly effort?: number;
  readonly seed?: number;
  /** The width of the input, for the objectives that count bits. */
  readonly inputBits?: number;
  /** Search for this many seconds instead of for an effort. The result then depends on the machine. */
  readonly time?: number;
}

export interface McmResult {
  readonly graph: AdderGraph;
  /** Plain registers are not counted. */
  readonly adders: number;
  readonly depth: number;
  /** The objective's value. */
  readonly cost: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** Of the search alone. */
  readonly seconds: number;
}

/** An adder graph that multiplies one input by each of these whole numbers. */
export async function mcm(constants: readonly number[], options: McmOptions = {}): Promise<McmResult> {
  const { inputBits, time, ...optimiser } = options;
  const { design } = checkDesign({ kind: "constants", constants, input: { bits: inputBits }, optimiser });
  const { algorithm, seed, effort, ...goal } = design.optimiser;
  const start = Date.now();
  const seconds = () => (Date.now() - start) / 1000;
  const budget = time === undefined ? { effort } : { effort: time > 0 ? Infinity : 0, stop: () => seconds() >= time };
  const { graph, ...evidence } = await blamingRequest(["constants"], () =>
    optimiseConstants({ constants, ...goal, inputBits: design.input.bits }, { algorithm, seed, ...budget }),
  );
  return { graph, adders: adderCount(graph), depth: adderDepth(graph), ...evidence, seconds: seconds() };
}

// A core whose lanes' products are added up can have one graph for all those sums, in place of a block for each lane.
import { leastMatrixDepth, MAX_MATRIX_SIZE } from "@tapsmith/adder-graph";
import type { LaneSums } from "@tapsmith/cores";
import type { StageContext } from "../stages/context.ts";
import { chooseGraph, type Multiplier, type MultiplierRequest } from "./choose.ts";
import type { OptimiserSettings } from "./schema.ts";
import { MATRIX_SEARCH } from "./searches.ts";

/** A matrix's first answer can be larger than the blocks, and a moment's search is seldom so. */
export const LEAST_SHARED_EFFORT = 0.1;

/** The published methods for constants take no matrix, and the sums may lie deeper than a limit that blocks meet. */
export function mayShareLanes({ rows }: LaneSums, { algorithm, maxDepth, adderInputs }: OptimiserSettings): boolean {
  const fits = typeof maxDepth !== "number" || leastMatrixDepth(rows, adderInputs) <= maxDepth;
  return algorithm === "default" && rows.length <= MAX_MATRIX_SIZE && fits;
}

export function chooseLaneSums(
  { rows }: LaneSums,
  request: Omit<MultiplierRequest, "constants">,
  context: StageContext<Multiplier>,
): Promise<Multiplier> {
  const effort = Math.max(request.settings.effort, LEAST_SHARED_EFFORT);
  const settings = { ...request.settings, algorithm: "default" as const, effort };
  return chooseGraph(MATRIX_SEARCH, { ...request, rows, settings }, context);
}

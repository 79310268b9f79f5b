export * from "./activity/index.ts";
export { joinBlocks, splitBlocks, withLevelOutputs } from "./blocks.ts";
export { checkConstants, checkMatrix, checkShape, isPipelined, MAX_SHIFT } from "./check.ts";
export * from "./cost/index.ts";
export { csdDigits, csdWeight, type Digit, leastDepth, oddPart } from "./digits.ts";
export * from "./edits/index.ts";
export { fundamentals, nodeWeights, outputConstants, outputWeights, type Weights } from "./evaluate.ts";
export {
  type AdderGraph,
  type AdderNode,
  adderDepths,
  GraphError,
  isAdder,
  nodeStages,
  propagate,
  type Sign,
  type Term,
} from "./graph.ts";
export * from "./matrix/index.ts";
export { runSearchJob, type SearchJob, type SearchJobResult } from "./mcm/jobs.ts";
export { graphCost, OBJECTIVES, type Objective } from "./mcm/objectives.ts";
export {
  DEFAULT_EFFORT,
  firstAnswer,
  firstGraph,
  optimiseConstants,
  type SearchOptions,
  type SearchUpdate,
} from "./mcm/optimise.ts";
export { MAX_CONSTANT_BITS, MAX_CONSTANTS, type McmProblem, type Solution } from "./mcm/problem.ts";
export * from "./methods/index.ts";
export { type RewiringGoal, rewired } from "./rewiring.ts";
export { withPositiveOutputs } from "./signs.ts";

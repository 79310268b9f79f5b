export { checkConstants, checkMatrix, checkShape, isPipelined, MAX_SHIFT } from "./check.ts";
export { adderCount, adderDepth } from "./cost/counts.ts";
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

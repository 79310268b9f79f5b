export { MATRIX_ALGORITHMS, type MatrixAlgorithmId } from "./algorithms.ts";
export {
  type Approximation,
  type ApproximationProblem,
  approximateMatrix,
  type ErrorPoint,
  errorCurve,
} from "./aura.ts";
export type { Matrix } from "./expression.ts";
export {
  briefMatrixSearch,
  firstMatrixAnswer,
  type MatrixSearchOptions,
  matrixLowerBound,
  optimiseMatrix,
} from "./optimise.ts";
export { leastMatrixDepth, MAX_MATRIX_SIZE, type MatrixProblem } from "./problem.ts";

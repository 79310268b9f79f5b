export { ALGORITHMS, type AlgorithmId } from "../mcm/algorithms.ts";
export { MAX_OPTIMAL_BITS, singleConstants } from "./single-constant.ts";

export { ALGORITHMS, type AlgorithmId } from "../mcm/algorithms.ts";

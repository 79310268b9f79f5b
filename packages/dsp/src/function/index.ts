export { prunedErrors, refittedError } from "./accuracy.ts";
export { FormulaError, parseFormula, undefinedPart } from "./formula.ts";
export { MOST_GUARD_BITS, searchSums } from "./search.ts";
export { type Fit, isWithin, nearestOutput } from "./target.ts";
export { type ProductSum, tableOfSum, withInverted } from "./weights.ts";

export { functionFacts, sizeVerdict, worstErrorText } from "./facts.ts";
export { designFromTable } from "./imported.ts";
export { FUNCTION_PRESETS, type FunctionType, functionTypeOf } from "./presets.ts";
export { type FunctionFile, MAX_TABLE_ENTRIES } from "./schema.ts";
export type { SolvedFunction } from "./solve.ts";
export { idealByAddress } from "./sums.ts";
export { xAt } from "./tabulate.ts";

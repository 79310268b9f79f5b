export { type Changes, changesOf, matrixErrorCurve } from "./approximate.ts";
export { entriesOf, isWhole } from "./entries.ts";
export { matrixFacts } from "./facts.ts";
export type { MatrixFile } from "./schema.ts";
export type { SolvedMatrix } from "./solve.ts";

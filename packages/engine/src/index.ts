// What the command line, the studio and the benchmarks use. Only `library/` is promised to anyone else.
export { adderCount, adderDepth, fundamentals, OBJECTIVES } from "@tapsmith/adder-graph";
export {
  decodeText,
  FormatError,
  largerThan,
  readCoefficients,
  readMatrix,
  readSignal,
  readVectors,
  type Signal,
} from "@tapsmith/formats";
export * from "./activity/index.ts";
export { makeBundle, manifestOf, sourcesOf, zipBundle } from "./bundle/bundle.ts";
export { allFacts } from "./bundle/data-sheet.ts";
export { LIMITS } from "./design/limits.ts";
export { latestVersion, type Migrations, migrated } from "./design/migrations.ts";
export { safeName } from "./design/name.ts";
export { spanOfField } from "./design/parse-json.ts";
export { printJson } from "./design/print-json.ts";
export { describeProblem, formatPath, type Problem } from "./design/problems.ts";
export { parseQuantity } from "./design/quantity.ts";
export { checkDesign, openDesign } from "./design/read.ts";
export { type DesignFile, type DesignKind, describeField, jsonSchemaOf } from "./design/schema.ts";
export * from "./explore/index.ts";
export * from "./images/index.ts";
export type { SolvedConstants } from "./kinds/constants/solve.ts";
export * from "./kinds/dwt/index.ts";
export { verdictFacts } from "./kinds/fir/facts.ts";
export * from "./kinds/fir/filter/index.ts";
export { designFromTaps, summariseTaps } from "./kinds/fir/imported.ts";
export type { FirFile } from "./kinds/fir/schema.ts";
export type { SolvedFir } from "./kinds/fir/solve.ts";
export * from "./kinds/fir/taps/index.ts";
export * from "./kinds/function/index.ts";
export type { Fact, Hardware } from "./kinds/hardware.ts";
export * from "./kinds/matrix/index.ts";
export { realise, type Solved, type SolveOptions, solve } from "./kinds/solve.ts";
export type { AdderGraph, Manifest, MatrixOptions, MatrixResult, McmOptions, McmResult } from "./library/api.d.ts";
export * from "./library/index.ts";
export { type Contender, type ContenderGraph, compareMethods } from "./multiplier/compare.ts";
export * from "./multiplier/index.ts";
export * from "./simulation/index.ts";
export { type Progress, StageCache } from "./stages/context.ts";
export { fingerprint } from "./stages/fingerprint.ts";

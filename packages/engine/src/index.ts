// What the command line, the studio and the benchmarks use. Only `public.ts` is promised to anyone else.
export { adderCount, adderDepth, fundamentals, OBJECTIVES } from "@tapsmith/adder-graph";
export {
  decodeText,
  FormatError,
  readCoefficients,
  readMatrix,
  readSignal,
  readVectors,
  type Signal,
} from "@tapsmith/formats";
export * from "./activity/index.ts";
export type { AdderGraph, Manifest, MatrixOptions, MatrixResult, McmOptions, McmResult } from "./api.d.ts";
export { makeBundle, manifestOf, sourcesOf, zipBundle } from "./bundle/bundle.ts";
export { allFacts } from "./bundle/data-sheet.ts";
export { type Contender, type ContenderGraph, compareMethods } from "./compare.ts";
export type { SolvedConstants } from "./constants/solve.ts";
export { LIMITS, largerThan } from "./design/limits.ts";
export { latestVersion, type Migrations, migrated } from "./design/migrations.ts";
export { safeName } from "./design/name.ts";
export { spanOfField } from "./design/parse-json.ts";
export { printJson } from "./design/print-json.ts";
export { describeProblem, formatPath, type Problem } from "./design/problems.ts";
export { parseQuantity } from "./design/quantity.ts";
export { checkDesign, openDesign } from "./design/read.ts";
export { type DesignFile, type DesignKind, describeField, jsonSchemaOf } from "./design/schema.ts";
export * from "./dwt/index.ts";
export * from "./explore/index.ts";
export { verdictFacts } from "./fir/facts.ts";
export * from "./fir/filter/index.ts";
export { designFromTaps, summariseTaps } from "./fir/imported.ts";
export type { FirFile } from "./fir/schema.ts";
export type { SolvedFir } from "./fir/solve.ts";
export * from "./fir/taps/index.ts";
export * from "./function/index.ts";
export type { Fact, Hardware } from "./hardware.ts";
export * from "./images/index.ts";
export * from "./matrix/index.ts";
export * from "./multiplier/index.ts";
export * from "./public.ts";
export * from "./simulation/index.ts";
export { realise, type Solved, type SolveOptions, solve } from "./solve.ts";
export { type Progress, StageCache } from "./stages/context.ts";
export { fingerprint } from "./stages/fingerprint.ts";

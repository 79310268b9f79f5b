export { bankErrorFacts, waveletFacts } from "./facts.ts";
export { listedObstacle } from "./fit.ts";
export { reversed } from "./reversed.ts";
export type { DwtDesign, DwtFile } from "./schema.ts";
export type { SolvedDwt } from "./solve.ts";
export { waveletLabel } from "./wavelet.ts";

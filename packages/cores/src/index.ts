export type { Architecture, Obstacle } from "./architecture.ts";
export { constantMultiplier } from "./constant-multiplier.ts";
export type { Core } from "./core.ts";
export * from "./dwt/index.ts";
export { FIR_ARCHITECTURES, type FirArchitectureId } from "./fir/architectures.ts";
export { totalAdders } from "./fir/cost/adders.ts";
export type { FirRequest } from "./fir/request.ts";
export { type InputFormat, inputRange, type OutputFormat, OVERFLOWS, ROUNDINGS, type Rounding } from "./formats.ts";

// What `import ... from "tapsmith"` gives. Every name here must keep working in every later release.
export type { AdderGraph } from "@tapsmith/adder-graph";
export type { Bundle, Manifest } from "./bundle/bundle.ts";
export { DesignError } from "./design/problems.ts";
export type { Simulation } from "./hardware.ts";
export { build, type DesignSource, design, type FilterDesign, simulate } from "./library.ts";
export { type McmOptions, type McmResult, mcm } from "./mcm.ts";

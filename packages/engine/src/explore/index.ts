export type { Target } from "@tapsmith/rtl";
export { type Advice, advise } from "./advice.ts";
export {
  areaOf,
  figuresFor,
  formatFigure,
  nameOfPoint,
  type PointFigure,
  pointsAsCsv,
  type Requirement,
  shortfall,
  TARGETS,
} from "./figures.ts";
export { isRefusal, measure, type Point, type Refusal, solveCandidate } from "./measure.ts";
export { type Patch, patched } from "./patch.ts";
export { inPool } from "./pool.ts";
export { type Candidate, canExplore, statedRequirement, sweep } from "./sweep.ts";

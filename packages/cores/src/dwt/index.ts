export {
  type ConstantBlock,
  DIRECTIONS,
  type Direction,
  type DwtArchitecture,
  type DwtRequest,
  type DwtTask,
} from "./architecture.ts";
export { DWT_ARCHITECTURES, type DwtArchitectureId } from "./architectures.ts";
export { interlacedLevels, isStaggered, type ScanLevel } from "./column-scan/scan.ts";
export { modeBanks } from "./distributed/banks.ts";
export { DISTRIBUTED_STRIPS, distributedTrees } from "./distributed/plane.ts";
export { dualTreeBanks, dualTreeStrips, dualTrees } from "./dual-tree/core.ts";
export { tableWords } from "./dual-tree/tables.ts";
export { mostAlive, type Timetable, timetableOf } from "./folded-lattice/timetable.ts";
export { periodicBandRanges } from "./parts/band-ranges.ts";
export { sampleSpan } from "./parts/words.ts";
export { type PlaneLevel, planeLevels, restoredRows, rowsInLines, wordsInRows } from "./plane/order.ts";
export { timeTransfers } from "./plane/pace.ts";
export { bandsSent, type StripShape, stripLevels, stripUser } from "./strips/plan.ts";
export { twoStageOrder } from "./two-stage/line.ts";

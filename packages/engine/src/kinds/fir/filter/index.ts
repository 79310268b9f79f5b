export { methodFact } from "./facts.ts";
export { asWrittenLimit, bandDeviation, bandGain } from "./mask.ts";
export {
  FILTER_METHODS,
  isDesigned,
  keysInUse,
  METHOD_KEYS,
  type MethodId,
  type MethodKey,
  methodOf,
  USUAL,
  WINDOW_LABELS,
} from "./methods.ts";
export { givenGain } from "./real-filter.ts";
export type { BandSettings } from "./schema.ts";

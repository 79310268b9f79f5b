export { asWrittenLimit, bandDeviation, bandGain } from "./mask.ts";
export { givenGain, isDesigned } from "./real-filter.ts";
export type { BandSettings } from "./schema.ts";

import type { RealFilter } from "@tapsmith/dsp";
import type { Fact } from "../../hardware.ts";
import { FILTER_METHODS, isDesigned, keysInUse, type MethodKey, methodOf, USUAL, WINDOW_LABELS } from "./methods.ts";
import type { Filter } from "./schema.ts";

const TYPE_WORDS = {
  multiband: undefined,
  hilbert: "a Hilbert transformer, which lags by 90 degrees",
  differentiator: "a differentiator, which leads by 90 degrees with a magnitude of gain x frequency / sample rate",
};

/** How the real taps were made, with any setting that the method chose for itself. */
export function methodFact(filter: Filter, { settled }: Pick<RealFilter, "settled">): Fact {
  const { beta, sidelobeDb, zeroSpacing, cutoffs, cic } = { ...filter, ...settled };
  const words: Record<MethodKey, string | undefined> = {
    window: WINDOW_LABELS[filter.window ?? USUAL.window],
    beta: `beta ${beta}`,
    sidelobeDb: `side lobes ${sidelobeDb} dB down`,
    cutoffs: cutoffs && `cut off at ${cutoffs.join(" and ")}`,
    scaled: filter.scaled === false ? "not scaled" : undefined,
    zeroSpacing: `a zero every ${zeroSpacing} taps`,
    samplesPerSymbol: `${filter.samplesPerSymbol ?? USUAL.samplesPerSymbol} samples per symbol`,
    rollOff: `roll-off ${filter.rollOff ?? USUAL.rollOff}`,
    bandwidthTime: `BT ${filter.bandwidthTime ?? USUAL.bandwidthTime}`,
    cic:
      cic &&
      `with pass bands measured through a CIC filter of order ${cic.stages}, rate change ${cic.rateChange} and ` +
        `differential delay ${cic.differentialDelay}`,
  };
  const parts = [
    isDesigned(filter) ? FILTER_METHODS[methodOf(filter)].label : "Given taps",
    ...keysInUse(filter).map((key) => words[key]),
    TYPE_WORDS[filter.type],
    filter.minimumPhase ? "converted to minimum phase" : undefined,
  ];
  return ["Method", parts.filter(Boolean).join(", ")];
}

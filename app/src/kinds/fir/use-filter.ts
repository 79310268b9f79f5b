import { type BandSettings, describeField, type FirFile } from "@tapsmith/engine";
import { useField } from "../../store/design.ts";

export const BANDS = ["filter", "bands"];

const NO_BANDS: BandSettings[] = [];

/** At the default rate of 2 or less, frequencies are fractions and have no unit. */
export function unitOfRate(sampleRate: number): "Hz" | undefined {
  return sampleRate > 2 ? "Hz" : undefined;
}

/** The filter as it is being written, which may be ahead of the result on screen. */
export function useFilter(): FirFile["filter"] & { bands: BandSettings[]; sampleRate: number } {
  const filter = useField<FirFile["filter"]>(["filter"]) ?? {};
  const sampleRate = filter.sampleRate ?? Number(describeField("fir", ["filter", "sampleRate"]).default);
  return { ...filter, sampleRate, bands: filter.bands ?? NO_BANDS };
}

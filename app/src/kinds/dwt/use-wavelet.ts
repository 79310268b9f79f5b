import type { CustomWavelet, FieldPath, WaveletSpec } from "@tapsmith/dsp";
import { describeField } from "@tapsmith/engine";
import { useField } from "../../store/design.ts";

export const WAVELET = ["wavelet"];

export function useFieldOrDefault<T>(path: FieldPath): T {
  return useField<T>(path) ?? (describeField("dwt", path).default as T);
}

/** As it is written, so it may be out of range. */
export function useWavelet(): WaveletSpec {
  return useFieldOrDefault<WaveletSpec>(WAVELET);
}

export function customPart(spec: WaveletSpec): CustomWavelet {
  return typeof spec === "string" ? {} : spec;
}

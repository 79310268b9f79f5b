import { exactRange, type FirTask, type OutputFormat } from "@tapsmith/cores";
import { settleOutput } from "../../design/output.ts";
import { bandGain } from "./filter/mask.ts";
import { isDesigned } from "./filter/real-filter.ts";
import type { FirDesign } from "./schema.ts";

/** Whether the gain is a power of two, chosen so that dropping bits maps full scale to full scale. */
export function keepsFullScale({ filter, coefficients: { gain = "power-of-two" }, output }: FirDesign): boolean {
  return gain === "power-of-two" && isDesigned(filter) && output.bits !== undefined && output.droppedBits === undefined;
}

/** Stuffed zeros lower the output by the factor of interpolation. These bits make up what the bands' gain does not. */
function stuffedBits({ filter, rate }: FirDesign): number {
  const passGain = Math.max(1, ...filter.bands.map(bandGain));
  return Math.max(0, 31 - Math.clz32(rate.interpolate / passGain));
}

/** The bits to drop for that. It is negative where the output is wider than the taps' gain can fill. */
export function fullScaleShift(design: FirDesign, gain: number): number {
  const { input, output } = design;
  const inputBits = input.signed ? input.bits : input.bits + 1;
  return Math.round(Math.log2(gain)) - stuffedBits(design) + inputBits - (output.bits ?? inputBits);
}

export function outputFormat(design: FirDesign, filter: Omit<FirTask, "output">, gain: number): OutputFormat {
  return settleOutput(
    design.output,
    exactRange(filter),
    keepsFullScale(design) ? fullScaleShift(design, gain) : undefined,
  );
}

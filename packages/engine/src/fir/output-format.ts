import { exactRange, type FirTask, type OutputFormat } from "@tapsmith/cores";
import { signedWidth } from "@tapsmith/rtl";
import { refuse } from "../design/problems.ts";
import { roundedRange } from "../simulation/requantise.ts";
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

/** Settles what the design leaves open about the output. */
export function outputFormat(design: FirDesign, filter: Omit<FirTask, "output">, gain: number): OutputFormat {
  const { bits, rounding, overflow } = design.output;
  const range = exactRange(filter);
  const widthAfter = (dropped: number) => Math.max(2, signedWidth(roundedRange(range, dropped, rounding)));
  if (bits === undefined && !design.output.droppedBits) {
    return { bits: widthAfter(0), droppedBits: 0, rounding: "floor", overflow: "wrap" };
  }

  let droppedBits = design.output.droppedBits ?? 0;
  if (keepsFullScale(design)) droppedBits = fullScaleShift(design, gain);
  else if (design.output.droppedBits === undefined) while (widthAfter(droppedBits) > (bits ?? Infinity)) droppedBits++;

  const most = signedWidth(range) - 1;
  if (design.output.droppedBits && droppedBits >= most) {
    const path = ["output", "droppedBits"];
    const message = `Dropping ${droppedBits} bits leaves nothing of the exact result, which has ${most + 1}.`;
    refuse(path, message, { label: "Choose for me", path, value: undefined });
  }
  return { bits: bits ?? widthAfter(droppedBits), droppedBits, rounding, overflow };
}

import type { OutputFormat } from "@tapsmith/cores";
import { type Range, signedWidth } from "@tapsmith/rtl";
import type { z } from "zod";
import { roundedRange } from "../simulation/requantise.ts";
import { refuse } from "./problems.ts";
import type { outputSection } from "./sections.ts";

/**
 * Settles what the design leaves open about the output.
 * @param range of the exact results
 * @param usualShift the bits to drop where the design does not say. Left out, the fewest that cannot overflow.
 */
export function settleOutput(wanted: z.output<typeof outputSection>, range: Range, usualShift?: number): OutputFormat {
  const { bits, rounding, overflow } = wanted;
  const widthAfter = (dropped: number) => Math.max(2, signedWidth(roundedRange(range, dropped, rounding)));
  if (bits === undefined && !wanted.droppedBits) {
    return { bits: widthAfter(0), droppedBits: 0, rounding: "floor", overflow: "wrap" };
  }

  let droppedBits = wanted.droppedBits ?? usualShift ?? 0;
  if ((wanted.droppedBits ?? usualShift) === undefined)
    while (widthAfter(droppedBits) > (bits ?? Infinity)) droppedBits++;

  const most = signedWidth(range) - 1;
  if (wanted.droppedBits && droppedBits >= most) {
    const path = ["output", "droppedBits"];
    const message = `Dropping ${droppedBits} bits leaves nothing of the exact result, which has ${most + 1}.`;
    refuse(path, message, { label: "Choose for me", path, value: undefined });
  }
  return { bits: bits ?? widthAfter(droppedBits), droppedBits, rounding, overflow };
}

import { imageForwardSpans, type Lifting } from "@tapsmith/dsp";
import { signedWidth, union } from "@tapsmith/rtl";
import type { DwtTask } from "../architecture.ts";
import { integersOf, sampleSpan } from "../parts/words.ts";

/** The values of an image's forward transform, columns first, and the width that holds any of its coefficients. */
export function forwardWords(task: DwtTask<Lifting>) {
  const { structure: lifting, size, levels } = task;
  const forwards = imageForwardSpans({ lifting, size, levels }, sampleSpan(task));
  const bands = forwards.flatMap(({ rows }) => [rows.low, rows.high].map(integersOf));
  return { forwards, coefficientBits: signedWidth(union(...bands)) };
}

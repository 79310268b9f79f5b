import type { Obstacle } from "../../architecture.ts";
import type { DwtTask } from "../architecture.ts";

const MAX_SIDE = 4096;
const MAX_LEVELS = 5;

/** What no image core takes. */
export function whyNotImage({ size, levels }: DwtTask): Obstacle | undefined {
  const side = size.findIndex((length) => length > MAX_SIDE);
  if (side >= 0) {
    const reason = `An image may have up to ${MAX_SIDE} pixels each way, and this one is ${size.join(" by ")}.`;
    return { reason, mend: { option: `size.${side}`, value: MAX_SIDE } };
  }
  if (levels <= MAX_LEVELS) return undefined;
  return { reason: `An image may have up to ${MAX_LEVELS} levels.`, mend: { option: "levels", value: MAX_LEVELS } };
}

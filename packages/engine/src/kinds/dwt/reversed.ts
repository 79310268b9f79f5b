import type { DwtFile } from "./schema.ts";
import type { SolvedDwt } from "./solve.ts";

/** The design of the other direction, on the same quantised constants. */
export function reversed({ file, design }: SolvedDwt): DwtFile {
  const direction = design.direction === "forward" ? "inverse" : "forward";
  return { ...file, direction, chosen: { bank: file.chosen?.bank } };
}

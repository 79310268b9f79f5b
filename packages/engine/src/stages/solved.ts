import type { Problem } from "../design/problems.ts";
import type { Multiplier } from "../multiplier/choose.ts";

/** A design with every choice made, as plain data. Hardware follows from it without any further search. */
export interface SolvedDesign<File, Design extends { kind: string }> {
  readonly kind: Design["kind"];
  /** The file as it was written, with the choices frozen under `chosen`. */
  readonly file: File;
  readonly design: Design;
  readonly multiplier: Multiplier;
  /** A design with no limits cannot miss. */
  readonly meetsSpec: boolean;
  readonly warnings: readonly Problem[];
}

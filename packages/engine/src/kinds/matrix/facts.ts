import { TRANSFORMS } from "@tapsmith/dsp";
import type { Fact } from "../hardware.ts";
import { changesOf } from "./approximate.ts";
import { isWhole } from "./entries.ts";
import type { SolvedMatrix } from "./solve.ts";

/** What the matrix is, and how the one that is built differs from it. */
export function matrixFacts({ design, quantised, multiplier: { rows }, output }: SolvedMatrix): Fact[] {
  const { fractionBits } = quantised;
  const named = typeof design.matrix === "string" ? `${TRANSFORMS[design.matrix].label}, ` : "";
  const facts: Fact[] = [["Matrix T", `${named}${rows.length} by ${rows[0].length}`]];
  if (!isWhole(quantised.real)) {
    const result = `an output is the real product times 2^${fractionBits - output.droppedBits}`;
    facts.push(["Scale", `the real entries times 2^${fractionBits}, rounded; ${result}`]);
  }
  const changes = changesOf(quantised.rows, rows);
  if (changes.count > 0) {
    const sums = `at most ${Math.max(...changes.rows)} along a row and ${Math.max(...changes.columns)} down a column`;
    facts.push(["Changes", `${changes.count} of the entries, to save adders; their sizes add up to ${sums}`]);
  }
  return facts;
}

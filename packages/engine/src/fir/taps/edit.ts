import type { FirFile } from "../schema.ts";
import type { SolvedFir } from "../solve.ts";

/**
 * The design file with these integer taps as its chosen ones, at the present gain. It holds no adder graph, so one is
 * searched for unless the caller adds its own.
 */
export function withTaps({ file, coefficients: { basis, gain } }: SolvedFir, taps: readonly number[]): FirFile {
  return { ...file, chosen: { coefficients: { basis, taps: [...taps], gain } } };
}

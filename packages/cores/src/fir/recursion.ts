// A filter times 1 - z^-1 or 1 + z^-1 may have much smaller taps. One adder in a loop undoes the factor exactly.
export const RECURSIONS = ["none", "difference", "sum"] as const;
export type Recursion = (typeof RECURSIONS)[number];

/** What the loop multiplies the previous output by. */
export const FEEDBACK = { difference: 1, sum: -1 } as const;

/** The taps of the chain that stands before the loop. */
export function chainTaps(taps: readonly number[], recursion: Recursion = "none"): readonly number[] {
  if (recursion === "none") return taps;
  return [...taps, 0].map((tap, k) => tap - FEEDBACK[recursion] * (taps[k - 1] ?? 0) || 0);
}

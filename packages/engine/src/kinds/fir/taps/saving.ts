import type { SolvedFir } from "../solve.ts";

export interface Saving {
  /** Of the rounded taps' cost. Edited or locked taps can make it negative. */
  readonly share: number;
  readonly headline: string;
  /** The two costs alone, and then in words. */
  readonly figures: string;
  readonly detail: string;
}

const WORDS = {
  bits: { less: "smaller", more: "larger", unit: "weighted adder and register bits" },
  adders: { less: "fewer adders", more: "more adders", unit: "adders in all" },
};

/** How the chosen taps compare with plain rounding, where both meet the bands. */
export function savingOf({ design, coefficients: { costs } }: SolvedFir): Saving | undefined {
  if (!costs) return undefined;
  const { less, more, unit } = WORDS[design.coefficients.cost === "adders" ? "adders" : "bits"];
  const share = costs.rounded > 0 ? 1 - costs.chosen / costs.rounded : 0;
  const [chosen, rounded] = [costs.chosen, costs.rounded].map(Math.round);
  const percent = Math.round(100 * Math.abs(share));
  return {
    share,
    headline: percent === 0 ? "The same as rounding" : `${percent} % ${share > 0 ? less : more} than rounding`,
    figures: `${chosen} / ${rounded}`,
    detail: `${chosen} ${unit}, against ${rounded}`,
  };
}

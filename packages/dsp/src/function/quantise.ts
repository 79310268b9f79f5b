import type { Band, Refit } from "./refit.ts";
import { roundings } from "./roundings.ts";
import type { Target } from "./target.ts";

/** An exact optimum would cost pivots and change few choices. */
export const TOLERANCE = 0.05;

/** Errors up to 1 keep a whole sum within its limits. */
export function bandOf({ low, high }: Target): Band {
  return {
    centre: low.map((least, input) => (least + high[input]) / 2),
    radius: low.map((least, input) => (high[input] - least + 1) / 2),
  };
}

/**
 * Makes the weights whole one at a time, each with as few digits as its share of the spare error allows, and refits
 * the rest after each. A weight that becomes 0 is pruned. Gives nothing if the error runs out.
 * @param order the free products of a settled programme
 * @param greed how many fair shares one weight may take
 */
export function* quantiseInTurn(
  settled: Refit,
  order: readonly number[],
  greed: number,
): Generator<void, Float64Array | undefined> {
  let [refit, trial] = [settled.clone(), settled.clone()];
  for (const [turn, product] of order.entries()) {
    const share = Math.min(1, greed / (order.length - turn + greed - 1));
    const allowed = refit.error + share * (1 - refit.error);
    const choices = roundings(refit.weightOf(product));
    let taken = false;
    for (const weight of choices) {
      refit.clone(trial);
      taken = trial.fix(product, weight) && (yield* trial.settle(TOLERANCE, weight === choices.at(-1) ? 1 : allowed));
      if (taken) break;
    }
    if (!taken) return undefined;
    [refit, trial] = [trial, refit];
  }
  return refit.weights();
}

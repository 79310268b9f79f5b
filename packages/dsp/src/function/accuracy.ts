import { Refit } from "./refit.ts";
import { byMagnitude, productWeights, prunedError } from "./weights.ts";

const TOLERANCE = 1e-3;

/** The least worst error that real weights on the largest so many products can reach. Undefined if the solver fails. */
export function refittedError(table: Float64Array, terms: number, tolerance = TOLERANCE): number | undefined {
  const weights = productWeights(table);
  const kept = byMagnitude(weights).slice(0, terms);
  const pruned = prunedError(weights, kept);
  if (pruned === 0) return 0;
  const band = { centre: table.map((value) => value / pruned), radius: table.map(() => 1) };
  const start = weights.map((weight) => weight / pruned);
  const refit = Refit.of(band, kept, start);
  for (const settling = refit.settle(tolerance); ; ) {
    const { done, value } = settling.next();
    if (done) return value ? refit.error * pruned : undefined;
  }
}

/** The worst error with only the largest so many weights, as they are, for each count. */
export function prunedErrors(table: Float64Array, counts: readonly number[]): number[] {
  const weights = productWeights(table);
  const order = byMagnitude(weights);
  return counts.map((terms) => prunedError(weights, order.slice(0, terms)));
}

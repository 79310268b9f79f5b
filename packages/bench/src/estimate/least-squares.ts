import type { Weights } from "@tapsmith/rtl";

export interface Sample {
  readonly counts: Readonly<Record<string, number>>;
  readonly truth: number;
}

const SWEEPS = 2000;
/** How much a weight that doubles counts, beside a design whose estimate doubles. */
const STIFFNESS = 0.02;

/**
 * The weights with the least squared relative error, by coordinate descent. Each keeps the sign of its starting value
 * and is drawn towards it, so that what few designs have cannot run wild.
 */
export function fitWeights(samples: readonly Sample[], start: Weights): Weights {
  const weights = { ...start };
  const errors = samples.map(
    ({ counts, truth }) =>
      Object.entries(start).reduce((sum, [name, weight]) => sum + weight * counts[name], 0) / truth - 1,
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [name, usual] of Object.entries(start)) {
      const shares = samples.map(({ counts, truth }) => counts[name] / truth);
      const pull = STIFFNESS / usual ** 2;
      const slope = shares.reduce((sum, share, at) => sum + share * errors[at], pull * (weights[name] - usual));
      const curvature = shares.reduce((sum, share) => sum + share ** 2, pull);
      const best = weights[name] - slope / curvature;
      const step = (best * usual > 0 ? best : 0) - weights[name];
      weights[name] += step;
      for (const [at, share] of shares.entries()) errors[at] += step * share;
    }
  }
  return Object.fromEntries(Object.entries(weights).map(([name, weight]) => [name, Number(weight.toFixed(3))]));
}

import { leadingDigit } from "./roundings.ts";
import { GATE_COST, type Target } from "./target.ts";

/**
 * Whole weights for every product, in N 2^N steps and always within the limits. A table is its lower half plus its top
 * bit times the difference of its halves. The difference is fitted first, in the same way, and the lower half then
 * takes up half of its error. So rounding the weight of a product of k bits by d costs the output only d / 2^k.
 * @param price the error in the output for which one more digit is worth its adder
 */
export function fitByHalving(target: Target, price: number): Float64Array {
  const size = target.aim.length;
  const weights = new Float64Array(size);
  // The table of n entries that is being fitted stands at n to 2n - 1 in each of these.
  const [aim, low, high, reached] = Array.from({ length: 4 }, () => new Float64Array(2 * size));
  aim.set(target.aim, size);
  low.set(target.low, size);
  high.set(target.high, size);

  function cheapestWeight(errorCost: number): number {
    const wanted = Math.max(low[1], Math.min(high[1], aim[1]));
    let [best, least] = [0, Infinity];
    for (let weight = 0, cost = 0; cost < least; cost += cost === 0 ? 1 + GATE_COST : 1) {
      const total = cost + errorCost * Math.abs(weight - wanted);
      if (total < least && weight >= low[1] && weight <= high[1]) [best, least] = [weight, total];
      const digit = leadingDigit(wanted - weight);
      if (digit === 0) break;
      weight += digit;
    }
    return best;
  }

  function fit(length: number, product: number, errorCost: number): void {
    if (length === 1) {
      weights[product] = reached[1] = cheapestWeight(errorCost);
      return;
    }
    const half = length / 2;
    for (let at = half, lower = length, upper = length + half; at < length; at++, lower++, upper++) {
      aim[at] = aim[upper] - aim[lower];
      low[at] = low[upper] - high[lower];
      high[at] = high[upper] - low[lower];
    }
    fit(half, product + half, errorCost / 2);
    for (let at = half, lower = length, upper = length + half; at < length; at++, lower++, upper++) {
      const difference = reached[at];
      reached[upper] = difference;
      aim[at] = (aim[lower] + aim[upper] - difference) / 2;
      low[at] = Math.max(low[lower], low[upper] - difference);
      high[at] = Math.min(high[lower], high[upper] - difference);
    }
    fit(half, product, errorCost);
    for (let at = half, lower = length, upper = length + half; at < length; at++, lower++, upper++) {
      reached[lower] = reached[at];
      reached[upper] += reached[at];
    }
  }

  fit(size, 0, 1 / price);
  return weights;
}

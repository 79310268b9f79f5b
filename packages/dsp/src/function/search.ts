import { fitByHalving } from "./halving.ts";
import { bandOf, quantiseInTurn, TOLERANCE } from "./quantise.ts";
import { type Meter, Refit } from "./refit.ts";
import { costOf, type Fit, invertedTarget, isWithin, outputsOf, targetOf, withFewestGuardBits } from "./target.ts";
import { byMagnitude, productWeights, sparseSum } from "./weights.ts";

export const MOST_GUARD_BITS = 6;
const STEPS_PER_EFFORT = 4e8;
/** A programme on M products takes about this many times M^3 steps to solve and quantise. */
const STEPS_PER_CUBE = 40;

/** One pass of `fitByHalving`. Its price is in units of the error that is allowed. */
interface Setting {
  readonly guardBits: number;
  readonly inverted: number;
  readonly price: number;
}

/** Each linear programme's spare products, as a share of the best sum's, and the greed of its quantising. */
const PROGRAMMES = [0, 0.25, 0.5].flatMap((spare) => [4, 2, 8].map((greed) => ({ spare, greed })));

const bitCount = (mask: number): number => (mask === 0 ? 0 : 1 + bitCount(mask & (mask - 1)));

class Search {
  best!: Fit;
  readonly meter: Meter = { steps: 0 };
  private cost = Infinity;
  private setting!: Setting;
  private readonly targets;

  constructor(
    private readonly ideal: Float64Array,
    private readonly maxError: number,
  ) {
    this.targets = [0, 2, 4, MOST_GUARD_BITS].map((guardBits) => targetOf(ideal, maxError, guardBits));
  }

  /** From either end of the table, at prices far apart. */
  begin(): void {
    for (const inverted of [0, this.ideal.length - 1]) {
      for (let price = 1 / 256; price < 0.1; price *= 2) this.halve({ guardBits: 4, inverted, price });
    }
    for (const guardBits of [0, 2]) this.halve({ ...this.setting, guardBits });
  }

  /** Changes one thing about the best setting at a time, for as long as that helps. */
  *tune(): Generator<void> {
    for (let before = Infinity; this.cost < before; ) {
      before = this.cost;
      const { price } = this.setting;
      for (let guardBits = 0; guardBits <= MOST_GUARD_BITS; guardBits += 2) {
        for (let factor = 0.4; factor < 3; factor *= 1.2)
          yield this.halve({ ...this.setting, guardBits, price: price * factor });
      }
      for (let bit = 1; bit < this.ideal.length; bit *= 2)
        yield this.halve({ ...this.setting, inverted: this.setting.inverted ^ bit });
    }
  }

  /** Prunes to the best sum's products and the largest of the others, refits them, and quantises. */
  *refit(budget: number): Generator<void> {
    const { inverted, products: needed } = this.best;
    const target = invertedTarget(this.targets[MOST_GUARD_BITS / 2], inverted);
    const weights = productWeights(target.aim);
    const kept = new Set(needed);
    const others = byMagnitude(weights).filter((product) => !kept.has(product));
    let solved: { spare: number; refit: Refit } | undefined;
    for (const { spare, greed } of PROGRAMMES) {
      // Long products go first, since the shorter ones within them can take up most of their error.
      const order = [...needed, ...others.slice(0, Math.ceil(spare * needed.length))].sort(
        (a, b) => bitCount(b) - bitCount(a) || a - b,
      );
      if (STEPS_PER_CUBE * order.length * order.length * order.length > budget - this.meter.steps) return;
      if (solved?.spare !== spare) {
        solved = { spare, refit: Refit.of(bandOf(target), order, weights, this.meter) };
        if (!(yield* solved.refit.settle(TOLERANCE, 1))) return;
      }
      const whole = yield* quantiseInTurn(solved.refit, order, greed);
      if (whole) this.offer({ ...sparseSum(whole, inverted), guardBits: MOST_GUARD_BITS });
    }
  }

  private halve(setting: Setting): void {
    const { guardBits, inverted, price } = setting;
    const target = invertedTarget(this.targets[guardBits / 2], inverted);
    const weights = fitByHalving(target, price * this.maxError * (1 << guardBits));
    this.meter.steps += 150 * this.ideal.length;
    if (this.offer({ ...sparseSum(weights, inverted), guardBits })) this.setting = setting;
  }

  /** Keeps a sum that is cheaper, once it has been tried on every input. */
  private offer(found: Fit): boolean {
    const fit = withFewestGuardBits(found);
    const cost = costOf(fit);
    if (cost >= this.cost) return false;
    const outputs = outputsOf(fit, this.ideal.length);
    if (!outputs.every((output, input) => isWithin(output, this.ideal[input], this.maxError))) return false;
    [this.best, this.cost] = [fit, cost];
    return true;
  }
}

/**
 * Sums of bit-products whose outputs are all less than `maxError` from a table, with ever fewer digits in their
 * weights. Gives the best so far at once, and again every few tens of milliseconds.
 * @param ideal 2^N values, in units of the output's last bit
 * @param effort in steps worth about a second each
 */
export function* searchSums(
  ideal: Float64Array,
  maxError: number,
  effort: number,
): Generator<{ readonly best: Fit; readonly fraction: number }> {
  const search = new Search(ideal, maxError);
  const budget = effort * STEPS_PER_EFFORT;
  search.begin();
  yield { best: search.best, fraction: 0 };
  search.meter.steps = 0;
  let reported = 0;
  for (const stage of [search.tune(), search.refit(budget)]) {
    while (search.meter.steps < budget && !stage.next().done) {
      if (search.meter.steps - reported < STEPS_PER_EFFORT / 30) continue;
      reported = search.meter.steps;
      yield { best: search.best, fraction: Math.min(1, reported / budget) };
    }
  }
  yield { best: search.best, fraction: 1 };
}

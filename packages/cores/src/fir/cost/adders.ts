import { adderCount, oddPart } from "@tapsmith/adder-graph";
import type { Tally, TapCost } from "@tapsmith/dsp";
import { type GraphLimits, Products, quickGraph } from "./products.ts";

class AdderTally implements Tally {
  constructor(
    private readonly length: number,
    private readonly products: Products,
    readonly cost: number,
  ) {}

  price(index: number, value: number): number {
    if (value === 0) return 0;
    const odd = oddPart(value);
    const copies = 2 * index + 1 === this.length ? 1 : 2;
    return copies + (this.products.has(odd) ? 0 : this.products.addersFor(odd));
  }

  with(index: number, value: number): Tally {
    if (value === 0) return this;
    const odd = oddPart(value);
    const products = this.products.has(odd) ? this.products : this.products.with(odd);
    return new AdderTally(this.length, products, this.cost + this.price(index, value));
  }
}

/** The literature's measure: the adders of the multiplier block, and one fewer than there are non-zero taps. */
export function totalAdders(limits: GraphLimits): TapCost {
  return {
    total(taps) {
      const graph = quickGraph(taps, limits);
      return graph ? adderCount(graph) + taps.filter((tap) => tap !== 0).length - 1 : Infinity;
    },
    tally: (sketch) => new AdderTally(sketch.length, Products.before(sketch, limits), -1),
    precisionCost: 0.25,
  };
}

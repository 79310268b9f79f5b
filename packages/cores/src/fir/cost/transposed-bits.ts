import { type AdderGraph, nodeWeights, oddPart } from "@tapsmith/adder-graph";
import type { Tally, TapCost } from "@tapsmith/dsp";
import { bitsFor, planChain, REGISTER_BIT_COST, sumWidths, trailingZeros } from "../chain-plan.ts";
import { type GraphLimits, Products, quickGraph } from "./products.ts";

/** The share of a product's bits above the input's that its adder has to compute; the rest pass through. */
const ADDED_SHARE = 0.7;
/** How likely it is that a product which is only subtracted so far will be needed upright too. */
const UPRIGHT_LATER = 0.6;

/** What the tallies of one filter share. */
interface Chain {
  readonly inputBits: number;
  /** The bits of the sum that leaves each tap. */
  readonly widths: readonly number[];
  readonly antisymmetric: boolean;
}

class BitTally implements Tally {
  /** @param uses the odd parts of the taps so far, with their signs */
  constructor(
    private readonly chain: Chain,
    private readonly products: Products,
    private readonly uses: readonly number[],
    readonly cost: number,
  ) {}

  price(index: number, value: number): number {
    if (value === 0) return 0;
    const { inputBits, widths } = this.chain;
    const mirror = widths.length - 2 - index;
    const idle = trailingZeros(value);
    const adders =
      Math.max(widths[index] - idle, inputBits) + (mirror === index ? 0 : Math.max(widths[mirror] - idle, inputBits));
    const odd = oddPart(value);
    const growth = bitsFor(odd) - 1;
    const block = this.products.has(odd) ? 0 : this.products.addersFor(odd) * (inputBits + ADDED_SHARE * growth);
    return adders + block + this.inverterShare(odd, value < 0) * (inputBits + growth);
  }

  with(index: number, value: number): Tally {
    if (value === 0) return this;
    const odd = oddPart(value);
    const products = this.products.has(odd) ? this.products : this.products.with(odd);
    const uses = [...this.uses, Math.sign(value) * odd];
    return new BitTally(this.chain, products, uses, this.cost + this.price(index, value));
  }

  /** A product that is both added and subtracted needs a row of inverters. */
  private inverterShare(odd: number, subtracted: boolean): number {
    const { uses } = this;
    if (this.chain.antisymmetric) return this.products.has(odd) ? 0 : 1;
    if (odd === 1 || uses.includes(subtracted ? -odd : odd)) return 0;
    if (subtracted) return uses.includes(odd) ? 1 : UPRIGHT_LATER;
    return uses.includes(-odd) ? 1 - UPRIGHT_LATER : 0;
  }
}

/** The adder bits of a multiplier block, and the inverters of the words that it or the tap chain subtracts. */
function blockBits(graph: AdderGraph, inputBits: number): number {
  const widths = nodeWeights(graph).map(([weight]) => inputBits + (weight > 1n ? bitsFor(Number(weight)) - 1 : 0));
  const added = new Set([0]);
  const subtracted = new Set<number>();
  for (const term of [...graph.nodes.flatMap(({ terms }) => terms), ...graph.outputs]) {
    if (term) (term.sign < 0 ? subtracted : added).add(term.from);
  }
  let bits = 0;
  for (const id of subtracted) if (added.has(id)) bits += widths[id];
  graph.nodes.forEach(({ terms, rightShift = 0 }, index) => {
    const [low, next] = terms.toSorted((a, b) => a.shift - b.shift);
    bits += (terms.length - 1) * (widths[index + 1] + rightShift - (low.sign > 0 ? next.shift : 0));
  });
  return bits;
}

/** The adder and inverter bits of a transposed filter, plus its register bits at their weight. */
export function transposedBits(inputBits: number, cutSums: boolean, limits: GraphLimits): TapCost {
  return {
    total(taps) {
      const graph = quickGraph(taps, limits, inputBits);
      return graph ? planChain(taps, inputBits, cutSums).cost + blockBits(graph, inputBits) : Infinity;
    },
    tally(sketch) {
      const widths = sumWidths(sketch, inputBits);
      const first = sketch.findIndex((tap) => tap !== 0);
      const registers = widths.slice(first).reduce((sum, width) => sum + width, 0);
      const chain = { inputBits, widths, antisymmetric: sketch[first] !== sketch[sketch.length - 1 - first] };
      return new BitTally(chain, Products.before(sketch, limits), [], REGISTER_BIT_COST * registers);
    },
    precisionCost: 2 + 2 * REGISTER_BIT_COST + inputBits / 6,
  };
}

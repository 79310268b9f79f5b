/**
 * Late in a transposed filter, small products join a sum that is already wide. Over such a stretch it is cheaper to cut
 * the sum in two, add only into the low part and merely delay the high part (Faust and Chang's bisection of structural
 * adders). This plans the cuts. It works on logarithms; the builder finds the exact widths.
 */

/** Taps from `first` down to `last` add into the bits below `cut` only. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly cut: number;
}

export interface ChainPlan {
  readonly stretches: readonly Stretch[];
  /** The adder bits of the whole chain, plus its register bits at their weight. */
  readonly cost: number;
}

/** What a register bit counts for beside an adder bit: an FPGA runs out of LUTs well before flip-flops. */
export const REGISTER_BIT_COST = 0.3;

const LONGEST_STRETCH = 48;

/** The bits of a two's complement word that holds ±peak. */
export function bitsFor(peak: number): number {
  const upper = Math.floor(peak / 2 ** 32);
  return upper >= 1 ? 32 + bitsFor(upper) : 33 - Math.clz32(peak);
}

export function trailingZeros(tap: number): number {
  return 31 - Math.clz32(tap & -tap);
}

/** The bits of the sum of each tap and those after it, and a final 0. */
export function sumWidths(taps: readonly number[], inputBits: number): number[] {
  const widths = new Array<number>(taps.length + 1).fill(0);
  for (let k = taps.length - 1, peak = 0; k >= 0; k--) {
    peak += Math.abs(taps[k]) * 2 ** (inputBits - 1);
    widths[k] = peak >= 1 ? bitsFor(peak - 1) : 0;
  }
  return widths;
}

/** The cheapest plan for a chain, by dynamic programming over the taps at which the sum is whole. */
export function planChain(taps: readonly number[], inputBits: number, mayCut: boolean): ChainPlan {
  const peaks = taps.map((tap) => Math.abs(tap) * 2 ** (inputBits - 1));
  const widths = sumWidths(taps, inputBits);
  // The low bits that are zero in every product so far are never built.
  const absent = new Array<number>(taps.length + 1).fill(Infinity);
  for (let k = taps.length - 1; k >= 0; k--) {
    absent[k] = taps[k] === 0 ? absent[k + 1] : Math.min(absent[k + 1], trailingZeros(taps[k]));
  }
  const tapCost = (k: number, adderWidth: number, registerWidth: number) =>
    (taps[k] === 0 || widths[k + 1] === 0 ? 0 : adderWidth - trailingZeros(taps[k])) +
    REGISTER_BIT_COST * Math.max(registerWidth - absent[k], 0);

  // best[k + 1] finishes the chain from tap k down to tap 0.
  const best: { cost: number; stretch?: Stretch }[] = [{ cost: 0 }];
  for (let first = 0; first < taps.length; first++) {
    let choice: (typeof best)[number] = { cost: best[first].cost + tapCost(first, widths[first], widths[first]) };
    for (let cut = Math.max(1, inputBits - 2); mayCut && cut < widths[first + 1] - 2; cut++) {
      const highWidth = widths[first + 1] - cut;
      let [peak, cost] = [2 ** cut, 0];
      for (let last = first; last >= 0 && first - last < LONGEST_STRETCH; last--) {
        peak += peaks[last];
        const lowWidth = bitsFor(peak - 1);
        if (lowWidth >= widths[last]) break;
        cost += tapCost(last, lowWidth, lowWidth + highWidth);
        const total = cost + (widths[last] - cut) + best[last].cost;
        if (total < choice.cost) choice = { cost: total, stretch: { first, last, cut } };
      }
    }
    best.push(choice);
  }

  const stretches: Stretch[] = [];
  for (let k = taps.length; k > 0; k = best[k].stretch?.last ?? k - 1) {
    const { stretch } = best[k];
    if (stretch) stretches.push(stretch);
  }
  return { stretches, cost: best[taps.length].cost };
}

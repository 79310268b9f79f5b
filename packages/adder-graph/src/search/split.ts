// Many wide constants share little but their pieces. So each is cut, between bits, into pieces that are nodes already,
// and a stock of small nodes grows as they are needed. This takes no tables, and so stays quick at any size.
import { bitLength, csdWeight, digitsWithin, levelsFor, oddPart } from "../digits.ts";
import { csdParts } from "../mcm/csd.ts";
import { assemble, type Plan, type Recipe, recipeOf } from "../mcm/plan.ts";
import { wiringOfSum } from "../mcm/wiring.ts";

/** Whole numbers that sum to a value, and about how many adders it takes to have them. */
interface Split {
  readonly parts: readonly number[];
  readonly price: number;
}

const NO_SPLIT: Split = { parts: [], price: Infinity };
/** The stock is worth having up to this many bits more than the number of targets has. */
const SPARE_STOCK_BITS = 2;
/** For each bit of an upper part. A narrow one makes a short carry chain, and leaves the long shifts to the stock. */
const UPPER_BIT_PRICE = 0.01;

/** The lower parts of all cuts of an odd value: its low bits, and the same less the next power of two. */
function lowerParts(value: number): number[] {
  const parts = [1, -1];
  for (let power = 2, low = 1; power < value; power *= 2) {
    // One of the two parts is that of the cut before.
    if (Math.floor(value / power) & 1) {
      low += power;
      if (low < value) parts.push(low);
    } else parts.push(low - 2 * power);
  }
  return parts;
}

class Splitter {
  readonly recipes: Recipe[] = [];
  private readonly depths = new Map([[1, 0]]);

  constructor(
    private readonly adderInputs: number,
    private readonly stockBits: number,
  ) {}

  /** Returns the depth of the value. */
  make(value: number, deadline: number): number {
    const known = this.depths.get(value);
    if (known !== undefined && known <= deadline) return known;
    // The stock is kept as shallow as it can be, so that it can serve anywhere.
    const within = bitLength(value) <= this.stockBits ? levelsFor(csdWeight(value), this.adderInputs) : deadline;
    const split = this.adderInputs === 2 ? this.inTwo(value, within) : this.inThree(value, within);
    const parts = split === NO_SPLIT ? csdParts(value, this.adderInputs) : split.parts;
    const depth = 1 + Math.max(...parts.map((part) => this.make(oddPart(part), within - 1)));
    this.recipes.push(recipeOf(value, wiringOfSum(parts)));
    this.depths.set(value, depth);
    return depth;
  }

  /** A guess at the adders that an odd value takes. A small one is cheaper than an adder, as it will serve again. */
  private guess(value: number, deadline: number): number {
    const depth = this.depths.get(value);
    if (depth !== undefined && depth <= deadline) return depth / 1000;
    if (deadline < Infinity && csdWeight(value) > digitsWithin(deadline, this.adderInputs)) return Infinity;
    const share = bitLength(value) / this.stockBits;
    return share * share;
  }

  /** The best cut by guesses alone. */
  private cut(value: number, deadline: number): Split {
    let best = NO_SPLIT;
    for (const low of lowerParts(value)) {
      const lower = this.guess(Math.abs(low), deadline);
      if (lower >= best.price) continue;
      const upper = oddPart(value - low);
      const price = lower + this.guess(upper, deadline) + UPPER_BIT_PRICE * bitLength(upper);
      if (price < best.price) best = { parts: [low, value - low], price };
    }
    return best;
  }

  /** Looks one cut further into the wider part. */
  private inTwo(value: number, deadline: number): Split {
    let best = NO_SPLIT;
    for (const low of lowerParts(value)) {
      const pieces = [Math.abs(low), oddPart(value - low)];
      const wide = Math.max(...pieces);
      let price = this.guess(Math.min(...pieces), deadline - 1) + UPPER_BIT_PRICE * bitLength(pieces[1]);
      const whole = this.guess(wide, deadline - 1);
      if (whole <= 1 || whole === Infinity) price += whole;
      else price += price + 1 < best.price ? 1 + this.cut(wide, deadline - 2).price : Infinity;
      if (price < best.price) best = { parts: [low, value - low], price };
    }
    return best;
  }

  private inThree(value: number, deadline: number): Split {
    let best = this.cut(value, deadline - 1);
    for (const low of lowerParts(value)) {
      const lower = this.guess(Math.abs(low), deadline - 1);
      const rest = oddPart(value - low);
      if (lower >= best.price || rest === 1) continue;
      const { parts, price } = this.cut(rest, deadline - 1);
      const scale = (value - low) / rest;
      if (lower + price < best.price)
        best = { parts: [low, ...parts.map((part) => part * scale)], price: lower + price };
    }
    return best;
  }
}

/** A plan with no right shifts and short carry chains, for targets in ascending order. */
export function splitPlan(targets: readonly number[], adderInputs: number, maxDepth: number): Plan {
  const splitter = new Splitter(adderInputs, bitLength(targets.length) + SPARE_STOCK_BITS);
  for (const target of targets) splitter.make(target, maxDepth);
  return assemble(splitter.recipes, targets);
}

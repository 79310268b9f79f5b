import { type AdderGraph, csdWeight, firstGraph, type McmProblem } from "@tapsmith/adder-graph";

/** What the multiplier block must keep to. */
export type GraphLimits = Pick<McmProblem, "maxDepth" | "adderInputs">;

/** The most signed digits that a product can have within the depth limit. */
function mostDigits({ maxDepth, adderInputs = 2 }: GraphLimits): number {
  return typeof maxDepth === "number" ? adderInputs ** Math.min(maxDepth, 6) : Infinity;
}

/** A good multiplier block for these taps, found quickly; nothing if a tap cannot be made within the limits. */
export function quickGraph(taps: readonly number[], limits: GraphLimits, inputBits?: number): AdderGraph | undefined {
  if (taps.some((tap) => csdWeight(tap) > mostDigits(limits))) return undefined;
  return firstGraph({ constants: taps, ...limits, inputBits });
}

/** Values from here up are too sparse for one adder to reach by luck, so none of them is tracked. */
const MOST_TRACKED = 2 ** 18;

/** A product that no single adder could make when it was asked for. */
interface Debt {
  /** The adders that it is expected to need beside its own. */
  readonly adders: number;
  /** Values that one adder could make, and from which one more would make this product. */
  readonly helpers: ReadonlySet<number>;
}

/** Shows `visit` each odd value below `limit` that one adder makes from odd `a` and `b`. */
function forEachSum(a: number, b: number, limit: number, visit: (value: number) => void): void {
  const both = (high: number, low: number) => {
    if (high + low < limit) visit(high + low);
    visit(Math.abs(high - low));
  };
  for (let shifted = 2 * a; shifted - b < limit; shifted *= 2) both(shifted, b);
  if (a === b) return;
  for (let shifted = 2 * b; shifted - a < limit; shifted *= 2) both(shifted, a);
  for (const even of [a + b, Math.abs(a - b)]) visit(even / (even & -even));
}

/**
 * A quick estimate of a multiplier block that grows by one odd product at a time. Most products of a well-chosen
 * filter take one adder from those before them, so it keeps the set of values that one more adder could make.
 */
export class Products {
  private reach: Uint8Array | undefined;

  private constructor(
    private readonly limit: number,
    private readonly digits: number,
    private readonly values: readonly number[],
    private readonly debts: readonly Debt[],
    private parent: Products | undefined,
  ) {}

  /** The input alone, for taps that will lie near these. */
  static before(sketch: readonly number[], limits: GraphLimits): Products {
    const largest = Math.max(...sketch.map(Math.abs));
    return new Products(Math.min(Math.ceil(2 * largest) + 64, MOST_TRACKED), mostDigits(limits), [1], [], undefined);
  }

  has(odd: number): boolean {
    return this.values.includes(odd);
  }

  /** The adders that a new product is expected to add. It is below 1 for a product that earlier ones have needed. */
  addersFor(odd: number): number {
    if (this.digits < Infinity && csdWeight(odd) > this.digits) return Infinity;
    if (!this.reaches(odd)) return 1 + extraAdders(odd);
    let adders = 1;
    for (const debt of this.debts) if (debt.helpers.has(odd)) adders -= debt.adders;
    return adders;
  }

  with(odd: number): Products {
    const { limit, values } = this;
    const debts = this.reaches(odd)
      ? this.debts.filter(({ helpers }) => !helpers.has(odd))
      : [...this.debts, { adders: extraAdders(odd), helpers: this.helpersOf(odd) }];
    return new Products(limit, this.digits, [...values, odd], debts, this);
  }

  private helpersOf(odd: number): Set<number> {
    const helpers = new Set<number>();
    if (odd >= this.limit) return helpers;
    const consider = (helper: number) => {
      if (this.reaches(helper)) helpers.add(helper);
    };
    for (const value of this.values) if (value < this.limit) forEachSum(odd, value, this.limit, consider);
    for (let power = 4; power <= odd; power *= 2) {
      for (const factor of [power - 1, power + 1]) if (odd % factor === 0) consider(odd / factor);
    }
    return helpers;
  }

  private reaches(odd: number): boolean {
    if (odd >= this.limit) return csdWeight(odd) <= 2;
    return (this.reachable()[odd >> 4] & (1 << ((odd >> 1) & 7))) !== 0;
  }

  /** A bit for each odd value. Most blocks are dropped unasked, so it is worked out late. */
  private reachable(): Uint8Array {
    if (this.reach) return this.reach;
    const { limit, values } = this;
    const reach = this.parent?.reachable().slice() ?? new Uint8Array((limit >> 4) + 1);
    const newest = values[values.length - 1];
    const mark = (odd: number) => {
      reach[odd >> 4] |= 1 << ((odd >> 1) & 7);
    };
    if (newest < limit) for (const value of values) if (value < limit) forEachSum(newest, value, limit, mark);
    this.parent = undefined;
    this.reach = reach;
    return reach;
  }
}

/** A product of few digits has many possible helpers, one of which a later tap may well bring. */
function extraAdders(odd: number): number {
  return Math.max(0.6, 0.3 * (csdWeight(odd) - 1));
}

import { Vertex } from "../area/vertex.ts";
import { sumInPlace } from "./weights.ts";

/** A scan of all inputs takes the worst from each of so many stretches, as it costs more than a pivot. */
const STRETCHES = 16;
/** How far a weight may move, in units of the error that is allowed. */
const REACH = 1e5;
const MOST_SCANS_A_TERM = 40;

/** A table, and the error at each input that counts as 1. */
export interface Band {
  readonly centre: Float64Array;
  readonly radius: Float64Array;
}

/** Counts multiplications, roughly. */
export interface Meter {
  steps: number;
}

/**
 * The linear programme that gives some products the weights with the least worst error. Weights can then be fixed one
 * by one, and the rest follow in a few pivots. Coordinate 0 is minus the error, and the others are the moves of the
 * free weights from where they started, which keeps the numbers small.
 */
export class Refit {
  private readonly vertex: Vertex;
  /** The product of each coordinate from 1 on. */
  private readonly free: Int32Array;
  /** Of every product: the weight that it started with, or was fixed at. */
  private readonly base: Float64Array;
  private readonly sums: Float64Array;
  private readonly normal: Float64Array;

  private constructor(
    private readonly band: Band,
    private readonly meter: Meter,
    terms: number,
  ) {
    this.vertex = new Vertex(terms + 1);
    this.free = new Int32Array(terms + 1);
    this.normal = new Float64Array(terms + 1);
    this.base = new Float64Array(band.centre.length);
    this.sums = new Float64Array(band.centre.length);
  }

  /** @param start a weight for every product, near its best */
  static of(band: Band, products: readonly number[], start: Float64Array, meter: Meter = { steps: 0 }): Refit {
    const refit = new Refit(band, meter, products.length);
    const reach = REACH * band.radius[0];
    refit.free.set(products, 1);
    for (const product of products) refit.base[product] = start[product];
    refit.vertex.startAt([0, ...products.map(() => reach)]);
    return refit;
  }

  /** @param into a relative that is no longer needed, whose memory is used again */
  clone(into = new Refit(this.band, this.meter, this.vertex.size - 1)): Refit {
    into.vertex.copy(this.vertex);
    into.free.set(this.free.subarray(0, this.vertex.size));
    into.base.set(this.base);
    this.meter.steps += this.vertex.size * this.vertex.size;
    return into;
  }

  /** Never more than the least worst error, and close to it once `settle` has succeeded. */
  get error(): number {
    return -this.vertex.point[0];
  }

  /** Of every product. */
  weights(into: Float64Array = new Float64Array(this.base.length)): Float64Array {
    into.set(this.base);
    for (let at = 1; at < this.vertex.size; at++) into[this.free[at]] += this.vertex.point[at];
    return into;
  }

  /** Of a product that is still free. */
  weightOf(product: number): number {
    return this.base[product] + this.vertex.point[this.free.indexOf(product, 1)];
  }

  /** Takes a product's freedom away. False if the arithmetic cannot follow. */
  fix(product: number, weight: number): boolean {
    const { vertex, free, normal } = this;
    const coordinate = free.indexOf(product, 1);
    const excess = this.weightOf(product) - weight;
    const from = (sign: number) => {
      normal.fill(0)[coordinate] = sign;
      return this.cut(sign * excess);
    };
    let edge = from(excess < 0 ? -1 : 1);
    if (edge < 0 && Math.abs(excess) < 1e-9) edge = from(excess < 0 ? 1 : -1);
    if (edge < 0) return false;
    vertex.eliminate(edge, coordinate);
    free[coordinate] = free[vertex.size];
    this.base[product] = weight;
    return true;
  }

  /**
   * Moves the free weights to their best. False, as soon as that is certain, if the error must pass the limit.
   * @param tolerance the share by which the error may stay above its least
   */
  *settle(tolerance: number, limit = Infinity): Generator<void, boolean> {
    for (let scan = 0; scan < MOST_SCANS_A_TERM * this.vertex.size && this.error <= limit; scan++) {
      const broken = this.scan(Math.min(limit, this.error * (1 + tolerance)) + 1e-9);
      if (broken.length === 0) return true;
      for (const { input, offset } of broken) if (!this.press(input, offset)) return false;
      yield;
    }
    return false;
  }

  /** What the free weights' moves add at an input. */
  private moveAt(input: number): number {
    const { free, vertex } = this;
    let sum = 0;
    for (let at = 1; at < vertex.size; at++) if ((free[at] & ~input) === 0) sum += vertex.point[at];
    return sum;
  }

  /** Inputs whose error is too large, the worst first, each with the part of it that no pivot changes. */
  private scan(threshold: number): { input: number; offset: number }[] {
    const { centre, radius } = this.band;
    const sums = sumInPlace(this.weights(this.sums));
    const stretch = Math.ceil(sums.length / STRETCHES);
    const found = [];
    for (let start = 0; start < sums.length; start += stretch) {
      let [input, worst] = [-1, threshold];
      for (let at = start; at < start + stretch; at++) {
        const error = Math.abs(sums[at] - centre[at]);
        if (error > worst * radius[at]) [input, worst] = [at, error / radius[at]];
      }
      if (input >= 0) found.push({ input, worst, offset: sums[input] - centre[input] - this.moveAt(input) });
    }
    this.meter.steps += sums.length * (2 + (31 - Math.clz32(sums.length)) / 2) + 1000;
    return found.sort((a, b) => b.worst - a.worst);
  }

  private press(input: number, offset: number): boolean {
    const { free, normal, vertex } = this;
    const radius = this.band.radius[input];
    const error = offset + this.moveAt(input);
    const excess = Math.abs(error) - this.error * radius;
    if (excess <= 0) return true;
    normal[0] = radius;
    for (let at = 1; at < vertex.size; at++) normal[at] = (free[at] & ~input) === 0 ? Math.sign(error) : 0;
    return this.cut(excess) >= 0;
  }

  private cut(excess: number): number {
    this.meter.steps += 2 * this.vertex.size * this.vertex.size;
    return this.vertex.cut(this.normal, 0, excess);
  }
}

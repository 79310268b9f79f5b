/** Added to each price in the ratio test, so that of near ties the largest pivot wins. */
const PRICE_SLACK = 1e-10;
const LEAST_PIVOT = 1e-13;

/**
 * The dual simplex method, for a programme whose constraints arrive one by one: the best corner of the constraints
 * that are tight now. Coordinate 0 is maximised, and no constraint can raise it, so it is always an upper bound.
 */
export class Vertex {
  /** The number of coordinates, and of tight constraints. */
  size: number;
  readonly point: Float64Array;
  /** For each tight constraint, `stride` numbers: the move that slackens it by 1 and keeps the others tight. */
  private readonly edges: Float64Array;
  /** What a move along each edge takes from the objective. */
  private readonly prices: Float64Array;
  private readonly rates: Float64Array;

  constructor(private stride: number) {
    const store = new Float64Array(stride * (stride + 3));
    this.size = stride;
    this.point = store.subarray(0, stride);
    this.prices = store.subarray(stride, 2 * stride);
    this.rates = store.subarray(2 * stride, 3 * stride);
    this.edges = store.subarray(3 * stride);
  }

  /** Starts where every coordinate is at its upper bound. Tiny unequal prices keep the method from cycling. */
  startAt(upperBounds: readonly number[]): void {
    upperBounds.forEach((bound, i) => {
      this.point[i] = bound;
      this.edges[i * this.stride + i] = -1;
      this.prices[i] = i === 0 ? 1 : 1e-7 * (1 + ((i * 0.618034) % 1));
    });
  }

  /** The other must be no larger than this one was at first. */
  copy(other: Vertex): void {
    const { size, point, prices, edges } = other;
    this.size = size;
    this.stride = size;
    for (let i = 0; i < size; i++) {
      this.point[i] = point[i];
      this.prices[i] = prices[i];
      for (let c = 0, from = i * other.stride, to = i * size; c < size; c++) this.edges[to + c] = edges[from + c];
    }
  }

  /**
   * Makes tight a constraint that the point breaks by `excess`, and gives its edge, or -1 if nothing can meet it.
   * @param offset where in `normals` its coefficients start
   */
  cut(normals: Float64Array, offset: number, excess: number): number {
    const { size, stride, edges, prices, rates, point } = this;
    let leaving = -1;
    let least = Infinity;
    for (let i = 0; i < size; i++) {
      let rate = 0;
      for (let c = 0, at = i * stride; c < size; c++) rate += normals[offset + c] * edges[at + c];
      rates[i] = rate;
      if (rate < -LEAST_PIVOT && prices[i] + PRICE_SLACK < -rate * least) {
        least = (prices[i] + PRICE_SLACK) / -rate;
        leaving = i;
      }
    }
    if (leaving < 0) return -1;

    const pivot = leaving * stride;
    const scale = -1 / rates[leaving];
    prices[leaving] *= scale;
    for (let c = 0; c < size; c++) {
      edges[pivot + c] *= scale;
      point[c] += excess * edges[pivot + c];
    }
    for (let i = 0; i < size; i++) {
      if (i === leaving) continue;
      const rate = rates[i];
      prices[i] = Math.max(0, prices[i] + rate * prices[leaving]);
      for (let c = 0, at = i * stride; c < size; c++) edges[at + c] += rate * edges[pivot + c];
    }
    return leaving;
  }

  /** The least that the objective must lose for coordinate `a` to equal `ratio` times coordinate `b`. */
  leastLoss(a: number, b: number, ratio: number): number {
    const { size, stride, edges, prices, point } = this;
    const excess = point[a] - ratio * point[b];
    if (excess === 0) return 0;
    let least = Infinity;
    for (let i = 0, at = 0; i < size; i++, at += stride) {
      const progress = (ratio * edges[at + b] - edges[at + a]) / excess;
      if (progress > 0 && prices[i] < progress * least) least = prices[i] / progress;
    }
    return least;
  }

  /** Keeps a tight constraint tight for good, and forgets the coordinate that it settles. The last takes its place. */
  eliminate(edge: number, coordinate: number): void {
    const { stride, edges, prices, point } = this;
    const last = --this.size;
    edges.copyWithin(edge * stride, last * stride, (last + 1) * stride);
    prices[edge] = prices[last];
    point[coordinate] = point[last];
    for (let i = 0; i < last; i++) edges[i * stride + coordinate] = edges[i * stride + last];
  }
}

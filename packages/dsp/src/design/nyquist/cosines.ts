import { cosPi } from "../../plain-math.ts";
import { dot } from "../../vectors.ts";

/** The matrix of cos 2 pi f lag, for some frequencies and some rising whole lags. */
export class Cosines {
  /** By lag, from 0 to the largest. */
  private readonly table: Float64Array[];

  constructor(
    frequencies: readonly number[],
    private readonly lags: readonly number[],
  ) {
    const grid = Float64Array.from(frequencies);
    this.table = Array.from({ length: lags[lags.length - 1] + 1 }, (_, lag) => grid.map((f) => cosPi(2 * f * lag)));
  }

  /** At each frequency, the sum of the cosines in these amounts. */
  combine(amounts: Float64Array): Float64Array {
    const sums = new Float64Array(this.table[0].length);
    this.lags.forEach((lag, index) => {
      const [cosine, amount] = [this.table[lag], amounts[index]];
      for (let k = 0; k < sums.length; k++) sums[k] += amount * cosine[k];
    });
    return sums;
  }

  /** For each lag, its cosine's product with the values. */
  project(values: Float64Array): number[] {
    return this.lags.map((lag) => dot(this.table[lag], values));
  }

  /** The lower triangle of the cosines' weighted products, each of which is the mean of two moments. */
  gram(weights: Float64Array): Float64Array[] {
    const top = this.table.length - 1;
    const moments = this.table.map((cosine) => dot(cosine, weights));
    const shifted = weights.map((weight, k) => 2 * weight * this.table[top][k]);
    for (let lag = 1; lag <= top; lag++) moments.push(dot(this.table[lag], shifted) - moments[top - lag]);
    return this.lags.map((lag, row) =>
      new Float64Array(row + 1).map((_, k) => (moments[lag - this.lags[k]] + moments[lag + this.lags[k]]) / 2),
    );
  }
}

import { dot } from "../../vectors.ts";

/** Added to the diagonal, as a share of it, so that directions lost in rounding are damped and not followed. */
const DAMPING = 1e-13;

/** Factors a positive definite matrix, given as the rows of its lower triangle, which are overwritten. */
export function choleskySolver(rows: readonly Float64Array[]): (rightSide: Float64Array) => Float64Array {
  rows.forEach((row, i) => {
    for (let j = 0; j < i; j++) row[j] = (row[j] - dot(row, rows[j], j)) / rows[j][j];
    const pivot = row[i] * (1 + DAMPING) - dot(row, row, i);
    row[i] = pivot > 0 ? Math.sqrt(pivot) : Infinity;
  });
  return (rightSide) => {
    const x = rightSide.slice();
    for (let i = 0; i < x.length; i++) x[i] = (x[i] - dot(rows[i], x, i)) / rows[i][i];
    for (let i = x.length - 1; i >= 0; i--) {
      x[i] /= rows[i][i];
      for (let j = 0; j < i; j++) x[j] -= rows[i][j] * x[i];
    }
    return x;
  };
}

// Fixed-point numbers with 512 fraction bits. Long banks lose every digit of a double when they are derived or factored.

export type Precise = bigint;

const BITS = 512n;
export const ONE: Precise = 1n << BITS;
const UNIT = Number(ONE);

export const precise = (value: number): Precise => BigInt(Math.round(value * UNIT));
export const toNumber = (value: Precise): number => Number(value) / UNIT;
export const times = (a: Precise, b: Precise): Precise => (a * b) >> BITS;
export const over = (a: Precise, b: Precise): Precise => (a << BITS) / b;
export const magnitude = (value: Precise): Precise => (value < 0n ? -value : value);

export function preciseProduct(...polynomials: readonly (readonly Precise[])[]): Precise[] {
  return polynomials.reduce<Precise[]>(
    (a, b) => {
      const product = Array<bigint>(a.length + b.length - 1).fill(0n);
      for (const [i, left] of a.entries()) for (const [j, right] of b.entries()) product[i + j] += left * right;
      return product.map((sum) => sum >> BITS);
    },
    [ONE],
  );
}

export function dot(a: readonly Precise[], b: readonly Precise[]): Precise {
  return a.reduce((sum, value, index) => (value === 0n ? sum : sum + value * b[index]), 0n) >> BITS;
}

/** Solves (V Vᵀ) x = right, V having these rows. A row that depends on those before it gets x = 0. */
export function solveGram(vectors: readonly (readonly Precise[])[], right: readonly Precise[]): Precise[] {
  const size = right.length;
  // The matrix is symmetric, so only its upper triangle is kept.
  const rows = vectors.map((a, i) => [...vectors.map((b, j) => (j < i ? 0n : dot(a, b))), right[i]]);
  const isPivot = (i: number) => rows[i][i] > 1n << 32n;
  for (let i = 0; i < size; i++) {
    if (!isPivot(i)) continue;
    for (let below = i + 1; below < size; below++) {
      const factor = over(rows[i][below], rows[i][i]);
      for (let j = below; j <= size; j++) rows[below][j] -= times(factor, rows[i][j]);
    }
  }
  const x = Array<Precise>(size).fill(0n);
  for (let i = size - 1; i >= 0; i--) if (isPivot(i)) x[i] = over(rows[i][size] - dot(x, rows[i]), rows[i][i]);
  return x;
}

/** Of the first `count` entries. Two running sums, as each addition must wait for the one before. */
export function dot(a: Float64Array, b: Float64Array, count = a.length): number {
  let even = count % 2 === 1 ? a[count - 1] * b[count - 1] : 0;
  let odd = 0;
  for (let k = 1; k < count; k += 2) {
    even += a[k - 1] * b[k - 1];
    odd += a[k] * b[k];
  }
  return even + odd;
}

export function largestMagnitude(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  return largest;
}

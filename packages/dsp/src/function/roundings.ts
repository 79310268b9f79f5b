/** The signed power of two that is nearest to a number, or 0 if that is nearer than 1. */
export function leadingDigit(value: number): number {
  const size = Math.abs(value);
  if (size <= 0.5) return 0;
  let power = 1;
  while (256 * power < size) power *= 256;
  while (1.5 * power < size) power *= 2;
  return value < 0 ? -power : power;
}

/** Ever closer whole numbers, from 0 to the nearest. The one at index k is a sum of k signed powers of two. */
export function roundings(value: number): number[] {
  const found = [0];
  for (let sum = 0, digit = leadingDigit(value); digit !== 0; digit = leadingDigit(value - sum)) {
    sum += digit;
    found.push(sum);
  }
  return found;
}

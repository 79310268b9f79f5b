/** The bits that an integer takes in two's complement. */
export function signedWidth(value: number): number {
  const magnitude = value < 0 ? -value - 1 : value;
  return magnitude === 0 ? 1 : magnitude.toString(2).length + 1;
}

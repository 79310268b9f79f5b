// What a time-shared multiplier's taps toggle as they follow each other, after Mehendale and Sherlekar (2001).
import { ones, signedWidth, spanning } from "@tapsmith/rtl";

const HALF = 2 ** 32;

/** The wires of a bus, of up to 64, that differ between two integers. */
export function wiresChanged(a: number, b: number, bits: number): number {
  if (bits <= 32) return ones((a ^ b) << (32 - bits));
  return ones(a ^ b) + wiresChanged(Math.floor(a / HALF), Math.floor(b / HALF), bits - 32);
}

export function busWidth(words: readonly number[]): number {
  return signedWidth(spanning(...words.map(BigInt)));
}

/** The tap's opposite where that has fewer ones. The most negative word has no opposite. */
export function storedTap(tap: number, bits: number): number {
  return -tap < 2 ** (bits - 1) && wiresChanged(-tap, 0, bits) < wiresChanged(tap, 0, bits) ? -tap : tap;
}

/** From the first item on, always the nearest that is left, and of equals the earliest. */
export function nearestFirst<Item>(items: readonly Item[], distance: (a: Item, b: Item) => number): Item[] {
  const [ordered, left] = [items.slice(0, 1), items.slice(1)];
  while (left.length > 0) {
    const distances = left.map((item) => distance(ordered[ordered.length - 1], item));
    ordered.push(...left.splice(distances.indexOf(Math.min(...distances)), 1));
  }
  return ordered;
}

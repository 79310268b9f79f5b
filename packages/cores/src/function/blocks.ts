import { csdWeight } from "@tapsmith/adder-graph";
import type { ProductSum } from "@tapsmith/dsp";

export interface Term {
  readonly product: number;
  readonly weight: number;
}

/** Terms that count only while all the bits of the condition are 1. Their products leave those bits out. */
export interface Block {
  readonly condition: number;
  readonly terms: readonly Term[];
}

export function termsOf({ products, weights }: ProductSum): Term[] {
  return products.map((product, term) => ({ product, weight: weights[term] })).filter(({ weight }) => weight !== 0);
}

/** The bits that some terms put into a tree, apart from the constant's. */
export function digitCount(terms: readonly Term[]): number {
  return terms.reduce((total, { product, weight }) => total + (product === 0 ? 0 : csdWeight(weight)), 0);
}

export function bitsOf(mask: number): number[] {
  return Array.from({ length: 32 - Math.clz32(mask) }, (_, bit) => bit).filter((bit) => (mask >> bit) & 1);
}

/**
 * The unconditional terms, and then up to so many conditional blocks. Each block takes an equal share of the digits, so
 * that the trees are equally deep, and the longest condition that still covers that share.
 */
export function splitIntoBlocks(sum: ProductSum, count: number): Block[] {
  let rest = termsOf(sum);
  const blocks: Block[] = [];
  const under = (condition: number) => rest.filter(({ product }) => (product & condition) === condition);
  const narrowed = (condition: number) =>
    bitsOf(rest.reduce((all, { product }) => all | product, 0) & ~condition)
      .map((bit) => condition | (1 << bit))
      .sort((a, b) => digitCount(under(b)) - digitCount(under(a)))
      .at(0);
  while (blocks.length < count) {
    const share = digitCount(rest) / (count - blocks.length + 1);
    let condition = narrowed(0);
    if (condition === undefined || under(condition).length < 2) break;
    for (let next = narrowed(condition); next && digitCount(under(next)) >= share; next = narrowed(next))
      condition = next;
    const taken: Term[] = [];
    for (const term of under(condition).reverse()) if (taken.length < 2 || digitCount(taken) < share) taken.push(term);
    rest = rest.filter((term) => !taken.includes(term));
    const kept = ~condition;
    blocks.push({ condition, terms: taken.map(({ product, weight }) => ({ product: product & kept, weight })) });
  }
  return [{ condition: 0, terms: rest }, ...blocks];
}

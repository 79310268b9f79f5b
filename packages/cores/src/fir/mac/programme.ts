import { type Folding, folded, type Product, unfolded } from "../folding.ts";
import { branchesOf, ratioOf } from "../polyphase.ts";
import type { FirTask } from "../request.ts";
import { nearestFirst } from "./tap-bus.ts";

/** What one multiplier does on one step. */
export interface Slot extends Product {
  /** The tap's place in the whole filter. */
  readonly index: number;
}

/** The steps of one period, which has an output for each branch of the filter. */
export interface Programme {
  /** By multiplier and step. An empty slot multiplies by zero. */
  readonly slots: readonly (readonly (Slot | undefined)[])[];
  readonly steps: number;
  /** For each output: its first and last step, and the new samples that the next output needs. */
  readonly outputs: readonly { readonly first: number; readonly last: number; readonly advance: number }[];
  readonly mirrorSign: 1 | -1;
  readonly longestDelay: number;
}

/** One pre-adder serves every branch, so they are folded only if all have one symmetry. */
function foldingsOf(branches: readonly number[][], fold: boolean, keepsZeros: boolean): Folding[] {
  for (const sign of fold ? ([1, -1] as const) : []) {
    const foldings = branches.map((taps) => folded(taps, sign, keepsZeros));
    if (foldings.every((folding) => folding !== undefined)) return foldings;
  }
  return branches.map((taps) => unfolded(taps, keepsZeros));
}

/**
 * Deals the products of each output over the multipliers, of which no more are used than there is work for.
 * @param distance between two taps, by their places in the filter, where near ones are to follow each other
 */
export function programmeOf(
  task: Omit<FirTask, "output">,
  mostMultipliers: number,
  fold: boolean,
  distance?: (a: number, b: number) => number,
): Programme {
  const { up, down } = ratioOf(task.rate);
  const branches = branchesOf(task);
  const foldings = foldingsOf(
    branches.map((branch) => branch.map((k) => task.taps[k])),
    fold,
    task.reloadBits !== undefined,
  );
  const lengths = foldings.map(({ products }) => Math.max(1, Math.ceil(products.length / mostMultipliers)));
  const multipliers = Math.max(...foldings.map(({ products }, output) => Math.ceil(products.length / lengths[output])));
  const ordered = foldings.map(({ products }, output) => {
    const own = products.map((product): Slot => ({ ...product, index: branches[output][product.delay] }));
    return distance ? nearestFirst(own, (a, b) => distance(a.index, b.index)) : own;
  });
  const slots = Array.from({ length: multipliers }, (_, multiplier) =>
    ordered.flatMap((own, output) =>
      Array.from({ length: lengths[output] }, (_, step) => own.at(multiplier * lengths[output] + step)),
    ),
  );

  let steps = 0;
  const newestSample = (output: number) => Math.floor((output * down) / up);
  const outputs = lengths.map((length, output) => {
    steps += length;
    return { first: steps - length, last: steps - 1, advance: newestSample(output + 1) - newestSample(output) };
  });
  const longestDelay = slots.flat().reduce((longest, slot) => Math.max(longest, slot?.mirror ?? slot?.delay ?? 0), 0);
  return { slots, steps, outputs, mirrorSign: foldings[0].sign, longestDelay };
}

/** The steady clocks for each input transfer. */
export function paceOf({ steps }: Programme, task: Pick<FirTask, "rate">): number {
  return Math.max(1, steps / ratioOf(task.rate).down);
}

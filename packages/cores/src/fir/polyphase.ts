import { type Range, scaled, summed, union } from "@tapsmith/rtl";
import type { Obstacle } from "../architecture.ts";
import { inputRange } from "../formats.ts";
import type { FirTask, Rate } from "./request.ts";

/** A change of rate in lowest terms. Only every `stride`-th tap ever meets a sample. */
export interface Ratio {
  readonly up: number;
  readonly down: number;
  readonly stride: number;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

export function ratioOf({ interpolate, decimate }: Rate): Ratio {
  const stride = gcd(interpolate, decimate);
  return { up: interpolate / stride, down: decimate / stride, stride };
}

export function everyNth<Item>(items: readonly Item[], step: number, first = 0): Item[] {
  return Array.from(
    { length: Math.max(0, Math.ceil((items.length - first) / step)) },
    (_, n) => items[first + n * step],
  );
}

/** The indices of the taps that make each output of a period, the newest sample's first. */
export function branchesOf({ taps, rate }: Pick<FirTask, "taps" | "rate">): number[][] {
  const indices = [...taps.keys()];
  const { interpolate, decimate } = rate;
  return Array.from({ length: ratioOf(rate).up }, (_, output) =>
    everyNth(indices, interpolate, (output * decimate) % interpolate),
  );
}

/** The least and the most that a filter can put out. */
export function exactRange(task: Omit<FirTask, "output">): Range {
  const x = inputRange(task.input);
  const largest = task.reloadBits === undefined ? undefined : 1n << BigInt(task.reloadBits - 1);
  const product = (k: number) =>
    largest ? union(scaled(x, largest), scaled(x, -largest)) : scaled(x, BigInt(task.taps[k]));
  return union(...branchesOf(task).map((branch) => summed(branch.map(product))));
}

export function changesRate({ interpolate, decimate }: Rate): boolean {
  return interpolate > 1 || decimate > 1;
}

/** For the architectures that give one output for each input. */
export function whyNotAtRate({ rate }: FirTask): Obstacle | undefined {
  return changesRate(rate) ? { reason: "It neither interpolates nor decimates." } : undefined;
}

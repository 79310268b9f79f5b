import type { Scaled } from "@tapsmith/rtl";
import type { Retimer } from "../parts/retimer.ts";
import { branchesOf } from "./polyphase.ts";
import type { FirTask, Truncation } from "./request.ts";

const lowestOne = (tap: number) => BigInt(tap) & -BigInt(tap);

/** The most that cutting takes from `|tap| x`, whose bits below the tap's lowest one are zeros anyway. */
function loss(tap: number, cut: number): bigint {
  const lost = (1n << BigInt(cut)) - lowestOne(tap);
  return tap !== 0 && lost > 0n ? lost : 0n;
}

/**
 * Cuts as many low bits from the products as a faithful output allows. Cutting lowers a sum by at most P, the losses
 * of the positive taps, and raises it by at most N, those of the negative ones. With a bias B for which P <= B and
 * B + N < U, the output's unit, the biased sum is in [exact, exact + U), so its floor is the exact floor or ceiling.
 */
export function planTruncation(task: FirTask): Truncation | undefined {
  const { taps, output } = task;
  if (output.rounding !== "faithful" || output.droppedBits === 0) return undefined;
  const branches = branchesOf(task);
  const cuts = taps.map(() => 0);
  const lost = branches.map(() => ({ positive: 0n, negative: 0n }));
  const worst = { positive: 0n, negative: 0n };
  const unit = 1n << BigInt(output.droppedBits);

  // Each bit saves about one adder bit, and costs twice as much error as the bit below it.
  for (let cut = 1; cut <= output.droppedBits; cut++) {
    for (const [index, branch] of branches.entries()) {
      // Later taps come first in the chain, where a cut also narrows the registers.
      for (const k of branch.toReversed()) {
        const [side, other] = taps[k] > 0 ? (["positive", "negative"] as const) : (["negative", "positive"] as const);
        const total = lost[index][side] + loss(taps[k], cut) - loss(taps[k], cuts[k]);
        if (taps[k] === 0 || total + worst[other] >= unit) continue;
        cuts[k] = cut;
        lost[index][side] = total;
        if (total > worst[side]) worst[side] = total;
      }
    }
  }
  // The bias with the most low zeros needs the shortest adder.
  const most = unit - 1n - worst.negative;
  let zeros = BigInt(output.droppedBits);
  while ((most >> zeros) << zeros < worst.positive) zeros--;
  return { cuts, bias: (most >> zeros) << zeros };
}

/** The products of the taps, with a truncation's low bits cut. */
export function truncated(
  retimer: Retimer,
  products: readonly (Scaled | null)[],
  taps: readonly number[],
  truncation: Truncation | undefined,
): readonly (Scaled | null)[] {
  if (!truncation) return products;
  return products.map((product, k) => {
    const cut = truncation.cuts[k];
    if (!product || cut <= product.shift) return product;
    const sign = taps[k] > 0 ? 1 : -1;
    // Only an edited graph has nodes of negative value.
    const magnitude = product.sign === sign ? product.signal : retimer.sum([{ ...product, shift: 0, sign: -1 }]);
    return { signal: retimer.like(retimer.m.shiftRight(magnitude, cut - product.shift), magnitude), shift: cut, sign };
  });
}

import { type Builder, type Scaled, scaledRange, summed } from "@tapsmith/rtl";
import type { DelayLines } from "../parts/delay-line.ts";
import { addScaled, scaleNote } from "../parts/scaled-sum.ts";
import type { Stretch } from "./chain-plan.ts";

/** A partial sum, whole or cut into a low part that products join and a high part that only waits. */
interface PartialSum {
  readonly low: Scaled;
  readonly high?: Scaled;
}

/**
 * The delay line of a transposed filter: each product joins the delayed sum of the taps after it.
 * @param products one for each tap, not all of them zero (null)
 */
export function tapChain(
  m: Builder,
  products: readonly (Scaled | null)[],
  stretches: readonly Stretch[],
  lines: DelayLines,
  prefix = "",
): Scaled {
  const cuts = new Map(stretches.map(({ first, cut }) => [first, cut]));
  const ends = new Set(stretches.map(({ last }) => last));
  const delay = (name: string, value: Scaled) => ({
    ...value,
    signal: lines.delay(name, value.signal, scaleNote(value)),
  });

  const start = products.findLastIndex((product) => product !== null);
  let sum: PartialSum = { low: products[start] as Scaled };
  let range = scaledRange(sum.low);
  for (let k = start - 1; k >= 0; k--) {
    const name = `${prefix}tap${k + 1}`;
    sum = sum.high
      ? { high: delay(`${name}_hi`, sum.high), low: delay(`${name}_lo`, sum.low) }
      : { low: delay(name, sum.low) };
    if (sum.high && ends.has(k + 1)) {
      const whole = addScaled(m, [sum.high, sum.low], range);
      sum = { low: { ...whole, signal: m.named(name, whole.signal, "the two parts, rejoined") } };
    }

    const cut = cuts.get(k);
    if (cut !== undefined) sum = split(m, sum.low, cut);
    const product = products[k];
    if (!product) continue;
    sum = { ...sum, low: addScaled(m, [sum.low, product]) };
    range = summed([range, scaledRange(product)]);
  }
  if (!sum.high) return sum.low;
  return addScaled(m, [sum.high, { ...sum.low, signal: m.named("tap0_lo", sum.low.signal) }], range);
}

function split(m: Builder, whole: Scaled, cut: number): PartialSum {
  const lowWidth = cut - whole.shift;
  if (lowWidth < 1 || lowWidth >= whole.signal.width) return { low: whole };
  return {
    low: { ...whole, signal: m.slice(whole.signal, 0, { width: lowWidth, signed: false }) },
    high: { ...whole, signal: m.shiftRight(whole.signal, lowWidth), shift: cut },
  };
}

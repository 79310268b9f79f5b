import { type Builder, formatOf, type Range, type Scaled, scaled, scaledRange, summed } from "@tapsmith/rtl";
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
      sum = { low: rejoin(m, name, sum.high, sum.low, range) };
    }

    const cut = cuts.get(k);
    if (cut !== undefined) sum = split(m, sum.low, cut);
    const product = products[k];
    if (!product) continue;
    sum = { ...sum, low: addScaled(m, [sum.low, product]) };
    range = summed([range, scaledRange(product)]);
  }
  if (!sum.high) return sum.low;
  return rejoin(
    m,
    `${prefix}tap0`,
    sum.high,
    { ...sum.low, signal: m.named(`${prefix}tap0_lo`, sum.low.signal) },
    range,
  );
}

/**
 * Adds only the bits that the parts have in common, and wires the rest past. Yosys would merge an adder of the whole
 * width with the tap's adder beside it, into one of three inputs that is larger than both.
 */
function rejoin(m: Builder, name: string, high: Scaled, low: Scaled, range: Range): Scaled {
  const below = high.shift - low.shift;
  const whole = scaled(shiftedDown(range, low.shift), BigInt(low.sign));
  const terms: Scaled[] = [
    { signal: high.signal, shift: 0, sign: high.sign === low.sign ? 1 : -1 },
    { signal: m.shiftRight(low.signal, below), shift: 0, sign: 1 },
  ];
  const upper = m.named(`${name}_hi`, m.sum(terms, shiftedDown(whole, below)));
  const { width, signed } = formatOf(whole);
  const fields = [
    { signal: low.signal, width: below },
    { signal: upper, width: width - below },
  ];
  return { ...low, signal: m.named(name, m.concat(fields, signed, whole), "the two parts, rejoined") };
}

function shiftedDown({ min, max }: Range, places: number): Range {
  return { min: min >> BigInt(places), max: max >> BigInt(places) };
}

function split(m: Builder, whole: Scaled, cut: number): PartialSum {
  const lowWidth = cut - whole.shift;
  if (lowWidth < 1 || lowWidth >= whole.signal.width) return { low: whole };
  return {
    low: { ...whole, signal: m.slice(whole.signal, 0, { width: lowWidth, signed: false }) },
    high: { ...whole, signal: m.shiftRight(whole.signal, lowWidth), shift: cut },
  };
}

import { type Range, type Scaled, type Signal, scaled, summed } from "@tapsmith/rtl";
import type { Retimer } from "./retimer.ts";
import { addScaled, scaleNote } from "./scaled-sum.ts";

/** What each sample, by its index, is multiplied by. */
export type Weights = ReadonlyMap<number, bigint>;

/** A value whose signal is a known combination of input samples. Its shift may be negative. */
export interface Linear extends Scaled {
  readonly weights: Weights;
}

/** The sum of some combinations, each times a factor and with its indices moved. */
export function combined(parts: readonly { weights: Weights; factor: bigint; moved?: number }[]): Weights {
  const total = new Map<number, bigint>();
  for (const { weights, factor, moved = 0 } of parts) {
    for (const [index, weight] of weights) total.set(index + moved, (total.get(index + moved) ?? 0n) + factor * weight);
  }
  return total;
}

/** Adders whose widths follow from the samples in them, and so stay least where a sample comes by two paths. */
export class LinearSums {
  constructor(
    private readonly retimer: Retimer,
    private readonly sampleRange: Range,
  ) {}

  sample(signal: Signal, index: number): Linear {
    return { signal, shift: 0, sign: 1, weights: new Map([[index, 1n]]) };
  }

  add(name: string, a: Linear, b: Linear): Linear {
    const { retimer } = this;
    const { m } = retimer;
    let weights: Weights = new Map();
    const weighing = (terms: readonly Scaled[]) => {
      weights = combined(
        terms.map(({ shift, sign }, at) => ({ weights: [a, b][at].weights, factor: BigInt(sign) << BigInt(shift) })),
      );
      return retimer.sum(terms, summed([...weights.values()].map((weight) => scaled(this.sampleRange, weight))));
    };
    const sum = addScaled({ sum: weighing }, [a, b]);
    const named = retimer.like(m.named(name, sum.signal, scaleNote(sum)), sum.signal);
    return this.withoutFraction({ ...sum, signal: named, weights });
  }

  /** Null is zero. */
  total(name: string, values: readonly (Linear | null)[]): Linear | null {
    const present = values.filter((value) => value !== null);
    if (present.length === 0) return null;
    let adders = 0;
    return this.retimer.tree(present, (a, b) =>
      this.add(++adders < present.length - 1 ? `${name}_part${adders}` : name, a, b),
    );
  }

  /** Drops the bits below the point that are always zero. */
  withoutFraction(value: Linear): Linear {
    const ones = [...value.weights.values()].reduce((bits, weight) => bits | weight, 0n);
    let places = 0;
    while (value.shift + places < 0 && ((ones >> BigInt(places)) & 1n) === 0n) places++;
    if (places === 0) return value;
    const weights = new Map([...value.weights].map(([index, weight]) => [index, weight >> BigInt(places)]));
    const signal = this.retimer.like(this.retimer.m.shiftRight(value.signal, places), value.signal);
    return { signal, weights, shift: value.shift + places, sign: value.sign };
  }
}

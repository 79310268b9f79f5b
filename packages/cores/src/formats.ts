import { type Range, rangeOf } from "@tapsmith/rtl";

export const ROUNDINGS = ["floor", "toward-zero", "half-up", "half-away", "half-even", "faithful"] as const;
export const OVERFLOWS = ["saturate", "wrap"] as const;

export type Rounding = (typeof ROUNDINGS)[number];
export type Overflow = (typeof OVERFLOWS)[number];

export interface InputFormat {
  readonly bits: number;
  readonly signed: boolean;
}

/** Outputs are two's complement. The exact result loses its low `droppedBits`, and is then fitted into `bits`. */
export interface OutputFormat {
  readonly bits: number;
  readonly droppedBits: number;
  readonly rounding: Rounding;
  readonly overflow: Overflow;
}

export function inputRange({ bits, signed }: InputFormat): Range {
  return rangeOf({ width: bits, signed });
}

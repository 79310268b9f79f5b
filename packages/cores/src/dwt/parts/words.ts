// The number formats that wavelet cores share.
import type { Span } from "@tapsmith/dsp";
import { type Builder, contains, formatOf, type Range, type Scaled, type Signal, scaled } from "@tapsmith/rtl";
import { inputRange, type OutputFormat } from "../../formats.ts";
import { requantise } from "../../parts/requantise.ts";
import type { DwtTask } from "../architecture.ts";

type Formats = Pick<DwtTask, "samples" | "fractionBits">;

/** The samples, in the unit of the bands. */
export function sampleSpan({ samples, fractionBits }: Formats): Span {
  const { min, max } = scaled(inputRange(samples), 1n << BigInt(fractionBits));
  return { min: Number(min), max: Number(max) };
}

/** The integers of a span, with room for the rounding of the doubles that it was computed in. */
export function integersOf({ min, max }: Span): Range {
  const slack = 1e-11 * Math.max(-min, max);
  return { min: BigInt(Math.ceil(min - slack)), max: BigInt(Math.floor(max + slack)) };
}

/** Drops the top bits that no sample needs. Unlike a claimed range, this also holds for the noise between samples. */
export function narrowed(m: Builder, value: Signal, span: Span): Signal {
  const format = formatOf(integersOf(span));
  return format.width < value.width ? m.slice(value, 0, format) : value;
}

/** `base + floor((terms + offset) / 2^shift)`. The offset rides in the free bits below the base, and takes no adder. */
export function plusRounded(
  m: Builder,
  base: Signal | undefined,
  terms: readonly Scaled[],
  shift: number,
  offset: bigint,
): Signal {
  const low = { signal: m.constant(offset), width: shift };
  const start = base && shift > 0 ? m.concat([low, { signal: base, width: base.width }], base.signed) : base;
  const first = start ?? (offset === 0n && terms.length > 0 ? undefined : low.signal);
  return m.shiftRight(m.sum(first ? [{ signal: first, shift: 0, sign: 1 }, ...terms] : terms), shift);
}

/** What rounds half up when so many bits are dropped. */
export const halfOf = (shift: number): bigint => (1n << BigInt(shift)) >> 1n;

/** Drops so many bits, rounding half up. Fewer than none multiply. */
export function roundedBy(m: Builder, value: Signal, dropped: number): Signal {
  if (dropped <= 0) return m.shiftRight(value, dropped);
  return plusRounded(m, undefined, [{ signal: value, shift: 0, sign: 1 }], dropped, halfOf(dropped));
}

export const bandFormat = (bits: number): OutputFormat => ({
  bits,
  droppedBits: 0,
  rounding: "floor",
  overflow: "wrap",
});

/** Outputs are two's complement, so unsigned samples come back one bit wider. */
export function restoredFormat({ samples, fractionBits }: Formats): OutputFormat {
  const bits = samples.bits + (samples.signed ? 0 : 1);
  return { bits, droppedBits: fractionBits, rounding: "half-up", overflow: "saturate" };
}

/** A value in the unit of the bands as a sample: rounded, and clipped to the samples' range. */
export function restoredSample(m: Builder, value: Signal, formats: Formats): Signal {
  const fitted = requantise(m, value, restoredFormat(formats));
  if (contains(inputRange(formats.samples), fitted.range)) return fitted;
  const magnitude = m.slice(fitted, 0, { width: formats.samples.bits, signed: false });
  return m.named("not_negative", m.mux(m.bit(fitted, fitted.width - 1), m.constant(0n), magnitude));
}

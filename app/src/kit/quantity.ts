// Numbers as engineers type and read them.

export { parseQuantity } from "@tapsmith/engine";

/** Drops the noise that arithmetic leaves in a number's last digits. */
export function tidy(value: number, digits = 12): number {
  return Number(value.toPrecision(digits));
}

/** The prefixed unit that suits a frequency, and its size in Hz. */
export function frequencyUnit(hertz: number): { unit: string; size: number } {
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(Math.abs(hertz) || 1) / 3)));
  return { unit: `${["", "k", "M", "G"][step]}Hz`, size: 1000 ** step };
}

/** A value with its unit. Only frequencies take a prefix. */
export function formatQuantity(value: number, unit = "", digits = 12): string {
  const shown = unit === "Hz" ? frequencyUnit(value) : { unit, size: 1 };
  return `${tidy(value / shown.size, digits)} ${shown.unit}`.trim();
}

/** As in "1 adder" and "1,024 taps". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The largest of 1, 2 or 5 times a power of ten that is no more than a span. */
export function roundStep(span: number): number {
  const decade = 10 ** Math.floor(Math.log10(span));
  return decade * ([5, 2].find((factor) => factor * decade <= span) ?? 1);
}

/** A mean count, to about three figures. */
export function formatCount(count: number): string {
  const places = count >= 100 || count === 0 ? 0 : count >= 1 ? 1 : 2;
  return count.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places });
}

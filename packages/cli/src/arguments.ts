import { parseQuantity } from "@tapsmith/engine";
import { InvalidArgumentError, Option } from "commander";

export const jsonFlag = () => new Option("--json", "print one JSON value, for scripts");
export const forceFlag = () => new Option("--force", "overwrite files that exist");

export function amount(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!(value >= 0 && value < Infinity)) throw new InvalidArgumentError("It must be a number, 0 or more.");
  return value;
}

export function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 0 or more.");
  return Number(text);
}

/** A column by its number, counted from 1, or by its name. */
export function column(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** In Hz, as in `48000`, `48k` or `1.2 MHz`. */
export function frequency(text: string): number {
  const hertz = parseQuantity(text);
  if (!hertz || hertz < 0) throw new InvalidArgumentError("It must be a frequency, such as 48000, 48k or 100MHz.");
  return hertz;
}

import { type FieldPath, type Mend, SpecError } from "./spec.ts";

export function refuse(path: FieldPath, message: string, mends: Mend[] = []): never {
  throw new SpecError(mends.length > 0 ? { path, message, mends } : { path, message });
}

/** A number as a person would write it, free of binary dust. */
export function tidy(value: number, digits = 10): number {
  return Number(value.toPrecision(digits));
}

/** Bands are counted from 1 in messages. */
export function bandName(index: number): string {
  return `band ${index + 1}`;
}

export function countOf(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

export function decibels(db: number): string {
  return `${tidy(db, Math.abs(db) < 10 ? 2 : 3)} dB`;
}

export function moveEdge(index: number, edge: "from" | "to", frequency: number): Mend {
  const value = tidy(frequency, 15);
  const label = `${edge === "from" ? "Start" : "End"} ${bandName(index)} at ${tidy(value)}`;
  return { label, path: ["bands", index, edge], value };
}

export function setLength(length: number): Mend {
  return { label: `Use ${countOf(length, "tap")}`, path: ["length"], value: length };
}

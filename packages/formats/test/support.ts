import { readFileSync } from "node:fs";
import { FormatError } from "../src/index.ts";

/** The values in the files of fixtures/generate.py. */
export const TAPS = [-0.125, 0.25, 0.75, 0.375, -0.0625];
export const INTEGERS = [-3, 120, 7, -128, 0];

export function fixture(name: string): Buffer {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url));
}

export function refusal(read: () => unknown): FormatError {
  let result: unknown;
  try {
    result = read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
  throw new Error(`Expected a FormatError, but read ${JSON.stringify(result)}`);
}

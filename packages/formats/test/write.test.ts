import fc from "fast-check";
import { expect, test } from "vitest";
import { COEFFICIENT_FORMATS, readCoefficients, writeCoefficients } from "../src/index.ts";

const AWKWARD = [
  [0],
  [5],
  [-1],
  [0, 0],
  [0, 1, 2, 3],
  [1, 16, 17, 256],
  [0, 0, 3, 0, 0],
  [121, 65482],
  [1, 2, 3, 4, 5, 6],
];
const taps = fc.integer({ min: 0, max: 32 }).chain((bits) => {
  return fc.array(fc.integer({ min: -(2 ** bits), max: 2 ** bits - 1 }), { minLength: 1, maxLength: 20 });
});
const names = fc.constantFrom("lowpass", "a", "n", "sos", "end", "face", "uint8_t", "short", "coefdata", "_1", "time");

test.for(COEFFICIENT_FORMATS)("$id reads back exactly", ({ id }) => {
  const readsBack = (values: number[], name: string, gain?: number) => {
    expect(readCoefficients(writeCoefficients(values, id, { name, gain })).values).toEqual(values);
  };
  for (const values of [...AWKWARD, [-(2 ** 32), 2 ** 32 - 1]]) readsBack(values, "fir");
  fc.assert(fc.property(taps, names, fc.constantFrom(undefined, 1024, 1.5e-7), readsBack), { seed: 1, numRuns: 500 });
});

test("hexadecimal words are sign-extended to a whole digit", () => {
  expect(writeCoefficients([-1, 131071], "hex", { name: "fir", gain: 4 })).toBe(
    "// fir: 2 taps of 18 signed bits, gain 4\n// $readmemh, width = 18, two's complement\nfffff\n1ffff\n",
  );
});

test("fractions and unsafe names are refused", () => {
  expect(() => writeCoefficients([0.5], "c", { name: "fir" })).toThrow(/integers/);
  expect(() => writeCoefficients([1], "c", { name: "*/" })).toThrow(/identifier/);
});

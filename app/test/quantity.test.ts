import { expect, test } from "vitest";
import { formatQuantity, parseQuantity } from "../src/kit/quantity.ts";

test.each([
  ["48k", 48000],
  ["1.1 kHz", 1100],
  ["1.2 MHz", 1_200_000],
  ["10 mhz", 10_000_000],
  ["2 GSps", 2e9],
  ["5m", 0.005],
  ["1e-3", 0.001],
  ["0,5", 0.5],
  ["0,125", 0.125],
  ["44,1 kHz", 44100],
  ["48,000", 48000],
  ["48 000 Hz", 48000],
  ["−60 dB", -60],
  [".5", 0.5],
  ["12 bits", 12],
])("%j reads as %d", (text, value) => {
  expect(parseQuantity(text)).toBe(value);
});

test.each(["", "k", "1..2", "1,2,3", "12 volts", "1e999", "0x10"])("%j is no number", (text) => {
  expect(parseQuantity(text)).toBeUndefined();
});

test("a frequency takes a prefix, and reads back", () => {
  expect(formatQuantity(44100, "Hz")).toBe("44.1 kHz");
  for (const hertz of [0, 0.25, 999, 21_400_001, 3e12]) expect(parseQuantity(formatQuantity(hertz, "Hz"))).toBe(hertz);
});

import { expect, test } from "vitest";
import { TRANSFORMS } from "../src/index.ts";

const rowsOf = (id, size) => TRANSFORMS[id].rows(size);
const close = (rows, digits = 12) => rows.map((row) => row.map((entry) => expect.closeTo(entry, digits)));
const square = (size, at) => Array.from({ length: size }, (_, k) => Array.from({ length: size }, (_, n) => at(k, n)));
const dot = (a, b) => a.reduce((sum, entry, n) => sum + entry * b[n], 0);

test.each([2, 5, 8, 12])("the sinusoidal transforms of size %i follow their definitions", (size) => {
  const scale = (isFlat) => Math.sqrt((isFlat ? 1 : 2) / size);
  const dct = (k, n) => scale(k === 0) * Math.cos((Math.PI * k * (n + 0.5)) / size);
  const dst = (k, n) => scale(k === size - 1) * Math.sin((Math.PI * (k + 1) * (n + 0.5)) / size);
  const cas = (angle) => (Math.cos(angle) + Math.sin(angle)) / Math.sqrt(size);
  expect(rowsOf("dct", size)).toEqual(close(square(size, dct)));
  expect(rowsOf("inverse-dct", size)).toEqual(close(square(size, (k, n) => dct(n, k))));
  expect(rowsOf("dst", size)).toEqual(close(square(size, dst)));
  expect(rowsOf("hartley", size)).toEqual(close(square(size, (k, n) => cas((2 * Math.PI * k * n) / size))));
});

test("a DCT's entries of equal size are equal to the last bit", () => {
  expect(new Set(rowsOf("dct", 8).flat().map(Math.abs)).size).toBe(7);
});

test.each([4, 8, 32])("the slant transform of size %i is orthonormal, in sequency order, with a ramp", (size) => {
  const rows = rowsOf("slant", size);
  expect(square(size, (k, n) => dot(rows[k], rows[n]))).toEqual(close(square(size, (k, n) => Number(k === n))));
  expect([rows[1]]).toEqual(close([rows[1].map((_, n) => rows[1][0] * (1 - (2 * n) / (size - 1)))]));
  expect(rows.map((row) => row.filter((entry, n) => entry * row[n - 1] < 0).length)).toEqual([...rows.keys()]);
});

test.each([
  ["walsh-hadamard", 4, "1 1 1 1; 1 -1 1 -1; 1 1 -1 -1; 1 -1 -1 1"],
  ["haar", 4, "1 1 1 1; 1 1 -1 -1; 1 -1 0 0; 0 0 1 -1"],
  ["h264", 4, "1 1 1 1; 2 1 -1 -2; 1 -1 -1 1; 1 -2 2 -1"],
  ["h264", 8, "8 8 8 8 8 8 8 8; 12 10 6 3 -3 -6 -10 -12; 8 4 -4 -8 -8 -4 4 8; 10 -3 -12 -6 6 12 3 -10"],
  ["hevc", 4, "64 64 64 64; 83 36 -36 -83; 64 -64 -64 64; 36 -83 83 -36"],
  ["hevc", 8, "64 64 64 64 64 64 64 64; 89 75 50 18 -18 -50 -75 -89; 83 36 -36 -83 -83 -36 36 83; 75 -18 -89 -50 50"],
])("%s of size %i starts as it is published", (id, size, start) => {
  const printed = rowsOf(id, size).map((row) => row.join(" "));
  expect(printed.join("; ").slice(0, start.length)).toBe(start);
});

test("RGB to YCbCr has JFIF's figures", () => {
  const jfif = [
    [0.299, 0.587, 0.114],
    [-0.168736, -0.331264, 0.5],
    [0.5, -0.418688, -0.081312],
  ];
  expect(rowsOf("ycbcr-601", 3)).toEqual(close(jfif, 5));
});

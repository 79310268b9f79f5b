import { csdDigits } from "@tapsmith/adder-graph";
import { Builder } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { columnsOf } from "../../cores/src/parts/compressor-tree.ts";
import { build, exactSource, realise, simulate, sizeVerdict, solve, togglesPerSample } from "../src/index.ts";
import { noise } from "../src/simulation/samples.ts";
import { changed } from "./support/designs.ts";

const design = (spec, more = {}) => ({ kind: "function", function: spec, optimiser: { effort: 0 }, ...more });
const counting = (length, first = 0) => Array.from({ length }, (_, index) => first + index);
const outputs = async (each, inputs) => (await simulate(each, inputs)).output.map(Number);
const worst = (actual, ideal) => Math.max(...actual.map((value, index) => Math.abs(value - ideal[index])));
const scrambled = (length) => counting(length).map((x) => Math.round(3e4 * Math.sin(x * x)));

// Johansson 2008, section 6.3: the constant's ones count as partial products.
test.each([
  [[3, 2, 5, 3, 18, 11, 29, 18], 7, -7, 20],
  [[0, -2, -3, 0, -8, -1, -5, -5], 6, -25, 13],
])("the weights %j fill the tree's columns as in the thesis", (weights, width, constant, partialProducts) => {
  const m = new Builder("f", "clock");
  const digits = weights.flatMap((weight, product) => {
    const signal = product === 0 ? m.constant(1n) : m.input(`p${product}`, 1);
    return csdDigits(weight).map((digit) => ({ signal, ...digit }));
  });
  const bits = columnsOf(m, digits, width).flat();
  const { word } = bits.find(({ word: { range } }) => range.min === range.max);
  expect([Number(BigInt.asIntN(width, word.range.min)), bits.length]).toEqual([constant, partialProducts]);
});

describe.each(["bit-products", "rom"])("on every input, hardware of %s", (architecture) => {
  const hardware = { architecture };
  const limit = architecture === "rom" ? 0.500001 : 1;

  test.each([
    ["exp2", (u) => 2 ** u],
    ["log2", (u) => Math.log2(1 + u)],
    ["sqrt", (u) => Math.sqrt(1 + u)],
    ["reciprocal", (u) => 1 / (1 + u)],
    ["lns-add", (u) => Math.log2(1 + 2 ** (8 * u - 8))],
    ["lns-subtract", (u) => Math.log2(1 - 2 ** (8 * u - 8))],
  ])("gives %s", async (type, f) => {
    const actual = await outputs(design({ type }, { input: { bits: 8 }, hardware }), counting(256));
    expect(
      worst(
        actual,
        counting(256).map((X) => 256 * f(X / 256)),
      ),
    ).toBeLessThan(limit);
  });

  test.each([
    [12, false],
    [4, true],
    [7, true],
  ])("unfolds the octants of a %i-bit angle", async (bits, signed) => {
    const angles = counting(2 ** bits, signed ? -(2 ** (bits - 1)) : 0);
    const each = design({ type: "sine-cosine" }, { input: { bits, signed }, output: { fractionBits: 10 }, hardware });
    const ideal = angles.flatMap((X) => [Math.sin, Math.cos].map((wave) => 1024 * wave((2 * Math.PI * X) / 2 ** bits)));
    expect(worst(await outputs(each, angles), ideal)).toBeLessThan(limit);
  });

  test("gives back a table of whole numbers exactly, from the most negative input up", async () => {
    const table = scrambled(32);
    expect(await outputs(design({ table }, { input: { signed: true }, hardware }), counting(32, -16))).toEqual(table);
  });
});

test("a 14-bit formula is within its limit on every input", async () => {
  const spec = { formula: "atan(x)", from: 1, to: -1 };
  const each = design(spec, { input: { bits: 14 }, output: { fractionBits: 12, maxError: 2.5 } });
  const ideal = counting(16384).map((X) => 4096 * Math.atan(1 - X / 8192));
  expect(worst(await outputs(each, counting(16384)), ideal)).toBeLessThan(2.5);
});

test("conditional blocks change no output, and fewer bits toggle", async () => {
  const { file } = await solve(design({ type: "log2" }, { input: { bits: 10 }, output: { fractionBits: 14 } }));
  const inBlocks = (count) => changed(file, ["hardware", "conditionalBlocks"], count);
  const plain = await outputs(file, counting(1024));
  for (const count of [1, 4]) expect(await outputs(inBlocks(count), counting(1024))).toEqual(plain);
  const toggles = async (each) => {
    const hardware = realise(await solve(each));
    return togglesPerSample(hardware, exactSource(noise(hardware.core.input, 500), hardware.core.input));
  };
  expect(await toggles(inBlocks(3))).toBeLessThan(await toggles(file));
});

describe("stored sums", () => {
  const small = design({ type: "exp2" }, { name: "f", input: { bits: 6 } });
  const WEIGHTS = ["chosen", "sums", "lanes", 0, "weights"];

  test("rebuild the same bundle with no search, and give way when the function changes", async () => {
    const { files } = await build(small);
    const frozen = JSON.parse(files["f.tapsmith.json"]);
    expect((await build(frozen)).files).toEqual(files);
    await solve(frozen, { report: () => expect.unreachable() });
    const other = await outputs(changed(frozen, ["function", "type"], "sqrt"), counting(64));
    expect(
      worst(
        other,
        counting(64).map((X) => 64 * Math.sqrt(1 + X / 64)),
      ),
    ).toBeLessThan(1);
  });

  test("are judged again, so that an edited weight is built but misses", async () => {
    const { file } = await solve(small);
    const { manifest, warnings } = await build(changed(file, [...WEIGHTS, 1], 100_000));
    expect([manifest.meetsSpec, warnings]).toEqual([false, [expect.stringMatching(/out by [\d.]+ LSB at x = /)]]);
  });

  test("are refused if they do not fit the address", async () => {
    const { file } = await solve(small);
    await expect(solve(changed(file, WEIGHTS, [1]))).rejects.toThrow(/lanes\[0\]: There are \d+ products for 1/);
    await expect(solve(changed(file, WEIGHTS.with(4, "inverted"), 64))).rejects.toThrow(/The mask 64/);
  });
});

test("the verdict goes to the ROM for an irregular table, and to bit-products for a wide, smooth one", async () => {
  const verdict = async (each) => sizeVerdict((await solve(each)).sizes).smaller;
  expect(await verdict(design({ table: scrambled(64) }))).toBe("rom");
  expect(await verdict(design({ type: "exp2" }, { input: { bits: 10 } }))).toBe("bit-products");
});

test("a short table repeats its last entry, and says so", async () => {
  const each = design({ table: [5, 1, 9, 2, 7] });
  expect(await outputs(each, counting(8))).toEqual([5, 1, 9, 2, 7, 7, 7, 7]);
  expect((await build(each)).warnings).toEqual([expect.stringContaining("inputs from 5 up repeat the last entry")]);
});

test.each([
  [
    design({ formula: "1 + log2(x)" }),
    "function.formula: The function is undefined at x = 0 (input 0), where log2(x) is infinite",
  ],
  [design({ formula: "x / (x - 0.25)" }), "undefined at x = 0.25 (input 256), where x / (x - 0.25) is infinite."],
  [design({ formula: "2 * sqrt(0.5 - x)" }), "(input 513), where sqrt(0.5 - x) has no real value, and at 510 more"],
  [design({ type: "reciprocal", from: -1, to: 1 }), "undefined at x = 0 (input 512)"],
  [design({ formula: "x +" }), "function.formula: The formula ends where a number"],
  [design({ formula: "1 / (x - 0.25 + 1e-12)" }), "At x = 0.25 (input 256) the function reaches 1000000000000"],
  [design({ formula: "3" }), "The function is constant"],
  [design({ formula: "x / 100" }, { output: { fractionBits: 2 } }), "output.fractionBits: With 2 fraction bits every"],
  [design({ formula: "x", from: 1 }), "function.to: The range is empty"],
  [design({ type: "exp2", formula: "x" }), 'has no use for "formula"'],
  [design({ table: counting(9) }, { input: { bits: 3 } }), "input.bits: The table has 9 entries"],
  [design({ type: "sine-cosine" }, { input: { bits: 3 } }), "needs 4 input bits"],
  [design({}, { input: { bits: 15 } }), "input.bits"],
  [design({ table: scrambled(4096) }), 'set hardware.architecture to "rom"'],
])("bad input %# names its place", async (each, message) => {
  await expect(solve(each)).rejects.toThrow(message);
});

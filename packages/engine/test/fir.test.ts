import { describe, expect, test } from "vitest";
import { build, design, mcm, realise, StageCache, simulate, solve, testVectors, verify } from "../src/index.ts";
import { changed, given, lowpass, magnitude } from "./support/designs.ts";

const grid = (from, to) => Array.from({ length: 2001 }, (_, step) => (from + ((to - from) * step) / 2000) / 48000);

test("the manifest's taps and gain meet the bands in dB, on an independent grid", async () => {
  const { taps, gain, meetsSpec } = (await build(lowpass)).manifest;
  const decibels = (from, to) => grid(from, to).map((frequency) => 20 * Math.log10(magnitude(taps, frequency) / gain));
  expect(meetsSpec).toBe(true);
  expect(Math.max(...decibels(0, 8000)) - Math.min(...decibels(0, 8000))).toBeLessThanOrEqual(0.1);
  expect(Math.max(...decibels(12000, 24000))).toBeLessThanOrEqual(-60);
});

test("a length or a width that cannot meet the bands gives a result that says so", async () => {
  const short = await design(changed(lowpass, ["filter", "length"], 15));
  expect(short).toMatchObject({ meetsSpec: false, warnings: [expect.stringMatching(/^filter\.length/)] });
  const narrow = await build(changed(lowpass, ["coefficients", "bits"], 6));
  expect(narrow.manifest.meetsSpec).toBe(false);
  expect(narrow.warnings).toEqual([expect.stringMatching(/^coefficients\.bits/)]);
});

describe("given taps", () => {
  test("are used as they are when they are integers, end zeros included", async () => {
    const { output, cycles } = await simulate(given([0, 7, 23, 0]), [1, 0, 0, 0, -128, 127]);
    expect(output).toEqual([0n, 7n, 23n, 0n, 0n, -896n]);
    expect(cycles).toBe(8);
  });

  test("become 16 bits at a power-of-two gain when they are real", async () => {
    expect((await build(given([0.25, -0.6]))).manifest).toMatchObject({ taps: [8192, -19661], gain: 32768 });
  });

  test("drop the fewest bits that cannot overflow, the rounding's carry included", async () => {
    const dropped = async (rounding) =>
      (await build(given([1], { output: { bits: 7, rounding } }))).manifest.output.droppedBits;
    // 127 / 2 rounds up to 64, which 7 bits cannot hold.
    expect([await dropped("floor"), await dropped("half-up")]).toEqual([1, 2]);
  });
});

test.each([
  ["floor", [-3, -2, -1, -1, 0, 1, 2, 0]],
  ["toward-zero", [-2, -1, 0, 0, 0, 1, 2, 0]],
  ["half-up", [-2, -1, -1, 0, 1, 2, 3, 1]],
  ["half-away", [-3, -2, -1, -1, 1, 2, 3, 1]],
  ["half-even", [-2, -2, -1, 0, 0, 2, 2, 1]],
])("%s rounds -2.5, -1.5, -0.75, -0.5, 0.5, 1.5, 2.5 and 0.75 to %j", async (rounding, expected) => {
  const quarters = given([1], { output: { bits: 8, droppedBits: 2, rounding } });
  expect((await simulate(quarters, [-10, -6, -3, -2, 2, 6, 10, 3])).output.map(Number)).toEqual(expected);
});

test.each([
  ["saturate", [127, -128, 9]],
  ["wrap", [44, -44, 9]],
])("an overflow can %s", async (overflow, expected) => {
  const triple = given([3], { output: { bits: 8, droppedBits: 0, overflow } });
  expect((await simulate(triple, [100, -100, 3])).output.map(Number)).toEqual(expected);
});

test.each([8, 16, 30])("a designed filter maps half of full scale to half of a %i-bit output's", async (bits) => {
  const { output } = await simulate({ ...lowpass, output: { bits } }, Array(80).fill(1024));
  expect(Number(output.at(-1)) / 2 ** (bits - 2)).toBeCloseTo(1, 1);
});

test("a sample that the input cannot hold is refused", async () => {
  await expect(simulate(given([1]), [0, 128])).rejects.toThrow(
    "Sample 2 is 128, but the 8-bit input takes -128 to 127",
  );
});

describe("frozen choices", () => {
  const frozen = async () => JSON.parse((await build(lowpass)).files["audio_lowpass.tapsmith.json"]);

  test("rebuild to the same bundle", async () => {
    expect((await build(await frozen())).files).toEqual((await build(lowpass)).files);
  });

  test("are built as stored, not searched for again", async () => {
    const file = await frozen();
    file.chosen.coefficients.taps[0] += 1;
    expect((await build(file)).manifest.taps).toEqual(file.chosen.coefficients.taps);
  });

  test("give way, with a warning, once the specification changes", async () => {
    const { manifest, warnings } = await build(changed(await frozen(), ["filter", "bands", 1, "attenuationDb"], 70));
    expect(20 * Math.log10(magnitude(manifest.taps, 0.25) / manifest.gain)).toBeLessThanOrEqual(-70);
    expect(warnings[0]).toMatch(/stored taps were chosen for another specification/);
  });

  test("are never exported when the graph disagrees with the taps", async () => {
    const file = await frozen();
    file.chosen.multiplier.graph.outputs[0].shift += 1;
    await expect(build(file)).rejects.toThrow(/^chosen\.multiplier\.graph: Output 0 multiplies by/);
  });
});

test("hardware that differs from the model fails its own check", async () => {
  const [right, wrong] = await Promise.all(
    [given([3, 5]), given([3, 4])].map(async (each) => realise(await solve(each))),
  );
  expect(() => verify(wrong.core, testVectors(right))).toThrow("differs from the model");
});

test("a stage runs again only when its own inputs change", async () => {
  const cache = new StageCache();
  const first = await solve(lowpass, { cache });
  const renamed = await solve({ ...lowpass, name: "other" }, { cache });
  const tighter = await solve(changed(lowpass, ["filter", "bands", 0, "rippleDb"], 0.05), { cache });
  expect(renamed.real).toBe(first.real);
  expect(renamed.multiplier.graph).toBe(first.multiplier.graph);
  expect(tighter.real).not.toEqual(first.real);
});

test("mcm gives the published optimum for 7 and 23, with its proof", async () => {
  expect(await mcm([7, -46, 0])).toMatchObject({ adders: 2, cost: 2, lowerBound: 2, optimal: true });
});

describe("a rate change warns of what the bands let through", () => {
  const pass = (from, to) => ({ from, to, rippleDb: 1 });
  const stop = (from, to) => ({ from, to, attenuationDb: 30 });
  const warningsOf = async (bands, rate) =>
    (await build({ ...lowpass, filter: { sampleRate: 48000, bands }, rate })).warnings;

  test.each([
    ["an alias", [pass(0, 6000), stop(12000, 24000)], { decimate: 3 }, /16000.*above 10000.*\[1\]\.from to 10000/],
    ["an image", [pass(0, 6000), stop(12000, 24000)], { interpolate: 3, decimate: 2 }, /^rate\.interpolate.*image/],
    ["too wide a pass band", [pass(0, 9000), stop(12000, 24000)], { decimate: 3 }, /above 7000.*\[0\]\.to to 6400/],
    ["a stop band that ends early", [pass(0, 6000), stop(10000, 20000)], { decimate: 3 }, /above 20000/],
    [
      "a band-pass's lower copy",
      [stop(0, 2000), pass(14000, 16000), stop(19000, 24000)],
      { decimate: 4 },
      /above 2000/,
    ],
  ])("%s", async (_, bands, rate, warning) => {
    expect(await warningsOf(bands, rate)).toContainEqual(expect.stringMatching(warning));
  });

  test.each([
    ["aliases fall only in the transition", [pass(0, 6000), stop(10000, 24000)], { decimate: 3 }],
    ["a band-pass lies in one Nyquist zone", [stop(0, 10000), pass(14000, 16000), stop(20000, 24000)], { decimate: 4 }],
  ])("but not where %s", async (_, bands, rate) => {
    expect(await warningsOf(bands, rate)).toEqual([]);
  });
});

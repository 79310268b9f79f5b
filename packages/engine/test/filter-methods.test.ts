import { describe, expect, test } from "vitest";
import { build, design, FILTER_METHODS } from "../src/index.ts";
import scipy from "./fixtures/scipy-taps.json";
import { magnitude } from "./support/designs.ts";
import { FILTERS } from "./support/filters.ts";

const twoBands = (pass, stop, limits = [{}, {}]) => [
  { from: 0, to: pass, gain: 1, ...limits[0] },
  { from: stop, to: 1, gain: 0, ...limits[1] },
];
const sweep = (from, to, count) => Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);

test.each(scipy.designs)("$name has SciPy's taps", async ({ filter, taps: expected }) => {
  const { taps } = await design({ filter });
  expect(taps).toHaveLength(expected.length);
  expect(Math.max(...taps.map((tap, n) => Math.abs(tap - expected[n])))).toBeLessThan(1e-12);
});

describe("specifications on which other tools fail", () => {
  test("least squares with singular normal equations", async () => {
    const { taps } = await design({ filter: { method: "least-squares", length: 101, bands: twoBands(0.01, 0.99) } });
    expect(taps).toHaveLength(101);
    for (const f of sweep(0, 0.005, 20)) expect(magnitude(taps, f)).toBeCloseTo(1, 10);
    for (const f of sweep(0.495, 0.5, 20)) expect(magnitude(taps, f)).toBeCloseTo(0, 10);
    for (const f of sweep(0, 0.5, 500)) expect(magnitude(taps, f)).toBeLessThan(1.001);
  });

  test("least squares with 23,221 taps states the limit", async () => {
    const filter = { method: "least-squares", length: 23221, bands: twoBands(0.00086, 0.00086) };
    await expect(design({ filter })).rejects.toThrow(/filter.length: .*at most 4096/);
  });

  test("a Kaiser window where Kaiser's formula reaches only 64.87 dB of 65", async () => {
    const bands = twoBands(0.326, 0.374, [{ deviation: 0.000562341 }, { attenuationDb: 65 }]);
    const { taps, meetsSpec } = await design({ filter: { method: "window", scaled: false, bands } });
    expect({ meetsSpec, length: taps.length }).toEqual({ meetsSpec: true, length: 167 });
    for (const f of sweep(0.187, 0.22, 300)) expect(magnitude(taps, f)).toBeLessThan(0.000562341);
    const formula = await design({ filter: { method: "window", scaled: false, bands, length: 167, beta: 6.20426 } });
    expect(formula.meetsSpec).toBe(false);
    expect(formula.bands[1].deviation).toBeCloseTo(0.00057, 5);
  });

  test("minimum phase at 963 taps keeps the length and the magnitude", async () => {
    const settings = { window: "hamming", scaled: false, cutoffs: [2 * 0.13655297795265942] };
    const filter = { method: "window", ...settings, length: 963, bands: twoBands(0.268, 0.278) };
    const linear = await design({ filter });
    const { taps, warnings } = await design({ filter: { ...filter, minimumPhase: true } });
    expect({ length: taps.length, warnings }).toEqual({ length: 963, warnings: [] });
    for (const f of sweep(0, 0.5, 499)) expect(magnitude(taps, f)).toBeCloseTo(magnitude(linear.taps, f), 11);
    expect(taps.indexOf(Math.max(...taps))).toBeLessThan(20);
  });
});

test("the filters that are tried below use every method", () => {
  expect(new Set(Object.values(FILTERS).map(({ method }) => method))).toEqual(new Set(Object.keys(FILTER_METHODS)));
});

test.each(Object.entries(FILTERS))("%s becomes a bundle whose taps are the filter's", async (_, filter) => {
  const real = await design({ filter });
  const source = { filter, coefficients: { effort: 0.02 }, input: { bits: 8 }, optimiser: { effort: 0 } };
  const { manifest, warnings, files } = await build(source);
  expect({ meetsSpec: manifest.meetsSpec, warnings }).toEqual({ meetsSpec: true, warnings: [] });
  expect(files["README.md"]).toMatch(/Method/);
  const [built, designed] = [manifest.taps.map((tap) => tap / manifest.gain), real.taps];
  expect(magnitude(built, 0.05) / magnitude(designed, 0.05)).toBeCloseTo(1, 1);
  if (!["half-band", "nyquist", "raised-cosine"].includes(filter.method)) return;
  expect(built).toHaveLength(designed.length);
  expect(built.filter((tap, n) => designed[n] === 0 && tap !== 0)).toEqual([]);
});

test.each([
  [{ window: "hann" }, /filter.window: The method "equiripple" does not use window.*set filter.method to "window"/],
  [{ method: "window", window: "hann", beta: 3 }, /filter.beta: The window "hann".*set filter.window to "kaiser"/],
  [{ taps: [1, -1, -1, 1], bands: [{ from: 0.9, to: 1, rippleDb: 1 }] }, /length, 4, is even/],
])("%j earns a warning", async (settings, message) => {
  const { warnings } = await design({
    filter: { bands: twoBands(0.3, 0.5), length: settings.taps ? 4 : 21, ...settings },
  });
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  [{ method: "gaussian", type: "hilbert" }, /filter.type: .*symmetric taps/],
  [{ method: "cic-compensation", bands: twoBands(0.3, 0.5) }, /filter.cic: Say which CIC filter/],
  [{ method: "raised-cosine", rollOff: 35 }, /filter.rollOff: .*at most 1/],
])("%j is refused", async (filter, message) => {
  await expect(design({ filter })).rejects.toThrow(message);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { bestGain, magnitudeResponse, measure, spectrum, symmetryOf } from "../src/index.ts";
import everyday from "./fixtures/everyday.json";
import scipy from "./fixtures/scipy-remez.json";
import { deviations, response } from "./model.ts";
import { fromFixture, lowpass, specOf } from "./specs.ts";

const anyTaps = fc
  .tuple(
    fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1, maxLength: 16 }),
    fc.constantFrom(0, 1, -1),
    fc.boolean(),
  )
  .map(([half, mirror, odd]) =>
    mirror === 0
      ? half
      : [...half, ...(odd ? [mirror > 0 ? 50 : 0] : []), ...half.map((tap) => mirror * tap).reverse()],
  );

test("symmetry is exact", () => {
  const kinds = [
    [1, 2, 1],
    [3, 3],
    [1, 0, -1],
    [1, 2, -1],
    [1, 2, 1.0000001],
  ].map(symmetryOf);
  expect(kinds).toEqual(["symmetric", "symmetric", "antisymmetric", "none", "none"]);
});

test("magnitudeResponse and spectrum follow the definition", () => {
  const agrees = fc.property(anyTaps, (taps) => {
    const bins = spectrum(taps, 20);
    expect(bins).toHaveLength(taps.length > 64 ? 65 : 33);
    const frequencies = Array.from(bins, (_, k) => k / (2 * (bins.length - 1)));
    magnitudeResponse(taps, frequencies).forEach((magnitude, k) => {
      expect(magnitude).toBeCloseTo(response(taps, frequencies[k]).magnitude, 9);
      expect(bins[k]).toBeCloseTo(magnitude, 9);
    });
  });
  fc.assert(agrees, { seed: 1, numRuns: 50 });
});

test.each(scipy.designs)("measures scipy's $name as recorded", (row) => {
  const { bands } = measure(fromFixture(row), row.scipyTaps);
  const error = Math.max(...bands.map(({ deviation }, k) => deviation * row.bands[k].weight));
  expect(error / row.scipyError).toBeCloseTo(1, 4);
});

test("a dense grid finds nothing worse than the verdict, for any taps", () => {
  const edge = fc.integer({ min: 0, max: 500 }).map((k) => k / 1000);
  const bounds = fc.property(anyTaps, edge, edge, fc.boolean(), (taps, a, b, passes) => {
    const levels = passes ? { gain: 1, gainTo: a === b ? 1 : 1.5 } : { gain: 0 };
    const mask = specOf([{ from: Math.min(a, b), to: Math.max(a, b), ...levels }]);
    const [dense] = deviations(mask, taps, 40, 300);
    const { deviation } = measure(mask, taps, 40).bands[0];
    expect(deviation).toBeGreaterThanOrEqual(dense * (1 - 1e-9) - 1e-12);
    if (!passes) expect(deviation).toBeLessThanOrEqual(dense * 1.0001 + 1e-12);
  });
  fc.assert(bounds, { seed: 2, numRuns: 300 });
});

test("the margin is that of the worst limited band", () => {
  // These taps have the response cos^2(pi f).
  const verdict = measure(lowpass(0.1, 0.4, undefined, 0.2, 0.05), [1, 2, 1], 4);
  const reached = Math.sin(0.1 * Math.PI) ** 2;
  expect(verdict.bands.map((band) => band.meets)).toEqual([true, false]);
  expect(verdict.meetsSpec).toBe(false);
  expect(verdict.marginDb).toBeCloseTo(20 * Math.log10(0.05 / reached), 9);
});

test("bands without limits cannot be missed, and an exact response has a finite margin", () => {
  expect(measure(specOf([{ from: 0, to: 0.5, gain: 1 }]), [9, 9])).toMatchObject({ meetsSpec: true, marginDb: null });
  expect(measure(specOf([{ from: 0, to: 0.5, gain: 1, deviation: 0.1 }]), [-1]).marginDb).toBe(300);
});

test.each(everyday.specifications)("no nearby gain beats bestGain on $name, flat or sloped", (row) => {
  const flat = fromFixture(row);
  const sloped = { ...flat, bands: flat.bands.map((band) => ({ ...band, gainTo: band.gain * 0.99 })) };
  expect(measure(flat, row.roundedTaps, bestGain(flat, row.roundedTaps)).meetsSpec).toBe(true);
  for (const mask of [flat, sloped]) {
    const margin = (gain: number) => measure(mask, row.roundedTaps, gain).marginDb as number;
    const gain = bestGain(mask, row.roundedTaps);
    for (const nudge of [0.9, 0.9999, 1.0001, 1.1]) expect(margin(gain * nudge)).toBeLessThan(margin(gain));
  }
});

test("a limit on the stop band alone does not run away with the gain", () => {
  const mask = specOf([
    { from: 0, to: 0.1, gain: 1 },
    { from: 0.4, to: 0.5, gain: 0, deviation: 0.01 },
  ]);
  expect(bestGain(mask, [1, 2, 1])).toBeCloseTo(2 + 2 * Math.cos(0.1 * Math.PI) ** 2, 9);
});

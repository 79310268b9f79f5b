import { describe, expect, test } from "vitest";
import { designFilter, MAX_TAPS, spectrum, symmetryOf } from "../src/index.ts";
import everyday from "./fixtures/everyday.json";
import hard from "./fixtures/hard-cases.json";
import scipy from "./fixtures/scipy-remez.json";
import { alternations, meets, peakError, peakGain, refusal } from "./model.ts";
import { assortedSpecs, fromFixture, lowpass, specOf } from "./specs.ts";

/** By the alternation theorem, this many alternations prove the optimum. */
const proof = (type: string, length: number) =>
  (type === "multiband" ? Math.ceil(length / 2) : Math.floor(length / 2)) + 1;

test.each(scipy.designs)("$name reaches the optimum and does no worse than scipy", (row) => {
  const spec = fromFixture(row);
  const { taps, converged, warnings, weightedError } = designFilter(spec);
  expect({ converged, warnings }).toEqual({ converged: true, warnings: [] });
  expect(symmetryOf(taps)).toBe(row.type === "multiband" ? "symmetric" : "antisymmetric");
  expect(peakError(spec, taps)).toBeLessThanOrEqual(row.scipyError);
  expect(weightedError / row.optimalError).toBeCloseTo(1, 4);
});

describe("hard cases", () => {
  const withOutcome = (...outcomes: string[]) => hard.cases.filter((row) => outcomes.includes(row.outcome));

  test.each(withOutcome("design", "design-with-warning", "design-or-refusal"))("$name", (row) => {
    const spec = fromFixture(row);
    const { taps, warnings } = designFilter(spec);
    expect(taps).toHaveLength(row.length);
    expect(peakError(spec, taps, 16)).toBeLessThanOrEqual(row.maxWeightedPeakError);
    expect(warnings.length > 0).toBe(row.outcome !== "design");
    if (row.maxGainAnywhere) expect(peakGain(taps)).toBeLessThanOrEqual(row.maxGainAnywhere);
    if (row.peakGainOutsideBands) expect(warnings.at(-1)?.message).toContain(`peaks at ${row.peakGainOutsideBands} `);
    if (row.textbookTapAfterCentre) expect(taps[(row.length + 1) / 2]).toBeCloseTo(row.textbookTapAfterCentre, 4);
    for (const [n, tap] of row.tapsRoundedTo4Places?.entries() ?? []) expect(taps[n]).toBeCloseTo(tap, 4);
  });

  test.each(withOutcome("refusal"))("$name", (row) => {
    expect(refusal(() => designFilter(fromFixture(row))).message).toMatch(/touch at 18500.*transition gap/);
  });

  test.each(withOutcome("minimum-length"))("$name", (row) => {
    const spec = specOf(row.bands.map(({ weight, ...band }) => ({ ...band, deviation: 1 / weight })));
    expect(designFilter(spec).taps).toHaveLength(row.minimumTaps);
    for (const [length, error] of Object.entries(row.errorByTaps)) {
      expect(designFilter({ ...spec, length: Number(length) }).weightedError).toBeCloseTo(error, 4);
    }
  });
});

describe("the shortest filter", () => {
  test.each(everyday.specifications)("for $name has $shortestLength taps", (row) => {
    expect(designFilter(fromFixture(row)).taps).toHaveLength(row.shortestLength);
  });

  test.each(assortedSpecs(40))("for assorted specification %# meets it, and no shorter one can", (spec) => {
    const { taps, converged } = designFilter(spec);
    expect(converged).toBe(true);
    expect(meets(spec, taps)).toBe(true);
    const last = spec.bands[spec.bands.length - 1];
    for (const fewer of last.to === 0.5 && last.gain !== 0 ? [2] : [1, 2]) {
      const shorter = designFilter({ ...spec, length: taps.length - fewer }).taps;
      expect(alternations(spec, shorter)).toBeGreaterThanOrEqual(proof(spec.type, shorter.length));
      expect(peakError(spec, shorter)).toBeGreaterThan(1);
    }
  });

  test("goes by the limits, whatever the weights", () => {
    const spec = lowpass(0.2, 0.25);
    const weighted = { ...spec, bands: spec.bands.map((band) => ({ ...band, weight: 1 })) };
    expect(designFilter(weighted).taps).toEqual(designFilter(spec).taps);
  });
});

test("bands may touch where their gains agree", () => {
  const spec = specOf(
    [
      { from: 0, to: 0.1, gain: 1 },
      { from: 0.1, to: 0.2, gain: 1, gainTo: 0.8 },
      { from: 0.25, to: 0.35, gain: 0, weight: 1 },
      { from: 0.35, to: 0.5, gain: 0, weight: 30 },
    ],
    60,
  );
  expect(alternations(spec, designFilter(spec).taps)).toBeGreaterThanOrEqual(proof(spec.type, 60));
});

test.each([21, 23, 25, 27, 45, 47])("bands that mirror about a quarter of the rate converge at %i taps", (length) => {
  const stop = (from: number, to: number) => ({ from, to, gain: 0 });
  const bandpass = specOf([stop(0, 0.1), { from: 0.2, to: 0.3, gain: 1 }, stop(0.4, 0.5)], length);
  const hilbert = specOf([{ from: 0.05, to: 0.45, gain: 1 }], length, "hilbert");
  for (const spec of [bandpass, hilbert]) {
    expect(alternations(spec, designFilter(spec).taps)).toBeGreaterThanOrEqual(proof(spec.type, length));
  }
});

test("the longest filter converges, with level ripples", () => {
  const { taps, converged, weightedError } = designFilter(lowpass(0.2, 0.201, MAX_TAPS, 0.001, 0.001));
  expect(converged).toBe(true);
  const bins = spectrum(taps, 1 << 17);
  const stop = bins.slice(Math.ceil(0.402 * (bins.length - 1)));
  const crests = stop.filter((value, k) => value > stop[k - 1] && value > stop[k + 1]);
  expect(crests.length).toBeGreaterThan(0.299 * MAX_TAPS - 5);
  for (const crest of [Math.min(...crests), Math.max(...crests)])
    expect(crest / (0.001 * weightedError)).toBeCloseTo(1, 1);
});

test("a gap in which the optimum runs away still gives modest taps that meet the limits, and says so", () => {
  const spec = specOf([
    { from: 0, to: 0.1, gain: 0, deviation: 0.001 },
    { from: 0.11, to: 0.2, gain: 1, deviation: 0.01 },
    { from: 0.35, to: 0.5, gain: 0, deviation: 0.001 },
  ]);
  const { taps, converged, warnings } = designFilter(spec);
  expect(meets(spec, taps)).toBe(true);
  expect(peakGain(taps)).toBeLessThan(5);
  expect(converged).toBe(false);
  expect(warnings.at(-1)?.message).toMatch(/did not converge/);
});

import { describe, expect, test } from "vitest";
import { designFilter, symmetryOf, WINDOW_IDS } from "../src/index.ts";
import { deviations, meets, mended, peakError, peakGain, refusal, response } from "./model.ts";
import { assortedSpecs, lowpass, specOf } from "./specs.ts";

const weighted = (pass, stop, length, weight = 1) =>
  specOf(
    [
      { from: 0, to: pass, gain: 1, weight: 1 },
      { from: stop, to: 0.5, gain: 0, weight },
    ],
    length,
  );
const kaiser = { method: "window", window: "kaiser", scaled: true };

describe.each([{ method: "least-squares" }, kaiser])("$method", (method) => {
  test.each(assortedSpecs(12))("meets assorted specification %#, and two taps fewer do not", (bands) => {
    const spec = { ...bands, ...method };
    const { taps } = designFilter(spec);
    expect(symmetryOf(taps)).toBe(spec.type === "multiband" ? "symmetric" : "antisymmetric");
    expect(meets(spec, taps)).toBe(true);
    // This error is signed, so it checks the sign convention too.
    expect(peakError(spec, taps)).toBeLessThanOrEqual(1);
    const shorter = designFilter({ ...spec, length: taps.length - 2 });
    expect(shorter.warnings[0].message).toContain("misses");
    expect(meets(spec, designFilter(mended(spec, shorter.warnings[0].mends[0])).taps)).toBe(true);
  });

  test("refuses a forced zero in a pass band, and warns of one beside it", () => {
    const highpass = (to) => ({
      ...specOf(
        [
          { from: 0, to: 0.2, gain: 0 },
          { from: 0.3, to, gain: 1 },
        ],
        24,
      ),
      ...method,
    });
    expect(refusal(() => designFilter(highpass(0.5))).message).toMatch(/24, is even.*Use 25 taps or 23 taps/);
    expect(designFilter(highpass(0.49)).warnings[0].message).toMatch(/24, is even.*right beside band 2/);
  });

  test("warns of a length far beyond need", () => {
    expect(designFilter({ ...lowpass(0.2, 0.3, 120), ...method }).warnings[0].message).toMatch(/fewer would do/);
  });

  test("lets bands jump where they touch, but only without limits", () => {
    const { taps } = designFilter({ ...weighted(0.1, 0.1, 101), ...method });
    expect(response(taps, 0.1).magnitude).toBeCloseTo(0.5, 2);
    expect(refusal(() => designFilter({ ...lowpass(0.1, 0.1, 101), ...method })).message).toMatch(/touch at 0.1/);
  });
});

describe("least squares", () => {
  test.each([
    ["multiband", 30, 0],
    ["hilbert", 31, 0.05],
    ["hilbert", 32, 0.05],
    ["differentiator", 21, 0],
    ["differentiator", 20, 0],
  ])("leaves a %s of %i taps an error that is orthogonal to every tap", (type, length, from) => {
    const bands = [
      { from, to: 0.2, gain: 1, gainTo: 1.3, weight: 1 },
      { from: 0.27, to: 0.45, gain: 0, weight: 7 },
    ];
    const { taps } = designFilter({ ...specOf(bands, length, type), method: "least-squares" });
    const wave = type === "multiband" ? "cos" : "sin";
    const steps = 2000;
    for (let n = 0; n < length >> 1; n += 3) {
      let [product, size] = [0, 0];
      for (const { from, to, gain, gainTo = gain, weight } of bands) {
        for (let k = 0.5; k < steps; k++) {
          const f = from + ((to - from) * k) / steps;
          const unit = type === "hilbert" ? -1 : type === "differentiator" && gain ? 1 / f : 1;
          const error = unit * response(taps, f)[wave] - (gain + ((gainTo - gain) * k) / steps);
          const term = weight * (to - from) * error * unit * Math[wave](2 * Math.PI * f * ((length - 1) / 2 - n));
          product += term;
          size += Math.abs(term);
        }
      }
      expect(Math.abs(product)).toBeLessThan(1e-4 * size);
    }
  });

  test("gives the truncated sinc for bands that touch", () => {
    const { taps } = designFilter({ ...weighted(0.0123, 0.0123, 2001), method: "least-squares" });
    const sinc = (n) => (n === 0 ? 0.0246 : Math.sin(Math.PI * 0.0246 * n) / (Math.PI * n));
    expect(Math.max(...taps.map((tap, n) => Math.abs(tap - sinc(n - 1000))))).toBeLessThan(1e-12);
  });

  test("reaches 180 dB, where the normal equations are singular", () => {
    const spec = { ...lowpass(0.1, 0.2, undefined, 0.001, 1e-9), method: "least-squares" };
    expect(meets(spec, designFilter(spec).taps)).toBe(true);
  });

  test("holds the gain down in a gap where it would run away", () => {
    const bands = [
      { from: 0, to: 0.1, gain: 0, deviation: 0.001 },
      { from: 0.11, to: 0.2, gain: 1, deviation: 0.01 },
      { from: 0.35, to: 0.5, gain: 0, deviation: 0.001 },
    ];
    const { taps } = designFilter({ ...specOf(bands), method: "least-squares" });
    expect(meets(specOf(bands), taps)).toBe(true);
    expect(peakGain(taps)).toBeLessThan(2);
  });
});

describe("windows", () => {
  test.each(WINDOW_IDS)("%s meets 40 dB, and is one exact tap at a length of 1", (window) => {
    const spec = { ...lowpass(0.15, 0.3, undefined, 0.01, 0.01), ...kaiser, window };
    expect(meets(spec, designFilter(spec).taps)).toBe(true);
    expect(designFilter({ ...spec, length: 1 }).taps).toEqual([1]);
  });

  test("the beta that is chosen measures best, and gives the same taps when it is typed in", () => {
    const spec = { ...weighted(0.163, 0.187, 167), ...kaiser };
    const { taps, settled } = designFilter(spec);
    expect(designFilter({ ...spec, ...settled }).taps).toEqual(taps);
    for (const change of [-1, -0.05, 0.05, 1]) {
      const other = designFilter({ ...spec, beta: settled.beta + change }).taps;
      expect(peakError(spec, other, 16)).toBeGreaterThan(peakError(spec, taps, 16));
    }
  });

  test("an even Chebyshev window is SciPy's", () => {
    const { taps } = designFilter({ ...weighted(0.1, 0.3, 8), ...kaiser, window: "chebyshev", sidelobeDb: 50 });
    // scipy.signal.firwin(8, 0.2, window=("chebwin", 50), fs=1)
    for (const [n, tap] of [-0.008002593777818826, 0, 0.14184032932597163, 0.3661622644518472].entries()) {
      expect(taps[n]).toBeCloseTo(tap, 13);
    }
  });

  test("a window that is wasteful says so, and Kaiser mends it", () => {
    const spec = { ...lowpass(1 / 6, 0.25), ...kaiser, window: "hamming" };
    const { taps, warnings } = designFilter(spec);
    expect(designFilter(mended(spec, warnings[0].mends[0])).taps.length).toBeLessThan(taps.length / 2);
  });
});

describe("half-band and Nyquist filters", () => {
  // The optimum is from scipy.optimize.linprog (HiGHS) on 3,100 frequencies.
  test.each([
    [39, 4, 0.1, 0.15, 1, 0.011571],
    [47, 3, 0.13, 0.21, 10, 0.0037125],
    [95, 8, 0.045, 0.08, 30, 0.021275],
    [31, 2, 0.2, 0.32, 20, 0.0089915],
  ])("%i taps with a zero every %i come within 1 % of the optimum", (length, spacing, pass, stop, weight, optimum) => {
    const spec = { ...weighted(pass, stop, length, weight), method: "nyquist" };
    const { taps, fixedTaps, settled } = designFilter(spec);
    const centre = (length - 1) / 2;
    const fixed = taps.map((_, n) => n).filter((n) => (n - centre) % spacing === 0);
    expect({ fixedTaps, settled }).toEqual({ fixedTaps: fixed, settled: { zeroSpacing: spacing } });
    expect(fixed.map((n) => taps[n])).toEqual(fixed.map((n) => (n === centre ? 1 / spacing : 0)));
    expect(symmetryOf(taps)).toBe("symmetric");
    expect(peakError(spec, taps) / optimum).toBeCloseTo(1.004, 2);
  });

  test.each([1, 0])("the shortest half-band filter whose lower band has a gain of %i", (gain) => {
    const bands = [
      { from: 0, to: 0.2, gain, deviation: 2e-4 },
      { from: 0.3, to: 0.5, gain: 1 - gain, deviation: 2e-4 },
    ];
    const spec = { ...specOf(bands), method: "half-band" };
    const { taps } = designFilter(spec);
    expect(taps).toHaveLength(43);
    expect(taps.filter((tap) => tap === 0)).toHaveLength(20);
    expect(Math.max(...deviations(spec, taps))).toBeCloseTo(0.000171691, 7);
    expect(designFilter({ ...spec, length: 45 }).warnings[0].mends[0].value).toBe(43);
  });
});

describe("pulses", () => {
  const pulse = (method, settings, length) =>
    designFilter({ ...specOf([], length), method, scaled: false, ...settings });

  test.each([0, 0.25, 0.35, 1])("a roll-off of %d has the spectrum that defines it", (rollOff) => {
    const settings = { rollOff, samplesPerSymbol: 4 };
    const [full, root] = ["raised-cosine", "root-raised-cosine"].map((method) => pulse(method, settings, 2001).taps);
    for (const symbolRates of [0, 0.2, 0.4, 0.55, 0.6, 0.8, 1.3]) {
      const along = Math.min(Math.max((symbolRates - 0.5) / rollOff + 0.5, 0), 1);
      const wanted = Math.cos((Math.PI * along) / 2);
      expect(response(root, symbolRates / 4).magnitude).toBeCloseTo(wanted, rollOff ? 2 : 1);
      expect(response(full, symbolRates / 4).magnitude).toBeCloseTo(wanted ** 2, rollOff ? 5 : 1);
    }
    expect(full.filter((_, n) => n % 4 === 0 && n !== 1000)).toEqual(new Array(500).fill(0));
  });

  test("a root raised cosine has the textbook's values where its formula divides 0 by 0", () => {
    const { taps } = pulse("root-raised-cosine", { rollOff: 0.25, samplesPerSymbol: 4 });
    expect(taps).toHaveLength(33);
    expect(4 * taps[16]).toBeCloseTo(0.75 + 1 / Math.PI, 14);
    expect(4 * taps[20]).toBeCloseTo((-0.25 / Math.SQRT2) * (1 - 2 / Math.PI), 14);
  });

  test("a Gaussian is 3 dB down at BT times the symbol rate, and sums to 1", () => {
    const { taps, keepsShape } = pulse("gaussian", { bandwidthTime: 0.3, samplesPerSymbol: 7.5, scaled: true });
    expect(response(taps, 0.3 / 7.5).magnitude).toBeCloseTo(Math.SQRT1_2, 3);
    expect(response(taps, 0).magnitude).toBeCloseTo(1, 14);
    expect(keepsShape).toBe(true);
  });

  test("a stop band alone sets the length", () => {
    const bands = [{ from: 0.18, to: 0.5, gain: 0, deviation: 0.003 }];
    const { taps } = pulse("root-raised-cosine", { rollOff: 0.25, samplesPerSymbol: 4, bands });
    expect(taps.length % 2).toBe(1);
    expect(meets(specOf(bands), taps)).toBe(true);
  });
});

test.each([1, 2])("a compensator is flat after the CIC filter's own taps, with a delay of %i", (differentialDelay) => {
  const cic = { stages: 5, rateChange: 8, differentialDelay };
  const { taps, warnings } = designFilter({ ...lowpass(0.15, 0.25, undefined, 0.001, 0.001), cic });
  const boxcar = new Array(8 * differentialDelay).fill(1 / (8 * differentialDelay));
  const errors = Array.from({ length: 151 }, (_, k) =>
    Math.abs(response(taps, k / 1000).magnitude * response(boxcar, k / 8000).magnitude ** 5 - 1),
  );
  expect(Math.max(...errors)).toBeLessThanOrEqual(0.001);
  expect(deviations(lowpass(0.15, 0.25), taps)[1]).toBeLessThanOrEqual(0.001);
  expect(warnings).toEqual([]);
});

test.each([
  ["an even half-band", { ...lowpass(0.2, 0.3, 36), method: "half-band" }, /36, is even.*37 taps or 35/],
  ["a stop band at the cutoff", { ...lowpass(1 / 6, 0.25), method: "half-band" }, /band 2.*must start above/],
  ["a pass band past the cutoff", { ...lowpass(0.13, 0.16), method: "nyquist", zeroSpacing: 4 }, /must end below/],
  ["a stray cutoff", { ...lowpass(0.2, 0.3), ...kaiser, cutoffs: [0.31] }, /outside the transition/],
  ["too many cutoffs", { ...lowpass(0.2, 0.3), ...kaiser, cutoffs: [0.2, 0.3] }, /one cutoff between each two/],
  ["a window of zeros", { ...weighted(0.2, 0.3, 2), ...kaiser, window: "hann" }, /every tap is 0/],
  ["a hopeless window", { ...lowpass(0.2, 0.3, undefined, 0.01, 1e-6), ...kaiser, beta: 0 }, /With this window/],
  ["a CIC null", { ...lowpass(0.26, 0.3), cic: { stages: 2, rateChange: 8, differentialDelay: 4 } }, /null at 0.25/],
  [
    "a minimum-phase Hilbert transformer",
    { ...specOf([{ from: 0.1, to: 0.4, gain: 1 }], 15, "hilbert"), minimumPhase: true },
    /90-degree/,
  ],
])("%s is refused, and the mend works", (_, spec, message) => {
  const finding = refusal(() => designFilter(spec));
  expect(finding.message).toMatch(message);
  expect(designFilter(mended(spec, finding.mends[0])).verdict.meetsSpec).toBe(true);
});

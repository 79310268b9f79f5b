import { expect, test } from "vitest";
import { designFilter, phaseResponse, toMinimumPhase, zerosOf } from "../src/index.ts";
import { response } from "./model.ts";
import { lowpass, specOf } from "./specs.ts";

const convolve = (a, b) =>
  Array.from({ length: a.length + b.length - 1 }, (_, n) => a.reduce((sum, tap, k) => sum + tap * (b[n - k] ?? 0), 0));
const product = (...factors) => factors.reduce(convolve);
const radii = ({ real, imaginary }) => Array.from(real, (x, k) => Math.hypot(x, imaginary[k]));
const minimumPhase = (taps) => toMinimumPhase(specOf([]), taps);

test("minimum phase mirrors the zeros outside the unit circle, and leaves those on it and inside", () => {
  const kept = [
    [1, 1],
    [1, -1.2, 1],
    [2, 1],
  ];
  const { taps, warnings } = minimumPhase([0, ...product(...kept, [1, -3], [1, 2, 5])]);
  const expected = [...product(...kept, [3, -1], [5, 2, 1]), 0];
  for (const [n, tap] of expected.entries()) expect(taps[n]).toBeCloseTo(tap, 9);
  expect(warnings).toEqual([]);
});

test.each([
  ["a 160 dB low-pass", designFilter(lowpass(0.1, 0.15, undefined, 0.001, 1e-8)).taps, 1e-12],
  ["a binomial", product(...new Array(12).fill([0.5, 0.5])), 1e-6],
  [
    "a Gaussian that sinks into the noise",
    Array.from({ length: 81 }, (_, n) => Math.exp(-((n - 40) ** 2) / 25) / 9),
    1e-9,
  ],
])("minimum phase keeps the magnitude of %s, and its energy comes no later", (_, linear, tolerance) => {
  const { taps } = minimumPhase(linear);
  for (let f = 0; f <= 0.5; f += 0.0013) {
    expect(Math.abs(response(taps, f).magnitude - response(linear, f).magnitude)).toBeLessThan(tolerance);
  }
  const early = (each) => Math.hypot(...each.slice(0, each.length / 3));
  expect(early(taps)).toBeGreaterThan(early(linear) - tolerance);
});

test("the zeros of a long filter are zeros, all distinct, and mirror in the unit circle", () => {
  const { taps } = designFilter(lowpass(0.1, 0.106, 601));
  const zeros = zerosOf(taps);
  expect(zeros.real).toHaveLength(600);
  // Their sum is a coefficient, which a zero found twice would spoil.
  expect(zeros.real.reduce((a, b) => a + b)).toBeCloseTo(-taps[1] / taps[0], 8);
  const sorted = radii(zeros).sort((a, b) => a - b);
  for (const [k, radius] of sorted.entries()) expect(radius * sorted[599 - k]).toBeCloseTo(1, 8);
  expect(Math.max(...radii(zerosOf(minimumPhase(taps).taps)))).toBeCloseTo(1, 8);
});

test("exact multiple zeros stay exact, and end taps of 0 add none", () => {
  const { real, imaginary } = zerosOf([0, ...product(...new Array(9).fill([1, 1]), [1, -1], [1, -2]), 0]);
  expect([...real.slice(0, 10)]).toEqual([1, ...new Array(9).fill(-1)]);
  expect(Math.hypot(real[10] - 2, imaginary[10])).toBeLessThan(1e-12);
  expect(zerosOf([5]).real).toHaveLength(0);
});

test("phase and group delay are those of the formulas for one zero, after a delay", () => {
  const { phase, groupDelay } = phaseResponse([0, 0, 0, 1, 0.5], 65);
  phase.forEach((angle, k) => {
    const [cos, sin] = [Math.cos((Math.PI * k) / 64), Math.sin((Math.PI * k) / 64)];
    expect(angle).toBeCloseTo((-3 * Math.PI * k) / 64 - Math.atan2(0.5 * sin, 1 + 0.5 * cos), 12);
    expect(groupDelay[k]).toBeCloseTo(3 + (0.25 + 0.5 * cos) / (1.25 + cos), 12);
  });
  expect([...phaseResponse([1, 1], 3).groupDelay]).toEqual([0.5, 0.5, Number.NaN]);
});

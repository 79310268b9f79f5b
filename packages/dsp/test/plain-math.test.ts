import { describe, expect, test } from "vitest";
import * as dsp from "../src/index.ts";

const sweep = (from: number, to: number) => Array.from({ length: 5001 }, (_, k) => from + ((to - from) * k) / 5000);
const ulps = (ours: number, theirs: number) => Math.abs(ours - theirs) / (Number.EPSILON * Math.abs(theirs) || 1);

describe("against Math", () => {
  const magnitudes = [...sweep(-690, 690).map(Math.exp), ...sweep(0.5, 2)];
  test.each([
    ["sinPi", dsp.sinPi, (x) => Math.sin(Math.PI * x), sweep(-0.5, 0.5)],
    ["cosPi", dsp.cosPi, (x) => Math.cos(Math.PI * x), sweep(-0.35, 0.35)],
    ["exp", dsp.exp, Math.exp, [...sweep(-700, 700), ...sweep(-1, 1)]],
    ["log", dsp.log, Math.log, magnitudes],
    ["log10", dsp.log10, Math.log10, magnitudes],
    ["pow", (x) => dsp.pow(10, x), (x) => 10 ** x, sweep(-15, 15)],
  ])("%s is within 4 ulps", (_, ours, theirs, points) => {
    expect(Math.max(...points.map((x) => ulps(ours(x), theirs(x))))).toBeLessThanOrEqual(4);
  });

  test("sine and cosine hold in every quadrant", () => {
    const misses = sweep(-4, 4).flatMap((x) => [
      dsp.sinPi(x) - Math.sin(Math.PI * x),
      dsp.cosPi(x) - Math.cos(Math.PI * x),
    ]);
    expect(Math.max(...misses.map(Math.abs))).toBeLessThan(2e-15);
  });
});

test("exact and extreme values", () => {
  expect([0, 0.5, 1, 1.5, -0.5, 1e15].map(dsp.sinPi)).toEqual([0, 1, 0, -1, -1, 0]);
  expect([0, 0.5, 1, 1.5].map(dsp.cosPi)).toEqual([1, 0, -1, 0]);
  expect([0, 1000, -1000, Number.NaN].map(dsp.exp)).toEqual([1, Infinity, 0, Number.NaN]);
  expect([1, 0, -1, Infinity].map(dsp.log)).toEqual([0, -Infinity, Number.NaN, Infinity]);
  expect([dsp.pow(2, 52), dsp.pow(10, -3), dsp.pow(-2, 3), dsp.pow(0, 0), dsp.pow(0, 2)]).toEqual([
    2 ** 52,
    0.001,
    -8,
    1,
    0,
  ]);
});

test("decibels convert by their definitions, both ways", () => {
  const deviation = dsp.rippleDbToDeviation(0.5, 2);
  expect(20 * Math.log10((2 + deviation) / (2 - deviation))).toBeCloseTo(0.5, 12);
  expect(dsp.deviationToRippleDb(deviation, 2)).toBeCloseTo(0.5, 12);
  expect(dsp.deviationToRippleDb(2, 1)).toBe(Infinity);
  expect(dsp.attenuationDbToDeviation(60)).toBe(0.001);
  expect(dsp.deviationToAttenuationDb(0.5)).toBeCloseTo(6.0206, 4);
});

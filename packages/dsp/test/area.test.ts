import { describe, expect, test } from "vitest";
import { designFilter, quantise, searchArea, symmetryOf, whyOnlyRounded } from "../src/index.ts";
import { meets, peakGain, refusal } from "./model.ts";
import { assortedSpecs, lowpass } from "./specs.ts";

/** The signed digits of a value: those of n and 3n differ exactly there. */
const digits = (value) =>
  [...(BigInt(Math.abs(value)) ^ BigInt(3 * Math.abs(value))).toString(2)].filter(Number).length;

/** A cost that is none of the product's: one adder for each signed digit, as in a filter that shares nothing. */
const tallyFrom = (cost) => ({
  cost,
  price: (_, value) => 2 * digits(value),
  with: (_, value) => tallyFrom(cost + 2 * digits(value)),
});
const digitCost = {
  total: (taps) => taps.reduce((sum, tap) => sum + digits(tap), 0),
  tally: () => tallyFrom(0),
  precisionCost: 0.7,
};

function search(spec, settings = {}, real = designFilter(spec)) {
  const options = { gain: "free", cost: digitCost, effort: 0.02, seed: 1, ...settings };
  const rounded = quantise(spec, real, options);
  const updates = [...searchArea(spec, real, rounded, options)];
  return { real, rounded, updates, ...updates.at(-1)?.best };
}

const spec = lowpass(0.1, 0.2);

describe.each(["free", "power-of-two"])("with a %s gain", (rule) => {
  test.each(assortedSpecs(6))("assorted specification %# is met for less than by rounding", (each) => {
    const { taps, gain, real, rounded } = search(each, { gain: rule });
    expect(meets(each, taps, gain)).toBe(true);
    expect(digitCost.total(taps)).toBeLessThan(digitCost.total(rounded.taps));
    expect(taps.every((tap) => Number.isInteger(tap) && !Object.is(tap, -0))).toBe(true);
    expect(symmetryOf(taps)).toBe(symmetryOf(real.taps));
    expect(peakGain(taps) / gain).toBeLessThan(1.2 * peakGain(real.taps));
    if (rule === "power-of-two") expect(Math.log2(gain) % 1).toBe(0);
  });
});

test("every answer on the way meets the bands, and more effort goes on where less stops", () => {
  const answers = (effort) => [...new Set(search(spec, { effort }).updates.map(({ best }) => best))];
  const [short, long] = [answers(0.03), answers(0.15)];
  const costs = long.map(({ taps }) => digitCost.total(taps));
  expect(long.every(({ taps, gain }) => meets(spec, taps, gain))).toBe(true);
  expect(costs).toEqual([...new Set(costs)].sort((a, b) => b - a));
  expect(long.slice(0, short.length - 1)).toEqual(short.slice(0, -1));
  expect(costs.at(-1)).toBeLessThanOrEqual(digitCost.total(short.at(-1).taps));
  expect(answers(0)).toEqual([]);
});

test.each([
  [3000, 3100],
  [5000, 5000],
  [1, 3500],
  [1e6, 2e6],
])("the gain stays from %d to %d", (from, to) => {
  const { rounded, ...found } = search(spec, { gain: { from, to } });
  for (const { taps, gain } of [rounded, found]) {
    expect([gain >= from, gain <= to, meets(spec, taps, gain)]).toEqual([true, true, true]);
  }
  expect(digitCost.total(found.taps)).toBeLessThan(digitCost.total(rounded.taps));
});

test("a given length is kept", () => {
  const fixed = lowpass(0.1, 0.2, 34);
  const { taps, gain } = search(fixed);
  expect([taps.length, meets(fixed, taps, gain)]).toEqual([34, true]);
});

test("a width at which no rounding meets the bands can be enough for the search", () => {
  const { taps, gain, rounded } = search(spec, { bits: 10, effort: 0.05 });
  expect([rounded.verdict.meetsSpec, meets(spec, taps, gain)]).toEqual([false, true]);
  expect(taps.every((tap) => tap >= -512 && tap < 512)).toBe(true);
});

describe("locks", () => {
  const middle = (taps, count) => taps.slice((taps.length - count) / 2, (taps.length + count) / 2);

  test.each([[[1024]], [[null, 777, null, null]], [[0, ...Array(20).fill(null)]]])("%j is kept", (locks) => {
    const { rounded, taps, gain } = search(spec, { locks, effort: 0.05 });
    for (const kept of [middle(rounded.taps, locks.length), middle(taps, locks.length)]) {
      expect(kept.map((tap, index) => (locks[index] === null ? null : tap))).toEqual(locks);
    }
    expect([symmetryOf(taps), meets(spec, taps, gain)]).toEqual(["symmetric", true]);
  });

  test("that no filter can meet end the search, with a warning", () => {
    const { rounded, taps } = search(spec, { locks: [500, -500, 500], effort: 1000 });
    expect([taps, rounded.warnings[0].path]).toEqual([undefined, ["locked"]]);
  });

  test.each([
    [spec, { locks: [5, null, 6] }, /locked at 5 and 6, but the filter is symmetric/],
    [lowpass(0.1, 0.2, 34), { locks: [7] }, /do not fit one of 34/],
    [spec, { locks: [4000], bits: 12 }, /need 13 bits/],
  ])("that contradict the design are refused", (each, settings, message) => {
    expect(refusal(() => search(each, settings)).message).toMatch(message);
  });
});

test.each([
  [2, "free"],
  [2, "power-of-two"],
  [3, "free"],
])("a filter of %i bands keeps its zeros and its centre at a %s gain", (bands, rule) => {
  const half = 10 * bands - 1;
  const sinc = (n) => (n === 0 ? 1 / bands : n % bands === 0 ? 0 : Math.sin((Math.PI * n) / bands) / (Math.PI * n));
  const hann = (n) => Math.cos((Math.PI * n) / (2 * half + 2)) ** 2;
  const offsets = Array.from({ length: 2 * half + 1 }, (_, index) => Math.abs(index - half));
  const fixedTaps = [...offsets.keys()].filter((index) => offsets[index] % bands === 0);
  const loose = lowpass(0.38 / bands, 0.62 / bands, undefined, 0.01, 0.01);
  const real = { ...designFilter(loose), taps: offsets.map((n) => sinc(n) * hann(n)), fixedTaps };

  const { rounded, ...found } = search(loose, { gain: rule }, real);
  for (const { taps, gain } of [rounded, found]) {
    expect(fixedTaps.map((index) => taps[index] * bands)).toEqual(
      fixedTaps.map((index) => (index === half ? gain : 0)),
    );
    expect([taps.length, meets(loose, taps, gain)]).toEqual([offsets.length, true]);
  }
  expect(digitCost.total(found.taps)).toBeLessThan(digitCost.total(rounded.taps));
});

test("taps without linear phase are only rounded, and judged by their magnitude", () => {
  const designed = designFilter(spec);
  const delayed = { ...designed, taps: [0, 0, 0, ...designed.taps] };
  const { taps, gain, bits } = quantise({ ...spec, length: delayed.taps.length }, delayed, { gain: "free" });
  expect(whyOnlyRounded(spec, delayed)).toMatch(/no linear phase/);
  expect(meets(spec, taps, gain)).toBe(true);
  expect(bits).toBe(quantise({ ...spec, length: designed.taps.length }, designed, { gain: "free" }).bits);
});

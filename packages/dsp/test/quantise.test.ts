import { describe, expect, test } from "vitest";
import { designFilter, type FilterSpec, type QuantiseOptions, quantise, roundTaps, symmetryOf } from "../src/index.ts";
import everyday from "./fixtures/everyday.json";
import { deviations, meets, refusal } from "./model.ts";
import { assortedSpecs, fromFixture, lowpass, specOf } from "./specs.ts";

const integerFilter = (spec: FilterSpec, options: QuantiseOptions) => quantise(spec, designFilter(spec), options);
const width = (taps: number[]) => 1 + Math.ceil(Math.log2(Math.max(...taps.map((tap) => (tap < 0 ? -tap : tap + 1)))));

test.each(everyday.specifications)("$name needs no more bits or taps than rounded scipy taps", (row) => {
  const spec = fromFixture(row);
  const { taps, gain, bits } = integerFilter(spec, { gain: "free" });
  expect(meets(spec, taps, gain)).toBe(true);
  expect(bits).toBeLessThanOrEqual(width(row.roundedTaps));
  expect(taps.length).toBeLessThanOrEqual(row.roundedTaps.length);
});

describe.each(["free", "power-of-two"] as const)("with a %s gain", (rule) => {
  test.each(assortedSpecs(12))("assorted specification %# is met by integers", (spec) => {
    const real = designFilter(spec);
    const { taps, gain, bits, verdict, warnings } = quantise(spec, real, { gain: rule });
    expect([meets(spec, taps, gain), verdict.meetsSpec, warnings]).toEqual([true, true, []]);
    expect(taps.every((tap) => Number.isInteger(tap) && !Object.is(tap, -0))).toBe(true);
    expect(bits).toBe(width(taps));
    expect(symmetryOf(taps)).toBe(symmetryOf(real.taps));
    expect(taps[0]).not.toBe(0);
    expect(taps.length).toBeLessThanOrEqual(real.taps.length + 6);
    if (rule === "power-of-two") expect(Math.log2(gain) % 1).toBe(0);
  });

  test("a given length is kept, and one bit fewer misses with a mend that works", () => {
    const spec = lowpass(0.2, 0.3, 31);
    const fewest = integerFilter(spec, { gain: rule });
    expect(fewest.taps).toHaveLength(31);
    const short = integerFilter(spec, { gain: rule, bits: fewest.bits - 1 });
    expect([meets(spec, short.taps, short.gain), short.verdict.meetsSpec]).toEqual([false, false]);
    expect(width(short.taps)).toBeLessThan(fewest.bits);
    expect(short.warnings[0].mends?.[0]).toMatchObject({ path: ["bits"], value: fewest.bits });
    for (let bits = fewest.bits; bits <= 32; bits += 3) {
      const { taps, gain } = integerFilter(spec, { gain: rule, bits });
      expect(meets(spec, taps, gain)).toBe(true);
      expect(width(taps)).toBeLessThanOrEqual(bits);
    }
  });

  test("given bits do at least as well as plain rounding", () => {
    const spec = lowpass(0.1, 0.17, 45);
    const plain = roundTaps(designFilter(spec).taps, { bits: 9, gain: rule });
    const searched = integerFilter(spec, { bits: 9, gain: rule });
    const excess = ({ taps, gain }) =>
      Math.max(...deviations(spec, taps, gain).map((d, k) => d / spec.bands[k].deviation));
    expect(excess(searched)).toBeLessThanOrEqual(excess(plain));
  });
});

test("no limits, or limits that the real taps already miss, get 16 bits", () => {
  const unlimited = specOf(
    [
      { from: 0, to: 0.2, gain: 1 },
      { from: 0.3, to: 0.5, gain: 0 },
    ],
    21,
  );
  expect(integerFilter(unlimited, { gain: "free" })).toMatchObject({ bits: 16, verdict: { marginDb: null } });
  expect(integerFilter(lowpass(0.2, 0.3, 11), { gain: "free" })).toMatchObject({
    bits: 16,
    verdict: { meetsSpec: false },
  });
});

test("a band without a limit is not ruined to save bits", () => {
  const spec = specOf(
    [
      { from: 0, to: 0.2, gain: 1, deviation: 0.05 },
      { from: 0.3, to: 0.5, gain: 0, weight: 500 },
    ],
    31,
  );
  const { taps, gain } = integerFilter(spec, { gain: "free" });
  expect(deviations(spec, taps, gain)[1]).toBeLessThan(2.001 * deviations(spec, designFilter(spec).taps)[1]);
});

describe("roundTaps", () => {
  test("fills the width", () => {
    expect(roundTaps([0.1, 0.5, -0.25], { bits: 8, gain: "free" })).toEqual({ taps: [25, 127, -64], gain: 254 });
    expect(roundTaps([0.1, 0.5, -0.25], { bits: 8, gain: "power-of-two" })).toEqual({ taps: [13, 64, -32], gain: 128 });
    expect(roundTaps([-0.5, 0.25], { bits: 8, gain: "power-of-two" })).toEqual({ taps: [-128, 64], gain: 256 });
  });

  test("keeps antisymmetry at halves", () => {
    expect(roundTaps([6, 2.5, 0, -2.5, -6], { bits: 4, gain: "power-of-two" }).taps).toEqual([6, 3, 0, -3, -6]);
  });

  test.each([
    [[0, 0], 8, "taps"],
    [[1, Number.NaN], 8, "taps.1"],
    [[1], 1, "bits"],
    [[1], 33, "bits"],
  ])("refuses %j in %i bits", (taps, bits, path) => {
    expect(refusal(() => roundTaps(taps, { bits, gain: "free" })).path.join(".")).toBe(path);
  });
});

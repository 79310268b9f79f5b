import { describe, expect, test } from "vitest";
import { adderCount, adderDepth, build, lockedTaps, StageCache, savingOf, solve, withTaps } from "../src/index.ts";
import { changed, given, lowpass, magnitude } from "./support/designs.ts";

const area = { ...lowpass, coefficients: { effort: 0.03 } };
const withSetting = (key, value) => changed(area, ["coefficients", key], value);

function meetsBands({ taps, gain }) {
  const decibels = (from, to) =>
    Array.from({ length: 4001 }, (_, step) => magnitude(taps, (from + ((to - from) * step) / 4000) / 48000) / gain).map(
      (value) => 20 * Math.log10(value),
    );
  const pass = decibels(0, 8000);
  return Math.max(...pass) - Math.min(...pass) <= 0.1 && Math.max(...decibels(12000, 24000)) <= -60;
}

async function reportsOf(design, options = {}) {
  const reports = [];
  const solved = await solve(design, { report: (each, progress) => reports.push({ ...each, progress }), ...options });
  return { solved, reports: reports.filter(({ progress }) => progress.activity === "Choosing taps") };
}

test("by default the taps are chosen for area, starting from the rounded ones, and the data sheet says so", async () => {
  const [rounded, searched] = [await build(lowpass), await build(area)];
  const { reports } = await reportsOf(area);
  expect(reports[0].coefficients.taps).toEqual(rounded.manifest.taps);
  expect(reports.every(({ coefficients }) => meetsBands(coefficients))).toBe(true);
  expect(meetsBands(searched.manifest)).toBe(true);
  expect(searched.manifest.estimate.ice40.luts).toBeLessThan(0.92 * rounded.manifest.estimate.ice40.luts);
  expect(searched.files["README.md"]).toMatch(/\(not a power of two\).*\d+ % smaller than rounding/s);
});

test("the effort follows the optimiser's, so that 0 only rounds", async () => {
  const { solved, reports } = await reportsOf({ ...lowpass, coefficients: {} });
  expect([reports, savingOf(solved).share]).toEqual([[], 0]);
  expect(savingOf(await solve({ ...lowpass, coefficients: {}, optimiser: { effort: 0.03 } })).share).toBeGreaterThan(0);
});

test("a stopped search gives its best so far, which is not remembered as the answer", async () => {
  const cache = new StageCache();
  let pauses = 0;
  const stopped = await solve(area, { cache, pause: async () => pauses++, stop: () => pauses > 1 });
  expect([pauses, meetsBands(stopped.coefficients)]).toEqual([2, true]);
  expect((await solve(area, { cache })).coefficients.taps).toEqual((await solve(area)).coefficients.taps);
});

test("stored taps are never searched for again, whatever the optimiser's effort", async () => {
  const { file, coefficients } = await solve(area);
  const { solved, reports } = await reportsOf(changed(file, ["optimiser", "effort"], 0.01));
  expect([reports, solved.coefficients]).toEqual([[], coefficients]);
});

test("with adders as the cost, Y1 takes no more than the 29 of Shi and Yu's design", async () => {
  const bands = [
    { from: 0, to: 0.3, gain: 1, deviation: 0.00316 },
    { from: 0.5, to: 1, gain: 0, deviation: 0.00316 },
  ];
  const coefficients = { cost: "adders", effort: 0.2 };
  const solved = await solve({ filter: { sampleRate: 2, bands }, coefficients, optimiser: { effort: 0 } });
  const structural = solved.coefficients.taps.filter(Boolean).length - 1;
  expect(solved.meetsSpec).toBe(true);
  expect(adderCount(solved.multiplier.graph) + structural).toBeLessThanOrEqual(29);
});

test("the search keeps to a depth limit that the rounded taps break", async () => {
  const tight = changed(area, ["filter", "bands", 1, "attenuationDb"], 75);
  const shallow = { ...tight, optimiser: { effort: 0, maxDepth: 2 } };
  await expect(solve({ ...shallow, coefficients: { search: "round" } })).rejects.toThrow(/within a depth of 2/);
  const { meetsSpec, multiplier } = await solve(changed(shallow, ["coefficients", "effort"], 0.1));
  expect([meetsSpec, adderDepth(multiplier.graph)]).toEqual([true, 2]);
});

describe("the gain", () => {
  test("is a power of two when the output keeps full scale", async () => {
    const { manifest, files } = await build({ ...area, output: { bits: 14 } });
    expect([manifest.gain, meetsBands(manifest)]).toEqual([2 ** (manifest.output.droppedBits + 2), true]);
    expect(files["README.md"]).toContain(`(2^${Math.log2(manifest.gain)})`);
  });

  test("keeps to a range, and the output then drops the fewest bits that cannot overflow", async () => {
    const { manifest } = await build({ ...withSetting("gain", { from: 7000, to: 7500 }), output: { bits: 14 } });
    const peak = 2048 * manifest.taps.reduce((sum, tap) => sum + Math.abs(tap), 0);
    expect([manifest.gain >= 7000, manifest.gain <= 7500, meetsBands(manifest)]).toEqual([true, true, true]);
    expect(manifest.output.droppedBits).toBe(Math.ceil(Math.log2(peak)) - 13);
  });

  test.each([
    [{ gain: { from: 9, to: 8 } }, /^coefficients\.gain: The least gain, 9, is above/],
    [{ gain: { from: 0.9, to: 1 } }, /^coefficients\.gain: At a gain of 1 every tap rounds to 0/],
    [{ gain: { from: 9000, to: 9999 }, bits: 10 }, /need 13 bits.*set coefficients\.bits to 13/],
  ])("%j is refused", async (coefficients, message) => {
    await expect(solve({ ...lowpass, coefficients })).rejects.toThrow(message);
  });

  test("is blamed when it is too low to meet the bands", async () => {
    const { manifest, warnings } = await build(withSetting("gain", { from: 20, to: 30 }));
    expect([manifest.meetsSpec, warnings]).toEqual([
      false,
      [expect.stringMatching(/^coefficients\.gain: At a gain of/)],
    ]);
  });
});

test("asking for area where it cannot apply says why", async () => {
  const { warnings } = await build(given([0.25, 0.5], { coefficients: { search: "area" } }));
  expect(warnings).toEqual([expect.stringMatching(/^coefficients\.search: .*no band sets a limit/)]);
});

describe("edited taps", () => {
  test("are built at the same gain, and judged afresh", async () => {
    const solved = await solve(lowpass);
    const taps = solved.coefficients.taps.with(0, 500);
    const { manifest, warnings } = await build(withTaps(solved, taps));
    expect(manifest).toMatchObject({ taps, gain: solved.coefficients.gain, meetsSpec: false });
    expect(warnings).toEqual([]);
  });

  test("replace the integers that were given", async () => {
    const { file, warnings } = await solve(withTaps(await solve(given([3, 5])), [3, 6]));
    expect([file.filter.taps, file.chosen.coefficients.taps, warnings]).toEqual([[3, 6], [3, 6], []]);
  });

  test("stay when they are locked, and the next search works around the locked ones", async () => {
    const solved = await solve(area);
    const middle = solved.coefficients.taps.length >> 1;
    const isCentral = (_, index) => index === middle || index === solved.coefficients.taps.length - 1 - middle;
    const taps = solved.coefficients.taps.map((tap, index) => (isCentral(tap, index) ? 4096 : tap));
    const locked = await solve(withTaps(solved, taps, taps.map(isCentral)));
    expect(locked.coefficients.taps).toEqual(taps);

    const again = await solve({ ...locked.file, chosen: undefined });
    const kept = again.coefficients.taps.filter((_, index) => lockedTaps(again)[index]);
    expect([kept, meetsBands(again.coefficients)]).toEqual([taps.filter(isCentral), true]);
    expect(withTaps(again, again.coefficients.taps, []).coefficients).toEqual(area.coefficients);
  });
});

import { expect, test } from "vitest";
import {
  advise,
  isRefusal,
  measure,
  patched,
  realise,
  shortfall,
  simulate,
  solve,
  solveCandidate,
  statedRequirement,
  sweep,
} from "../src/index.ts";

const TAPS = [5, -23, 61, 140, 61, -23, 5];
const design = { filter: { taps: TAPS }, input: { bits: 8 }, optimiser: { effort: 0 } };

test("a patch merges groups and removes keys, as in RFC 7386", () => {
  const before = { a: "b", c: { d: "e", f: "g" }, list: [1, 2] };
  expect(patched(before, { a: "z", c: { f: null }, list: [3], n: { m: null } })).toEqual({
    a: "z",
    c: { d: "e" },
    list: [3],
    n: {},
  });
});

test("every candidate but those that change widths is the same filter", async () => {
  const solved = await solve({ ...design, hardware: { architecture: "mac", multipliers: 2 } });
  const candidates = sweep(solved).filter(({ change }) => change !== "widths");
  expect(new Set(candidates.map(({ architecture }) => architecture)).size).toBe(7);
  expect(candidates.filter(({ options }) => options === "multipliers: 2")).toHaveLength(1);
  const samples = [127, -128, 0, 55, -3, 0, 0, 0, 0, 0, 0, 9];
  const expected = samples.map((_, n) => BigInt(TAPS.reduce((sum, tap, k) => sum + tap * (samples[n - k] ?? 0), 0)));
  for (const candidate of candidates) {
    const { file, warnings } = await solveCandidate(solved.file, candidate);
    expect(warnings, candidate.options).toEqual([]);
    expect((await simulate(file, samples)).output, candidate.options).toEqual(expected);
  }
});

test("a narrower output keeps the taps, whether or not the design maps full scale to full scale", async () => {
  const bands = [
    { from: 0, to: 0.2, rippleDb: 1 },
    { from: 0.6, to: 1, attenuationDb: 30 },
  ];
  for (const output of [{}, { bits: 14 }]) {
    const solved = await solve({ ...design, filter: { bands }, output });
    const narrower = sweep(solved).filter(({ change }) => change === "widths");
    expect(narrower.length).toBeGreaterThan(1);
    for (const candidate of narrower) {
      const other = await solveCandidate(solved.file, candidate);
      expect(other.coefficients.taps).toEqual(solved.coefficients.taps);
      expect(realise(other).core.output.bits).toBe(candidate.patch.output.bits ?? 14);
    }
  }
});

test("reloadable taps are not traded away, and what cannot be built says why", async () => {
  const reloading = await solve({ ...design, hardware: { architecture: "mac", reload: true } });
  expect(new Set(sweep(reloading).map(({ architecture }) => architecture))).toEqual(new Set(["mac"]));
  const decimator = await solve({ ...design, rate: { decimate: 2 } });
  const result = await measure(
    decimator.file,
    sweep(decimator).find(({ architecture }) => architecture === "residue"),
  );
  expect(isRefusal(result) && result.reason).toMatch(/cannot be built/);
});

test("a design's clock and rates give its requirement", async () => {
  const filter = { taps: TAPS, sampleRate: 96_000 };
  const solved = await solve({ ...design, filter, rate: { interpolate: 2, channels: 3 }, hardware: { clock: 1e7 } });
  expect(statedRequirement(solved)).toEqual({ clock: 1e7, sampleRate: 144_000 });
});

function point(options, change, luts, more = {}) {
  const { longestPathNs = 10, ...rest } = more;
  const ice40 = { luts, flipFlops: 100, dspBlocks: 0, ramBlocks: 0, memoryBits: 0, longestPathNs };
  return { family: "F", options, change, meetsSpec: true, clocksPerSample: 1, snrDb: 50, estimate: { ice40 }, ...rest };
}

const POINTS = [
  point("own", "none", 1000),
  point("a little less", "graph", 990),
  point("less", "architecture", 800),
  point("misses", "taps", 100, { meetsSpec: false }),
  point("noisy", "widths", 200, { snrDb: 30 }),
  point("serial", "architecture", 300, { clocksPerSample: 8 }),
  point("pipelined", "architecture", 1100, { longestPathNs: 5 }),
  point("wide", "architecture", 2000, { clocksPerSample: 0.5 }),
];
const advised = (requirement) => advise(POINTS, "ice40", requirement).map(({ point, text }) => [point.options, text]);

test("advice names real savings with their price, and nothing that misses the bands or drowns the signal", () => {
  expect(advised({})).toEqual([
    ["serial", "Saves 700 LUTs (70 %). The price is 8 clocks a sample."],
    ["less", "Saves 200 LUTs (20 %)."],
    ["pipelined", "Raises the clock from 100 to 200 MHz, with 10 % more LUTs."],
  ]);
});

test("a requirement rules points out, by cycles and by clock rate", () => {
  const names = (requirement) => advised(requirement).map(([options]) => options);
  expect(names({ clock: 80e6, sampleRate: 10e6 })).toEqual(["serial"]);
  expect(names({ clock: 80e6, sampleRate: 11e6 })).toEqual(["less"]);
  expect(names({ clock: 80e6, sampleRate: 160e6 })).toEqual(["wide"]);
  expect(names({ sampleRate: 150e6 })).toEqual(["pipelined"]);
  expect(shortfall(POINTS[0], "ice40", { clock: 150e6 })).toBe("reaches about 100 MHz of 150");
});

import { bankOf, decompose, defineWavelet } from "@tapsmith/dsp";
import { runStream, unpackLanes } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { build, design, realise, simulate, solve, testVectors, verify } from "../src/index.ts";
import { dwt, jpeg2000, noise } from "./support/wavelets.ts";

const numbers = (bands) => Object.fromEntries(Object.entries(bands).map(([name, band]) => [name, band.map(Number)]));

describe("lifting", () => {
  test.each([
    [
      [10, 12, 15, 11, 3, -4, 0, 7],
      [10, 16, 2, 1],
      [0, 2, -5, 7],
    ],
    [
      [5, -3, 8, 0, -7, 2, 9],
      [1, 6, -7, 10],
      [-9, 0, 1],
    ],
    [[3, 8], [6], [5]],
    [
      [127, -128, 127, -128, 127, -128],
      [0, 0, 0],
      [-255, -255, -255],
    ],
  ])("the 5/3 of %j is the standard's", async (x, a1, d1) => {
    expect(numbers((await simulate(dwt("legall-5/3", 1, x.length), x)).bands)).toEqual({ a1, d1 });
  });

  test("the 5/3 is JPEG 2000's and lossless at every length, with as many levels as fit", async () => {
    for (const length of [...Array.from({ length: 18 }, (_, k) => k + 2), 31, 38, 39, 129]) {
      const forward = dwt("legall-5/3", Math.ceil(Math.log2(length)), length);
      const x = noise(length, length);
      const { bands, output } = await simulate(forward, x);
      expect(Object.values(numbers(bands))).toEqual(jpeg2000(x, forward.levels));
      expect((await simulate({ ...forward, direction: "inverse" }, output)).output.map(Number)).toEqual(x);
    }
  }, 120_000);

  test("the 9/16 coder rounds its prediction half up, and is blind to a cubic", async () => {
    const period = [10, 12, 15, 11, 3, -4, 0, 7];
    const { bands } = await simulate(dwt("halfband-9/16", 1, 24), [...period, ...period, ...period]);
    expect(numbers(bands).d1.slice(4, 8)).toEqual([-2, 1, -4, 2]);
    const cubes = Array.from({ length: 16 }, (_, n) => n ** 3);
    const cubic = await simulate(dwt("halfband-9/16", 1, 16, { input: { bits: 13 } }), cubes);
    expect(numbers(cubic.bands).d1.slice(1, 6)).toEqual([0, 0, 0, 0, 0]);
  });

  const farSteps = [
    { kind: "update", from: -3, taps: [0.25, 0, -0.25] },
    { kind: "predict", from: 1, taps: [-0.5, 0.375], ties: "down" },
  ];
  test.each([
    ["steps that reach past a short frame", dwt({ lifting: { steps: farSteps, highGain: -1 } }, 2, 5)],
    ["a long bank made lossless", dwt("sym4", 3, 43, { coefficients: { lossless: true } })],
    ["40-bit samples", dwt("cdf-9/7", 2, 12, { input: { bits: 40 } })],
  ])("takes a sample on every clock, both ways, with %s", async (_, source) => {
    for (const direction of ["forward", "inverse"]) {
      const hardware = realise(await solve({ ...source, direction }));
      verify(hardware.core, testVectors(hardware));
      expect(hardware.core.clocksPerInput).toBe(1);
    }
  });
});

test.each(["symmetric", "reflect", "zero"])("polyphase gives PyWavelets' bands in mode %s", async (boundary) => {
  const keys = {
    boundary,
    hardware: { architecture: "polyphase" },
    coefficients: { bandError: 1e-5 },
    bands: { fractionBits: 8 },
  };
  for (const length of [3, 22]) {
    const { bands } = await simulate(dwt("db3", 2, length, keys), noise(length));
    const expected = decompose(bankOf(defineWavelet("db3")), noise(length), 2, boundary);
    expect(Object.values(numbers(bands))).toEqual(
      expected.map((band) => Array.from(band, (value) => expect.closeTo(256 * value, -1))),
    );
  }
});

test.each(["lifting", "polyphase", "folded-lattice"])(
  "%s fills a short frame with zeros, and cuts a long one",
  async (architecture) => {
    const { core, model } = realise(await solve(dwt("db2", 2, 9, { hardware: { architecture } })));
    const frames = [4, 9, 11, 1, 9].map((length) => noise(length, length).map(BigInt));
    const beats = frames.flatMap((frame) =>
      frame.map((x, k) => BigInt.asUintN(8, x) | (k === frame.length - 1 ? 256n : 0n)),
    );
    const expected = frames.flatMap((frame) => model(frame));
    const { outputs } = runStream(core.netlist, beats, {
      outputs: expected.length,
      linger: 50,
      stalls: { input: 0.4, output: 0.4, seed: 3 },
    });
    expect(unpackLanes(outputs, core.output)).toEqual(expected);
    expect(model(frames[0])).toEqual(model([...frames[0], 0n, 0n, 0n, 0n, 0n]));
  },
);

describe("frozen choices", () => {
  const source = dwt("cdf-9/7", 2, 16);

  test("rebuild to the same bundle", async () => {
    const { files } = await build(source);
    expect(await build(files["dwt.tapsmith.json"])).toMatchObject({ files, warnings: [] });
  });

  test("are built as they are edited, and judged against the limits", async () => {
    const file = structuredClone((await solve(source)).file);
    file.chosen.bank.structure.steps[0].taps = [-1.5, -1.5];
    const { meetsSpec, warnings, blocks } = await solve(file);
    expect([meetsSpec, blocks[0]]).toEqual([false, { name: "predict 1", constants: [3] }]);
    expect(warnings.map(({ message }) => message).join()).toMatch(/DC leakage is .* above the limit/);
    file.chosen.bank.structure.steps[0].taps = [0.1];
    await expect(solve(file)).rejects.toThrow("0.1 is not a whole number over a power of two");
  });

  test("keep a pinned adder through a new search", async () => {
    const file = structuredClone((await solve(source)).file);
    file.chosen.multiplier.pinned = [file.chosen.multiplier.graph.inputs];
    const { multiplier } = await solve({ ...file, optimiser: { effort: 0, seed: 2 } });
    expect(multiplier.chosen.pinned).toHaveLength(1);
  });
});

test("design tells a wavelet's taps and figures", async () => {
  expect(await design(dwt("db2", 1, 8))).toMatchObject({
    taps: [-0.1294, 0.2241, 0.8365, 0.483].map((tap) => expect.closeTo(tap, 4)),
    wavelet: { orthogonal: true, vanishingMoments: { analysis: 2, synthesis: 2 } },
  });
});

test.each([
  [dwt("db44", 1, 8), /^wavelet: "db44" is not a known wavelet.*db1 to db38.*set wavelet to "db4"/],
  [dwt("haar", 4, 8), /^levels: .*down to 1 after level 3.*at least 9.*set levels to 3/],
  [dwt({ taps: { decLo: [1, 2, 3, 4] } }, 1, 8), /^wavelet.taps: This bank does not reconstruct.*orthogonal/],
  [dwt({ taps: { decLo: [1, 2, 1], recLo: [1, 2, 1] } }, 1, 8), /does not reconstruct.*half-band/],
  [dwt({ taps: { decLo: [1, 1], recLo: [1, 1], decHi: [1, 2] } }, 1, 8), /^wavelet.taps.decHi: .*cancel aliasing/],
  [dwt({ taps: { decLow: [1, 1] } }, 1, 8), /^wavelet.taps.decLow: .*Did you mean "decLo"/],
  [dwt({ angels: [45] }, 1, 8), /^wavelet.angels: .*Did you mean "angles"/],
  [dwt({}, 1, 8), /exactly one of taps, lifting, angles and halfBand/],
  [dwt({ angles: [90, -45] }, 1, 8), /^wavelet.angles\[0\]: .*tangent/],
  [dwt({ halfBand: { order: 2, atNyquist: 2, zeros: [5] } }, 1, 8), /zeros\[0\]: Order 2 has the zeros 0 to 1/],
  [dwt({ lifting: { steps: [{ kind: "update", from: 0, taps: [1] }], lowGain: 0 } }, 1, 8), /loses the band/],
  [dwt({ lifting: { steps: [{ kind: "update", from: 0, taps: [0] }] } }, 1, 8), /every constant is 0/],
  [dwt({ lifting: { steps: [{ kind: "update", from: 0, taps: [1e6] }] } }, 3, 8), /can magnify a signal/],
  [dwt("haar", 1, 8, { boundary: "zero" }), /^boundary: .*only the boundary reflect.*architecture to "polyphase"/],
  [dwt("db2", 1, 8, { coefficients: { lossless: true }, hardware: { architecture: "polyphase" } }), /Only lifting/],
])("refusal %#: %j", async (source, message) => {
  await expect(solve(source)).rejects.toThrow(message);
});

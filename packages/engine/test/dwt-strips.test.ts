import { dualTreeBanks, dualTrees } from "@tapsmith/cores";
import { decompose, mergeTrees, splitTrees } from "@tapsmith/dsp";
import { interpret, Random, runStream } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { realise, simulate, solve, testVectors, verify } from "../src/index.ts";
import published from "./fixtures/dual-tree.json" with { type: "json" };
import { dwt } from "./support/wavelets.ts";

const noise = (length, bits = 8) => {
  const random = new Random(length);
  return Array.from({ length }, () => Number(random.bits(bits)) - 2 ** (bits - 1));
};
const dualTree = (levels, size, options = {}, rest = {}) =>
  dwt("farras", levels, size, { hardware: { architecture: "dual-tree", ...options }, ...rest });
const distributed = (levels, size, options = {}, rest = {}) =>
  dwt("cdf-9/7", levels, size, { hardware: { architecture: "distributed", ...options }, ...rest });
const hardwareOf = async (design) => realise(await solve(design));
const largestMiss = (a, b) => Math.max(...Array.from(a, (value, k) => Math.abs(value - b[k])));
const transposed = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));

/** Sample n is the sum of `taps[k] x[2n + lead - k]`, wrapping around. */
function convolved(taps, x, lead = 0) {
  const at = (position) => x[(position + 10 * x.length) % x.length];
  return Array.from({ length: x.length / 2 }, (_, n) =>
    taps.reduce((sum, tap, k) => sum + tap * at(2 * n + lead - k), 0),
  );
}

/** A band of an image: the rows first, and then the columns. */
function filtered(pixels, width, alongRows, downColumns) {
  const rows = Array.from({ length: pixels.length / width }, (_, y) => pixels.slice(y * width, (y + 1) * width));
  return transposed(transposed(rows.map(alongRows)).map(downColumns));
}

describe.each([
  ["direct", 1024, 12],
  ["split", 64, 13],
  ["reduced", 24, 14],
])("the dual tree with %s tables", (tables, words, clocks) => {
  const design = (length) => dualTree(1, length, { tables }, { input: { bits: 9 }, bands: { fractionBits: 8 } });
  const filters = { a1_a: "La", a1_b: "Lb", d1_a: "Ha", d1_b: "Hb" };

  test("is the integer convolution, so that impulses give the published taps", async () => {
    const impulse = (at) => Array.from({ length: 12 }, (_, n) => Number(n === at));
    const frames = [impulse(0), impulse(1), Array(12).fill(-256), noise(12, 9)];
    const { bands } = await simulate(design(12), frames.flat());
    expect(Object.keys(bands)).toEqual(Object.keys(filters));
    for (const [band, name] of Object.entries(filters)) {
      const [y, taps] = [bands[band].map(Number), published.integers[name]];
      expect(y).toEqual(frames.flatMap((frame) => convolved(taps, frame)));
      expect(taps.map((_, k) => y[k % 2 ? 6 + (k + 1) / 2 : k / 2])).toEqual(taps);
    }
  });

  test(`has ${words} words a filter, and ${clocks} clocks for each output`, async () => {
    const [{ core, manifest }, longer] = await Promise.all([16, 18].map((length) => hardwareOf(design(length))));
    for (const [name, prefix] of Object.entries({ La: "a_low", Ha: "a_high", Lb: "b_low", Hb: "b_high" })) {
      const roms = core.netlist.memories.filter((memory) => memory.name.startsWith(prefix));
      const contents = roms.map((rom) => rom.contents.map(Number));
      expect(contents.flat()).toHaveLength(words);
      if (tables !== "direct") expect(contents).toEqual(published[tables][name]);
    }
    // Two more samples also take two clocks to come in.
    expect(longer.manifest.cyclesPerFrame - manifest.cyclesPerFrame - 2).toBe(clocks);
  });
});

describe("the dual tree", () => {
  test("has the published filters", () => {
    const named = ([a, b]) => ({ La: a.decLo, Ha: a.decHi, Lb: b.decLo, Hb: b.decHi });
    expect(named(dualTreeBanks())).toEqual(published.level1);
    expect(named(dualTreeBanks().slice(2))).toEqual(published.qshift);
  });

  test("filters an image's rows by a tree's first letter and its columns by the second, with Q-shift later", async () => {
    const pixels = noise(16 * 8);
    const { bands } = await simulate(dualTree(2, [16, 8], { tapBits: 20 }, { bands: { fractionBits: 10 } }), pixels);
    const by = (taps) => (line) => convolved(taps, line);
    for (const [p, q] of ["aa", "ab", "ba", "bb"]) {
      const low = filtered(pixels, 16, by(published.level1[`L${p}`]), by(published.level1[`L${q}`]));
      const expected = filtered(low.flat(), 8, by(published.qshift[`H${p}`]), by(published.qshift[`L${q}`]));
      const given = bands[`hl2_${p}${q}`].flat().map((word) => Number(word) / 1024);
      expect(largestMiss(expected.flat(), given)).toBeLessThan(0.01);
    }
  });

  test.each([
    [undefined, 1e-9],
    [8, 0.5],
  ])("with taps of %s bits gives 8-bit pixels back within %f", (tapBits, bound) => {
    const trees = dualTrees({ size: [24, 20], levels: 1 }, dualTreeBanks(tapBits));
    const pixels = noise(24 * 20).map((value) => value + 128);
    expect(largestMiss(pixels, mergeTrees(trees, splitTrees(trees, pixels)))).toBeLessThan(bound);
  });

  test("holds its level-3 energy within 1.17 as an impulse shifts, where one tree varies by 7.98", async () => {
    const frames = Array.from({ length: 8 }, (_, shift) =>
      Array.from({ length: 128 }, (_, n) => (n === shift ? 127 : 0)),
    );
    const { bands } = await simulate(dualTree(3, 128, { tapBits: 24 }, { bands: { fractionBits: 16 } }), frames.flat());
    const energy = (band, frame) => band.slice(16 * frame, 16 * frame + 16).reduce((sum, y) => sum + Number(y * y), 0);
    const spread = (energies) => (Math.max(...energies) / Math.min(...energies)).toFixed(2);
    expect(spread(frames.map((_, k) => energy(bands.d3_a, k) + energy(bands.d3_b, k)))).toBe("1.17");
    expect(spread(frames.map((_, k) => energy(bands.d3_a, k)))).toBe("7.98");
  });
});

describe("the distributed 2-D core", () => {
  test("centres the 5/3's high-pass filter on the odd samples", async () => {
    const pixels = noise(32 * 6);
    const design = distributed(1, [32, 6], { simulatedMode: 1 }, { bands: { fractionBits: 6 } });
    const { bands } = await simulate(design, pixels);
    const passes = { l: (x) => convolved([-1, 2, 6, 2, -1], x, 2), h: (x) => convolved([-4, 8, -4], x, 2) };
    for (const name of ["ll1", "hl1", "lh1", "hh1"]) {
      expect(bands[name].map((row) => row.map(Number))).toEqual(filtered(pixels, 32, passes[name[0]], passes[name[1]]));
    }
  });

  test("gives PyWavelets' periodic 9/7 at a later level", async () => {
    const [pixels, design] = [noise(32 * 8), distributed(2, [32, 8])];
    const [{ bands }, { ideal }] = await Promise.all([simulate(design, pixels), solve(design)]);
    const band = (k) => (line) => [...decompose(ideal, line, 2, "periodization")[k]];
    const given = bands.lh2.flat().map((word) => Number(word) / 16);
    expect(largestMiss(filtered(pixels, 32, band(0), band(1)).flat(), given)).toBeLessThan(0.3);
  });

  test("scans 16 x 16 in 192 steps, each strip from row 12 round to row 3", async () => {
    const { netlist } = (await hardwareOf(distributed(1, [16, 16]))).core;
    const simulator = interpret(netlist);
    const [scans, row] = ["scans", "row_q"].map((name) => netlist.nets.findIndex((net) => net.name === name));
    const rows = [];
    const tick = () => {
      if (simulator.get(scans) === 1n) rows.push(Number(simulator.get(row)));
      simulator.tick();
    };
    const [set, get, settle] = [simulator.set, simulator.get, simulator.settle].map((call) => call.bind(simulator));
    runStream(netlist, Array(256).fill(0n), { outputs: 256, simulator: { set, get, settle, tick } });
    const strip = [12, 13, 14, 15, ...Array(16).keys(), 0, 1, 2, 3];
    expect(rows).toEqual(Array(8).fill(strip).flat());
    expect(netlist.memories.filter(({ write }) => write).map(({ depth }) => depth)).toEqual(Array(16).fill(16));
  });
});

test.each([
  dualTree(5, 32, { tables: "split" }, { input: { bits: 40 } }),
  dualTree(2, [4, 4], { tables: "direct" }),
  distributed(3, [64, 8], {}, { input: { bits: 5, signed: false } }),
])("case %# keeps to its model under stalls, and to its stated frame time", async (design) => {
  const hardware = await hardwareOf(design);
  const { core, manifest } = hardware;
  const vectors = testVectors(hardware);
  verify(core, vectors);
  const { inputCycles } = runStream(core.netlist, vectors.inputs, { outputs: vectors.outputs.length });
  const [first, second, third] = [0, 1, 2].map((frame) => inputCycles[frame * manifest.frame.inputs]);
  expect([second - first, third - second]).toEqual([core.firstFrameClocks, manifest.cyclesPerFrame]);
});

test.each([
  [{ ...dualTree(1, 16), wavelet: "db5" }, /^wavelet: The dual tree has its own filters.*set wavelet to "farras"/],
  [dualTree(6, [64, 64]), /^levels: .*up to 5 levels/],
  [dualTree(3, 20), /^size\[0\]: .*multiple of 8.*to 16/],
  [dualTree(1, [1024, 512]), /262,144 pixels/],
  [distributed(2, [48, 8]), /^size\[0\]: .*multiple of 16 or less than 16.*to 32/],
  [distributed(2, [32, 10]), /^size\[1\]: .*height must be a multiple of 4/],
])("refusal %#", async (design, message) => {
  await expect(solve(design)).rejects.toThrow(message);
});

test("the dual tree's rounding is held only to limits that the file states", async () => {
  const verdict = async (...given) => (await solve(dualTree(1, 16, ...given))).meetsSpec;
  const limit = { coefficients: { bandError: 0.001 } };
  expect([await verdict({}), await verdict({}, limit), await verdict({ tapBits: 12 }, limit)]).toEqual([
    true,
    false,
    true,
  ]);
});

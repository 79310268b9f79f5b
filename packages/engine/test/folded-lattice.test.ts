// Offsets, latencies and register counts are those of Kim, Lee, Isshiki and Kunieda (1998), regenerated from its rules.
import { DWT_ARCHITECTURES } from "@tapsmith/cores";
import { bankOf, decompose, latticePeaks, reconstruct, treeFilters } from "@tapsmith/dsp";
import { AXI, interpret, laneWidth, packLanes, portNamed, Random, runStream, unpackLanes } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { realise, simulate, solve, testVectors, verify } from "../src/index.ts";
import { dwt } from "./support/wavelets.ts";

const folded = (wavelet, levels, size, settings = {}, rest = {}) =>
  dwt(wavelet, levels, size, { hardware: { architecture: "folded-lattice", ...settings }, ...rest });
const coreOf = async (...design) => realise(await solve(folded(...design))).core;
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const registers = ({ netlist }, pattern) =>
  netlist.nets.filter(({ cell, name }) => cell.kind === "register" && pattern.test(name));

/** The words, their `tuser` and their clocks from the first input, of a run without stalls. */
function run(core, words, outputs) {
  const result = runStream(core.netlist, packLanes(words, core.input), { outputs, simulator: interpret(core.netlist) });
  return {
    words: unpackLanes(result.outputs, core.output),
    users: result.outputs.map((beat) => Number(beat >> BigInt(laneWidth(core.output.bits) + 1))),
    clocks: result.outputCycles.map((clock) => clock - result.inputCycles[0]),
  };
}

/** For each of these registers, the steps in which it loads. */
function loadsOf(core, watched, steps) {
  const simulator = interpret(core.netlist);
  for (const port of [AXI.resetN, AXI.inValid, AXI.outReady]) simulator.set(portNamed(core.netlist, port).net, 1n);
  const loads = watched.map(() => []);
  // The first clock fills the input register.
  for (let step = -1; step < steps; step++) {
    simulator.settle();
    for (const [k, { cell }] of watched.entries()) if (simulator.get(cell.enable) === 1n) loads[k].push(step);
    simulator.tick();
  }
  return loads;
}

test.each(["db1", "db2", "db3", "db4"])(
  "%s is convolution to 1e-12 at every depth and pipelining",
  async (wavelet) => {
    const [bits, length] = [44, 37];
    const solved = await Promise.all(
      ["forward", "inverse"].map((direction) => solve(folded(wavelet, 1, length, {}, { direction, input: { bits } }))),
    );
    const random = new Random(1);
    const x = Array.from({ length }, () => BigInt.asIntN(bits, random.bits(bits)));
    const bank = bankOf(solved[0].task.structure);
    const miss = (words, unit, expected) =>
      Math.max(...expected.map((value, n) => Math.abs(Number(words[n]) / unit - value))) / 2 ** (bits - 1);
    for (const levels of upTo(6)) {
      const bands = decompose(bank, x.map(Number), levels, "zero");
      for (const sectionStages of [0, ...upTo(4)]) {
        const [forward, inverse] = solved.map(({ task, blocks, multiplier: { graph } }) =>
          DWT_ARCHITECTURES["folded-lattice"].generate(
            { ...task, levels, blocks, graph, name: "dwt" },
            { sectionStages, continuous: false },
          ),
        );
        const expected = bands.flatMap((band) => [...band]);
        const { words, users } = run(forward, x, expected.length);
        const sorted = [0, ...upTo(levels).reverse()].flatMap((user) => words.filter((_, k) => users[k] === user));
        expect(miss(sorted, 16, expected)).toBeLessThan(1e-12);
        const restored = [...reconstruct(bank, bands, length, "zero")];
        expect(miss(run(inverse, words, length).words, 1, restored)).toBeLessThan(1e-12);
      }
    }
  },
  120_000,
);

describe("a continuous core", () => {
  const x = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3];
  const continuous = { continuous: true };

  test("gives the paper's transform, across the ends of frames", async () => {
    const precise = { coefficients: { bandError: 1e-7, dcLeakage: 1e-7 }, bands: { fractionBits: 24 } };
    const { bands } = await simulate(folded("db2", 3, 8, continuous, precise), x);
    const near = (...values) => values.map((value) => expect.closeTo(value, 5));
    expect(Object.values(bands).map((band) => band.map((word) => Number(word) / 2 ** 24))).toEqual([
      near(-0.0065016, -0.599297),
      near(0.0242643, 2.4047149),
      near(-0.1875, -0.2957532, -1.0792468, -0.5837341),
      near(1.4488887, 1.767767, 2.6042833, -5.312592, -0.9913098, 1.8024421, -0.8365163, 1.5436231),
    ]);
  });

  test("comes back 21 samples late from the filters and 10 from the order of the words", async () => {
    const design = folded("db2", 3, 8, continuous);
    const { output } = await simulate(design, [...x, ...Array(32).fill(0)]);
    const restored = await simulate({ ...design, direction: "inverse" }, output);
    expect(restored.output.map(Number)).toEqual([...Array(31).fill(0), ...x, 0]);
  });

  test("gives level j the clocks 2^j n + 2^(j-1) - 1, and a word on every clock", async () => {
    const core = await coreOf("db3", 3, 8, continuous);
    expect(loadsOf(core, registers(core, /^dcu1_l/), 16)).toEqual([
      [0, 2, 4, 6, 8, 10, 12, 14],
      [1, 5, 9, 13],
      [3, 11],
    ]);
    const { users, clocks } = run(core, x.map(BigInt), 16);
    expect(users).toEqual([1, 2, 1, 3, 1, 2, 1, 0, 1, 2, 1, 3, 1, 2, 1, 0]);
    expect(clocks).toEqual(x.map((_, n) => n + 2));
  });

  test("mirrors that schedule in the inverse", async () => {
    const core = await coreOf("db2", 4, 16, continuous, { direction: "inverse" });
    const firsts = loadsOf(core, registers(core, /^dcu1_l/), 16).map(([first]) => first);
    expect(firsts.map((first, index) => (first - firsts[3]) & ((2 << index) - 1))).toEqual([7 % 2, 6 % 4, 4, 0]);
  });
});

test.each([
  ["db2", 2, [0, 5, 11], 15],
  ["db3", 1, [0, 3, 9, 13], 16],
  ["db3", 2, [0, 7, 13, 25], 31],
  ["db3", 3, [0, 9, 19, 31], 40],
  ["db3", 4, [0, 13, 27, 39], 51],
  ["db3", 5, [0, 15, 33, 53], 68],
  ["db3", 6, [0, 19, 37, 57], 75],
])("%s with %i stages a section starts its levels at %j", async (wavelet, sectionStages, offsets, latency) => {
  const levels = upTo(offsets.length);
  const { core, manifest } = realise(await solve(folded(wavelet, levels.length, 16, { sectionStages })));
  const { users, clocks } = run(core, Array(16).fill(1n), manifest.frame.outputs);
  expect(clocks.at(-1) - 1).toBeCloseTo(16 * core.clocksPerInput, 9);
  // PyWavelets' word 0 of level j needs 2^j samples, where the paper's needs one. The shell adds two clocks.
  const arrivals = levels.map((level) => clocks[users.indexOf(level)] - (2 ** level - 1) - 2);
  expect(arrivals.map((clock) => clock - arrivals[0])).toEqual(offsets);
  expect(arrivals.at(-1)).toBe(latency);
});

test.each(["forward", "inverse"])("the %s core has the paper's registers", async (direction) => {
  for (const [index, between] of [0, 2, 3, 5, 6, 8, 9, 11].entries()) {
    const core = await coreOf("db3", index + 1, 256, {}, { direction });
    expect([registers(core, /^dcu/).length, registers(core, /^dfc/).length]).toEqual([2 * (index + 1), between + 1]);
    expect(core.schedule.caption).toContain(`at most ${index + 1} word`);
  }
});

test.each([
  ["db3", 5, 0, false],
  ["db2", 5, 5, true],
  ["db3", 5, 3, true],
  ["db3", 5, 5, true],
])(
  "%s over %i levels with %i stages shares only registers that are free",
  async (wavelet, levels, sectionStages, collides) => {
    for (const direction of ["forward", "inverse"]) {
      const hardware = realise(await solve(folded(wavelet, levels, 250, { sectionStages }, { direction })));
      const { core } = hardware;
      verify(core, testVectors(hardware));
      const { units, registers: rows, to } = core.schedule;
      for (const { spans } of [...units, ...rows]) {
        expect(spans.length).toBeGreaterThan(0);
        expect(spans.filter((span, k) => k > 0 && span.from < spans[k - 1].to)).toEqual([]);
      }
      const charted = rows.map(({ name }) => registers(core, new RegExp(`^${name}_q$`))[0]);
      for (const [k, loads] of loadsOf(core, charted, to).entries()) {
        const { spans } = rows[k];
        const shown = loads.filter((step) => step + 1 >= spans[0].from && step + 1 <= spans.at(-1).from);
        expect(shown).toEqual(expect.arrayContaining(spans.map(({ from }) => from - 1)));
        expect(shown.filter((step) => spans.some(({ from, to }) => step >= from && step + 1 < to))).toEqual([]);
      }
      if (direction === "forward") expect(registers(core, /^dfc_even3_4/)).toHaveLength(collides ? 0 : 1);
    }
  },
);

test.each(["db2", "sym4"])(
  "the worst signals of %s come within a hundredth of the bound on a band, and fit",
  async (wavelet) => {
    const levels = 5;
    const solved = await solve(folded(wavelet, levels, 256));
    const { core, model } = realise(solved);
    const { decLo, decHi } = bankOf(solved.task.structure);
    const { low, high } = latticePeaks(solved.task.structure, levels, 128 * 16);
    const filters = treeFilters(decLo, decHi, levels);
    for (const [band, bound] of [low[levels], high[levels]].entries()) {
      const x = Array.from({ length: 256 }, (_, n) => (filters[band][255 - n] > 0 ? -128n : 127n));
      const expected = model(x);
      expect(run(core, x, expected.length).words).toEqual(expected);
      const reached = Math.max(...expected.map((word) => -Number(word))) / bound;
      expect(reached).toBeGreaterThan(0.99);
      expect(reached).toBeLessThanOrEqual(1);
    }
  },
);

test.each([
  ["a section that is only a delay", folded({ angles: [0, 45, 0] }, 2, 7, { sectionStages: 1 })],
  ["no rounding at all", folded({ angles: [0] }, 3, 9, {}, { input: { bits: 1, signed: false } })],
  ["a negative gain", folded({ angles: [200, -155] }, 2, 6, { sectionStages: 2 }, { bands: { fractionBits: 0 } })],
  ["a long bank and eight levels", folded("coif3", 8, 129, { sectionStages: 1 })],
])("takes %s", async (_, design) => {
  for (const direction of ["forward", "inverse"]) {
    const hardware = realise(await solve({ ...design, direction }));
    verify(hardware.core, testVectors(hardware));
  }
});

test.each([
  [folded("cdf-9/7", 2, 16), /^wavelet: .*only an orthogonal bank.*architecture to "lifting"/],
  [folded("db2", 2, 16, {}, { boundary: "reflect" }), /^boundary: .*only the boundary zero/],
  [folded("db2", 3, 20, { continuous: true }), /^hardware.continuous: .*every 8 samples.*such as 24/],
  [folded("db2", 2, 16, { continuous: true, sectionStages: 1 }), /^hardware.sectionStages: .*empty a pipeline/],
])("refusal %#", async (design, message) => {
  await expect(solve(design)).rejects.toThrow(message);
});

// What each FIR architecture is made of, counted on its netlist, against the published figures.
import { adderCount, csdWeight } from "@tapsmith/adder-graph";
import { interpret, packLanes, portNamed, runStream, unpackLanes } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { bankWidth, bestPartition, halvings } from "../../cores/src/fir/distributed/partition.ts";
import { realise, solve, testVectors, verify } from "../src/index.ts";
import { FIR2, FIR5, NARROW64 } from "./support/book-filters.ts";
import { given } from "./support/designs.ts";
import { randomFir } from "./support/random-fir.ts";

async function built(design) {
  const solved = await solve(design);
  const hardware = realise(solved);
  const { core } = hardware;
  const cells = (kind) => core.netlist.nets.filter(({ cell }) => cell.kind === kind);
  const adders = cells("sum").reduce((count, { cell }) => count + cell.addends.length - 1, 0);
  return { solved, hardware, core, cells, adders, check: () => verify(core, testVectors(hardware)) };
}
const on = (architecture, taps, options = {}, more = {}) =>
  built(given(taps, { hardware: { architecture, ...options }, ...more }));
/** Taps without symmetry, zeros or sums that cancel. */
const generic = (length) => Array.from({ length }, (_, k) => 3 + ((k * k * 37 + k * 11) % 997));

test.each(Array.from({ length: 7 }, (_, index) => index))(
  "random designs of architecture %i match the model",
  async (first) => {
    let checked = 0;
    for (let seed = first; seed < 140; seed += 7) {
      const design = await built(randomFir(seed)).catch((error) => {
        expect(error.message).toMatch(/cannot be built like this|leaves nothing|only zero taps/);
      });
      design?.check();
      if (design) checked++;
    }
    expect(checked).toBeGreaterThan(14);
  },
);

test.each(["transposed", "direct", "parallel"])(
  "a pipelined %s form has no more adders in a row than asked",
  async (architecture) => {
    for (const addersPerStage of [1, 2]) {
      const { core } = await on(architecture, FIR2, { addersPerStage }, { output: { bits: 10 } });
      const levels = [];
      for (const { cell } of core.netlist.nets) {
        const operands =
          cell.kind === "register" ? [] : [cell.operand ?? [], (cell.addends ?? []).map(({ net }) => net)].flat();
        levels.push(Math.max(0, ...operands.map((net) => levels[net])) + Number(cell.kind === "sum"));
      }
      expect(Math.max(...levels)).toBe(addersPerStage);
    }
  },
);

test("a pipelined chain subtracts inverted registers, and every node keeps a wire", async () => {
  const { core, check } = await on("transposed", [3, -45, 7, -7, 29], { addersPerStage: 1 });
  check();
  const names = core.netlist.nets.map(({ name }) => name);
  expect(names.filter((name) => name?.endsWith("_n_q"))).toEqual(["x45_s2_n_q", "x7_s2_n_q"]);
  expect(names).not.toContain("x45_s2_q");
  expect(names).toEqual(expect.arrayContaining(core.nodeWires));
});

describe("difference coefficients", () => {
  test("are chosen for an oversampled filter, and kept in its file", async () => {
    const [narrow, wide] = [await on("transposed", NARROW64), await on("transposed", FIR2)];
    expect([narrow, wide].map(({ solved }) => solved.structure.settings.recursion)).toEqual(["difference", "none"]);
    expect(narrow.solved.file.chosen.hardware.recursion).toBe("difference");
    expect((await built(narrow.solved.file)).core).toEqual(narrow.core);
    narrow.check();
  });

  test("need no more adders than the book's totals, with its own method", async () => {
    const total = async (taps, recursion) =>
      (await on("transposed", taps, { recursion, cutSums: false }, { optimiser: { algorithm: "cse" } })).adders;
    expect(await total(FIR2, "none")).toBeLessThanOrEqual(48 + 2);
    expect(await total(FIR2, "difference")).toBeLessThanOrEqual(49 + 2);
    expect(await total(NARROW64, "difference")).toBeLessThanOrEqual(91 + 2);
    expect(await total(NARROW64, "difference")).toBeLessThan(await total(NARROW64, "none"));
  });

  test("are those of neighbours", async () => {
    expect((await on("transposed", [19, -13], { recursion: "difference" })).solved.multiplier.rows.flat()).toEqual([
      19, -32, 13,
    ]);
  });
});

test("the direct form has the graph's adders and one for each further tap", async () => {
  const { solved, adders } = await on("direct", FIR2);
  expect(adders).toBe(adderCount(solved.multiplier.graph) + FIR2.length - 1);
  expect(adders).toBeLessThan(FIR2.reduce((sum, tap) => sum + csdWeight(tap), -1) / 2);
});

describe("fast FIR", () => {
  async function perOutput(length, lanes, fastFir) {
    const { solved, adders, cells } = await on("parallel", generic(length), { lanes, fastFir });
    const products = solved.multiplier.rows.filter((row) => row.some(Boolean)).length;
    expect(cells("product")).toEqual([]);
    return [products / lanes, (adders - adderCount(solved.multiplier.graph)) / lanes];
  }

  test("has the multiplications and additions of the book's tables", async () => {
    expect(await perOutput(12, 2, "2-way")).toEqual([(3 * 12) / 4, (3 * 12 + 2) / 4]);
    expect(await perOutput(13, 2, "2-way")).toEqual([(3 * 13 + 1) / 4, (3 * 13 + 3) / 4]);
    const twoLevels = await Promise.all([4, 5, 6, 7].map((length) => perOutput(length, 4, "2x2")));
    expect(twoLevels).toEqual([
      [2.25, 5],
      [3.25, 6],
      [3.75, 6.5],
      [4.25, 7],
    ]);
  });

  test.each([
    [2, "2-way"],
    [3, "3-way"],
    [4, "2x2"],
    [6, "3x2"],
  ])("is exact on %i lanes at every remainder of the length", async (lanes, fastFir) => {
    for (let length = 3; length < 4 + 2 * lanes; length++)
      (await on("parallel", generic(length), { lanes, fastFir })).check();
  });

  test("is chosen for a long filter, and not for a very short one", async () => {
    const chosen = async (taps) => (await on("parallel", taps, { lanes: 4 })).solved.structure.settings.fastFir;
    expect([await chosen(generic(64)), await chosen([1, 1])]).toEqual(["2x2", "none"]);
  });
});

describe("multiply-accumulate", () => {
  const HALF_BAND = [3, 0, -25, 0, 150, 256, 150, 0, -25, 0, 3];

  test.each([
    [generic(23), {}, {}, 1, 23],
    [generic(23), { multipliers: 4 }, {}, 4, 6],
    [generic(5), { multipliers: 9 }, {}, 5, 1],
    [FIR2, {}, {}, 1, 12],
    [HALF_BAND, {}, {}, 1, 4],
    [HALF_BAND, {}, { decimate: 2 }, 1, 2],
    [HALF_BAND, {}, { interpolate: 2 }, 1, 3 + 1],
  ])("spends slots only on distinct non-zero products (%#)", async (taps, options, rate, multipliers, clocks) => {
    const { core, cells, check } = await on("mac", taps, options, { rate });
    expect([cells("product").length, core.clocksPerInput]).toEqual([multipliers, clocks]);
    check();
  });

  test.each([true, false])("takes new taps of the full width through its ports, with fold %s", async (fold) => {
    const { core } = await on(
      "mac",
      [1, 0, 5, 9, 5, 0, 1],
      { multipliers: 2, reload: true, fold },
      { coefficients: { bits: 6 } },
    );
    const taps = fold ? [-32, -32, 31, -32, 31, -32, -32] : [-32, 7, 31, -32, 0, -1, 12];
    const simulator = interpret(core.netlist);
    const set = (port, value) => simulator.set(portNamed(core.netlist, port).net, BigInt.asUintN(6, BigInt(value)));
    for (const [address, tap] of [...taps, 21].entries()) {
      set("tap_write", 1);
      set("tap_address", address);
      set("tap_data", tap);
      simulator.settle();
      simulator.tick();
    }
    set("tap_write", 0);
    const x = [-128, -128, 127, -128, 127, -128, -128, 5, 0, 99];
    const { outputs } = runStream(core.netlist, packLanes(x.map(BigInt), core.input), { outputs: x.length, simulator });
    expect(unpackLanes(outputs, core.output).map(Number)).toEqual(
      x.map((_, n) => taps.reduce((sum, tap, k) => sum + tap * (x[n - k] ?? 0), 0)),
    );
  });
});

test("zero taps cost a polyphase chain no adder", async () => {
  const { adders, solved } = await on("transposed", [3, 0, 0, 0, 0, 0, 5, 0], {}, { rate: { decimate: 2 } });
  // One for each of the two taps, and one that counts the phase.
  expect(adders - adderCount(solved.multiplier.graph)).toBe(3);
});

describe("distributed arithmetic", () => {
  const words = ({ core }) => core.netlist.memories.reduce((sum, { depth }) => sum + depth, 0);

  test.each([
    [8, 1, [256, 32, 20, 16]],
    [12, 1, [4096, 128, 48, 32]],
    [8, 2, [undefined, 512, 144, 64]],
    [12, 2, [undefined, 8192, 768, 256]],
  ])("has the book's table sizes for %i taps and %i bits a clock", async (length, bitsPerClock, sizes) => {
    for (const [index, size] of sizes.entries()) {
      const design = on(
        "distributed",
        generic(length),
        { bitsPerClock, banks: index + 1, digitTables: true },
        { input: { bits: 16 } },
      );
      if (!size) await expect(design).rejects.toThrow(/2\^\d+ words.*set hardware.banks to 2/);
      else expect([words(await design), (await design).core.clocksPerInput]).toEqual([size, 16 / bitsPerClock]);
    }
  });

  test("folding takes one more clock, and offset-binary coding half the words", async () => {
    const [plain, halved] = await Promise.all(
      [false, true].map((offsetBinary) => on("distributed", FIR2, { banks: 2, offsetBinary })),
    );
    expect([plain.core.clocksPerInput, words(plain), words(halved)]).toEqual([9, 128, 64]);
  });

  test.each([
    [FIR2, 28, 30],
    [FIR5, 27, 30],
  ])("finds the best partition (%#)", (taps, best, worst) => {
    const distinct = taps.slice(0, taps.length / 2);
    const width = (banks) => banks.reduce((sum, bank) => sum + bankWidth(bank.map((index) => distinct[index])), 0);
    expect([width(bestPartition(distinct, 2)), Math.max(...[...halvings(distinct.length)].map(width))]).toEqual([
      best,
      worst,
    ]);
    expect([...halvings(16)]).toHaveLength(6435);
  });
});

describe("digit-serial", () => {
  test("has a flip-flop for each bit of each node's longest shift", async () => {
    const node = (a, shift, b, sign) => ({
      terms: [
        { from: a, shift, sign: 1 },
        { from: b, shift: 0, sign },
      ],
    });
    const graph = {
      inputs: 1,
      nodes: [node(0, 3, 0, -1), node(1, 2, 0, 1), node(1, 1, 2, 1)],
      outputs: [2, 3].map((from) => ({ from, shift: 0, sign: 1 })),
    };
    for (const digitBits of [1, 2, 3, 4, 8]) {
      const { cells, core, check } = await on(
        "digit-serial",
        [29, 43],
        { digitBits },
        { input: { bits: 16 }, chosen: { multiplier: { graph } } },
      );
      const shiftBits = cells("register").reduce(
        (bits, { name, width }) => bits + (name.endsWith("_shift_q") ? width : 0),
        0,
      );
      expect([shiftBits, core.clocksPerInput]).toEqual([5, Math.ceil(23 / digitBits)]);
      check();
    }
  });

  test("builds a graph that divides", async () => {
    const x = (from, shift) => ({ from, shift, sign: 1 });
    const nodes = [
      { terms: [x(0, 2), x(0, 0)] },
      { terms: [x(0, 3), x(0, 0)] },
      { terms: [x(1, 0), x(2, 0)], rightShift: 1 },
    ];
    for (const architecture of ["digit-serial", "direct"]) {
      (
        await on(
          architecture,
          [7, 9],
          {},
          { chosen: { multiplier: { graph: { inputs: 1, nodes, outputs: [x(3, 0), x(2, 0)] } } } },
        )
      ).check();
    }
  });

  test("has Johansson's word length where the output wraps at it", async () => {
    const half = [4, 18, 45, 73, 72, 6, -132, -286, -334, -139, 363, 1092, 1824, 2284];
    const more = { input: { bits: 16 }, output: { bits: 16 + 13, droppedBits: 0, overflow: "wrap" } };
    const lengths = [];
    for (const digitBits of [1, 2, 3, 4, 5, 6, 8, 10, 15]) {
      lengths.push(
        digitBits *
          (await on("digit-serial", [...half, ...half.toReversed()], { digitBits }, more)).core.clocksPerInput,
      );
    }
    expect(lengths).toEqual([29, 30, 30, 32, 30, 30, 32, 30, 30]);
  });

  test("searches for the least serial area unless told otherwise", async () => {
    const objective = async (optimiser) =>
      (await on("digit-serial", FIR2, {}, { optimiser })).solved.multiplier.objective;
    expect([await objective({ effort: 0 }), await objective({ effort: 0, objective: "adders" })]).toEqual([
      "serial",
      "adders",
    ]);
  });
});

test("a faithful output is the floor or the ceiling for every input, with bits cut inside", async () => {
  const taps = [21, -47, 90];
  const { hardware, core, cells } = await on(
    "transposed",
    taps,
    {},
    { input: { bits: 4 }, output: { droppedBits: 6, rounding: "faithful" } },
  );
  const x = Array.from({ length: 3 * 4096 }, (_, n) => ((Math.floor(n / 3) >> (4 * (n % 3))) & 15) - 8);
  const { outputs } = runStream(core.netlist, packLanes(x.map(BigInt), core.input), { outputs: x.length });
  const y = unpackLanes(outputs, core.output);
  const errors = y.map((value, n) =>
    Math.abs(Number(value) - taps.reduce((sum, tap, k) => sum + tap * (x[n - k] ?? 0), 0) / 64),
  );
  expect(Math.max(...errors)).toBeLessThan(1);
  expect(y).toEqual(hardware.model(x.map(BigInt)));
  expect(cells("register").find(({ name }) => name === "tap1_q").width).toBeLessThan(9);
});

test("an interpolator's full scale is the output's", async () => {
  const bands = [
    { from: 0, to: 0.05, gain: 1, rippleDb: 0.1 },
    { from: 0.2, to: 0.5, gain: 0, attenuationDb: 50 },
  ];
  const { hardware } = await built({
    filter: { sampleRate: 1, bands },
    rate: { interpolate: 4 },
    input: { bits: 12 },
    output: { bits: 12 },
    optimiser: { effort: 0 },
  });
  expect(Number(hardware.model(Array(30).fill(1000n)).at(-1)) / 1000).toBeCloseTo(1, 1);
});

test.each([
  [
    { architecture: "distributed" },
    { rate: { decimate: 2 } },
    /neither interpolates nor decimates.*"mac", or .*"transposed"/,
  ],
  [{ architecture: "parallel" }, { rate: { channels: 2 } }, /one channel.*"transposed"/],
  [{ architecture: "parallel", lanes: 4, fastFir: "3-way" }, {}, /multiple of 3 lanes.*remove hardware.fastFir/],
  [{ recursion: "sum" }, { output: { bits: 8, rounding: "faithful" } }, /loop would add up.*remove hardware.recursion/],
  [{}, { filter: { taps: [0, 1] }, rate: { interpolate: 2, decimate: 2 } }, /only zero taps/],
])("what cannot be built is refused with the nearest thing that can (%#)", async (hardware, more, message) => {
  await expect(solve(given(FIR2, { hardware, ...more }))).rejects.toThrow(message);
});

test("an option of another architecture gets a warning", async () => {
  expect((await on("direct", FIR2, { lanes: 4 })).solved.warnings).toMatchObject([{ path: ["hardware", "lanes"] }]);
});

test.each([
  [48e3, { architecture: "mac", multipliers: 1 }],
  [10e6, { architecture: "mac", multipliers: 4 }],
  [20e6, { architecture: "digit-serial", digitBits: 5 }],
  [60e6, { architecture: "transposed" }],
  [350e6, { architecture: "parallel", lanes: 4 }],
])("at %d samples a second on a 100 MHz clock, the proposal keeps up", async (sampleRate, hardware) => {
  const design = (more) => ({
    ...given([], { hardware: { clock: 100e6, ...more } }),
    filter: { taps: generic(40), sampleRate },
  });
  expect((await solve(design({}))).proposal.hardware).toEqual(hardware);
  const { core, solved } = await built(design(hardware));
  expect((100e6 * core.input.lanes) / core.clocksPerInput).toBeGreaterThanOrEqual(sampleRate);
  expect([solved.proposal.isAdopted, solved.warnings]).toEqual([true, []]);
  expect((await solve(design({ architecture: "mac" }))).warnings).toHaveLength(sampleRate > 2.5e6 ? 1 : 0);
});

import { bankOf, decompose, defineWavelet } from "@tapsmith/dsp";
import { packLanes, Random, runStream, unpackLanes } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { realise, simulate, solve, testVectors } from "../src/index.ts";
import { verify } from "../src/simulation/verify.ts";
import { dwt } from "./support/wavelets.ts";

const twoStage = (wavelet, levels, size, rest) =>
  dwt(wavelet, levels, size, { hardware: { architecture: "two-stage" }, ...rest });
const distributed = (wavelet, levels, size, rest, simulatedMode = 0) =>
  dwt(wavelet, levels, size, { hardware: { architecture: "distributed", simulatedMode }, ...rest });

function noise(count) {
  const random = new Random(3);
  return Array.from({ length: count }, () => Number(random.bits(8)) - 128);
}

/** Runs frames back to back, and records some wires on every clock. */
function watch({ core }, samples, outputs, names) {
  const nets = names.map((name) => core.netlist.nets.findIndex((net) => net.name === name));
  const trace = [];
  const observe = (simulator, cycle) =>
    trace.splice(
      cycle,
      1,
      nets.map((net) => Number(simulator.get(net))),
    );
  return { trace, ...runStream(core.netlist, packLanes(samples.map(BigInt), core.input), { outputs, observe }) };
}

const numbers = (bands) => Object.values(bands).map((band) => band.map(Number));

describe("the two-stage pipeline", () => {
  /** The paper's transform, from its low-pass taps. Each level is `[a, d]`. */
  function papersLevels(h, x, levels, round) {
    const g = h.map((_, k) => (k % 2 ? 1 : -1) * h[h.length - 1 - k]);
    const band = (taps) =>
      Array.from({ length: x.length / 2 }, (_, i) =>
        round(taps.reduce((sum, tap, k) => sum + tap * x[(2 * i + k) % x.length], 0)),
      );
    return levels === 0 ? [] : [[band(h), band(g)], ...papersLevels(h, band(h), levels - 1, round)];
  }
  const halfUp = (value) => Math.floor(value + 0.5);

  test("keeps to the paper's schedule for 128 samples and 4 taps, in 22 registers", async () => {
    // Stage 2's level in slots 15 to 77, from a separate simulation of Algorithm 1. The paper prints slots 66 and 67.
    const order = [..."222232232232232423223242322324232232423252324232232425334455667"].map(Number);
    const solved = await solve(twoStage("db2", 7, 128, { bands: { fractionBits: 0 } }));
    const hardware = realise(solved);
    const x = noise(128);
    const expected = papersLevels(solved.task.structure.decLo.toReversed(), x, 7, halfUp);
    const { trace, inputCycles } = watch(hardware, [...x, ...x], 256, ["stage1_result", "stage2_result"]);
    // Four clocks fill the window, and a unit takes one.
    const inSlot = (slot, stage) => trace[inputCycles[0] + 4 + 2 * (slot - 1) + 1][stage];
    expect(expected[0][0].map((_, k) => inSlot(k + 1, 0))).toEqual(expected[0][0]);
    expect(order.map((_, k) => inSlot(15 + k, 1))).toEqual(order.map((level) => expected[level - 1][0].shift()));
    expect([inputCycles[128] - inputCycles[0], hardware.core.clocksPerInput]).toEqual([160, 160 / 128]);

    const { netlist, schedule } = hardware.core;
    expect(netlist.nets.filter(({ name }) => /^buffer\d+_q$/.test(name))).toHaveLength(22);
    expect(schedule.units[1].spans.map(({ from, level }) => [from, level])).toEqual(order.map((j, k) => [15 + k, j]));
    expect(schedule.registers).toHaveLength(22);
    for (const { spans } of schedule.registers)
      expect(spans.every(({ from, to }, k) => from < to && from >= (spans[k - 1]?.to ?? 0))).toBe(true);
  });

  test("gives the paper's transform with its 8-bit taps, to the bit", async () => {
    const rest = { coefficients: { maxFractionBits: 7 }, bands: { fractionBits: 0 } };
    const x = noise(16);
    const { bands } = await simulate(twoStage("db3", 4, 16, rest), x);
    const h = [43, 103, 59, -17, -11, 5].map((tap) => tap / 128);
    // PyWavelets' high-pass filter is the paper's with the other sign.
    const expected = [x];
    for (let level = 0; level < 4; level++) {
      const [[a, d]] = papersLevels(h, expected[0], 1, (value) => value);
      expected.splice(
        0,
        1,
        a.map(halfUp),
        d.map((value) => halfUp(-value)),
      );
    }
    expect(numbers(bands)).toEqual(expected);
  });

  test("is compared with an exact transform that preserves energy", async () => {
    const { behaviour, model } = realise(await solve(twoStage("db3", 3, 8)));
    const x = noise(8);
    const exact = [...behaviour.ideals()[0].start(8)(Float64Array.from(x))];
    const energy = (values) => values.reduce((sum, value) => sum + value * value, 0);
    expect(energy(exact) / 16 ** 2 / energy(x)).toBeCloseTo(1, 12);
    const misses = model(x.map(BigInt)).map((y, k) => Math.abs(Number(y) - exact[k]) / 16);
    expect(Math.max(...misses)).toBeLessThan(1);
  });

  test("names the length that it needs", async () => {
    await expect(solve(twoStage("db2", 3, 100))).rejects.toMatchObject({
      problems: [{ message: expect.stringMatching(/multiple of 8/), mends: [{ path: ["size", 0], value: 104 }] }],
    });
    await expect(solve(twoStage("db2", 3, 8192))).rejects.toThrow(/up to 4096 samples/);
    await expect(solve(twoStage("db17", 1, 64))).rejects.toThrow(/up to 32 taps/);
  });
});

describe("the distributed-arithmetic core", () => {
  const x = [10, 12, 15, 11, 3, -4, 0, 7, 20, -9, 6, 1, -13, 2, 8, 5];
  const eightBitTaps = { coefficients: { maxFractionBits: 8 }, bands: { fractionBits: 8 } };

  // From a separate periodic convolution with JPEG 2000's taps, rounded to 8 fraction bits.
  test.each([
    [0, [2114, 3666, 772, -117, 2766, 260, -1852, 1863], [-342, 527, -1058, -623, -6910, 2091, 1603, -1457]],
    [1, [2272, 3936, 544, -544, 3520, 416, -2752, 2080], [-128, 512, -1408, -768, -5632, 1152, 1152, -1024]],
  ])("gives the exact sums in mode %d", async (mode, low, high) => {
    const { bands } = await simulate(distributed("cdf-9/7", 1, 16, eightBitTaps, mode), x);
    expect(numbers(bands)).toEqual([low, high]);
  });

  test("scans 16 samples in 24 clocks, from address 12", async () => {
    const hardware = realise(await solve(distributed("cdf-9/7", 1, 16, eightBitTaps)));
    const { trace, outputCycles } = watch(hardware, [...x, ...x], 32, ["scans", "address_q"]);
    const addresses = [12, 13, 14, 15, ...x.keys(), 0, 1, 2, 3];
    expect(trace.filter(([scans]) => scans).map(([, address]) => address)).toEqual([...addresses, ...addresses]);
    expect([outputCycles[16] - outputCycles[0], hardware.core.clocksPerInput]).toEqual([24, 24 / 16]);
  });

  test("gives PyWavelets' periodization bands over 8 levels of odd lengths", async () => {
    const samples = noise(131);
    const fine = { coefficients: { bandError: 1e-6 }, bands: { fractionBits: 12 } };
    const { bands } = await simulate(distributed("cdf-9/7", 8, 131, fine), samples);
    const expected = decompose(bankOf(defineWavelet("cdf-9/7")), samples, 8, "periodization");
    expect(numbers(bands).map((band) => band.map((y) => y / 4096))).toEqual(
      expected.map((band) => Array.from(band, (value) => expect.closeTo(value, 2))),
    );
  });

  test("has a bench whose frames are in both modes, each after itself and after the other", async () => {
    const hardware = realise(await solve(distributed("cdf-9/7", 1, 16, eightBitTaps)));
    const { inputs, outputs } = testVectors(hardware);
    expect([0, 16, 32, 48, 64].map((transfer) => Number(inputs[transfer] >> 9n))).toEqual([0, 1, 1, 0, 0]);
    const [first, second] = [0, 16].map((at) => unpackLanes(outputs.slice(at, at + 16), hardware.core.output));
    expect(first).not.toEqual(second);
  });

  test("refuses a bank that is not symmetric, or too long", async () => {
    for (const wavelet of ["db2", "bior6.8"])
      await expect(solve(distributed(wavelet, 1, 32))).rejects.toThrow(/up to 9 low-pass and 7 high-pass taps/);
  });
});

test.each([
  ["one level of two samples", twoStage("haar", 1, 2)],
  [
    "an idle stage 2 and more fraction bits than the taps have",
    twoStage("legall-5/3", 3, 40, { bands: { fractionBits: 9 } }),
  ],
  ["unsigned planes", distributed("legall-5/3", 1, 2, { input: { bits: 7, signed: false } })],
  ["levels that share a RAM", distributed("halfband-9/16", 5, 22, { bands: { fractionBits: 0 } })],
])("the netlist equals the model, back to back and under stalls, with %s", async (_, design) => {
  const hardware = realise(await solve(design));
  expect(() => verify(hardware.core, testVectors(hardware))).not.toThrow();
});

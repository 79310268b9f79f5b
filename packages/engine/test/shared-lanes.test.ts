import { adderCount } from "@tapsmith/adder-graph";
import { describe, expect, test } from "vitest";
import { realise, solve, testVectors, verify } from "../src/index.ts";
import { given } from "./support/designs.ts";

const TAPS = [0, -3, 0, 19, -37, 0, 151, 251, 151, 0, -37, 19, 0, -3];

/** Checks the core against its model, and that its saved file builds the same again. */
async function built(design) {
  const solved = await solve(design);
  const hardware = realise(solved);
  verify(hardware.core, testVectors(hardware));
  expect((await solve(solved.file)).multiplier.graph).toEqual(solved.multiplier.graph);
  const sums = hardware.core.netlist.nets.filter(({ cell }) => cell.kind === "sum");
  return { solved, adders: sums.reduce((count, { cell }) => count + cell.addends.length - 1, 0) };
}

describe("a parallel FIR", () => {
  const parallel = (options, more = {}, taps = TAPS) =>
    given(taps, { input: { bits: 12 }, hardware: { architecture: "parallel", lanes: 4, ...options }, ...more });

  test("shares across lanes where that takes fewer adders", async () => {
    const [apart, open] = [await built(parallel({ fastFir: "none", shareLanes: false })), await built(parallel({}))];
    expect(open.solved.file.chosen.hardware).toMatchObject({ fastFir: "none", shareLanes: true });
    expect(open.solved.multiplier.rows[4]).toEqual([-37, 19, 0, -3]);
    expect(open.adders).toBeLessThan(apart.adders);
  });

  test("shares where only a search, and not its first answer, beats the fast FIR", async () => {
    // Yosys gives these taps 512 LUTs shared, and 641 as a two-way fast FIR.
    const { solved } = await built(parallel({ lanes: 2 }, {}, [-43, 101, 363, 587, 459, -91, 23]));
    expect(solved.file.chosen.hardware.shareLanes).toBe(true);
  });

  test.each([
    [{ addersPerStage: 1 }, {}],
    [{ lanes: 3, addersPerStage: 2 }, { input: { bits: 5, signed: false } }],
    [{ lanes: 8 }, { output: { bits: 8, rounding: "faithful" } }],
    [{ lanes: 2 }, { optimiser: { effort: 0, adderInputs: 3, maxDepth: "min" } }],
  ])("is exact when it does, with %o and %o", async (options, more) => {
    await built(parallel({ ...options, shareLanes: true }, more));
  });

  test("goes back to blocks for a published method or a tight depth limit, unless told to share", async () => {
    const { file } = (await built(parallel({}))).solved;
    for (const optimiser of [{ algorithm: "hcub" }, { maxDepth: 2 }]) {
      expect((await solve({ ...file, optimiser: { effort: 0, ...optimiser } })).structure.laneSums).toBeUndefined();
      await expect(solve(parallel({ shareLanes: true }, { optimiser }))).rejects.toThrow(/Sharing across lanes needs/);
    }
    await expect(solve(parallel({ shareLanes: true, fastFir: "2x2" }))).rejects.toThrow(/cannot share/);
  });
});

describe.each(["forward", "inverse"])("the %s polyphase lattice", (direction) => {
  const lattice = (wavelet, options = {}, optimiser = {}) => ({
    ...{ kind: "dwt", wavelet, direction, levels: 2, size: [40], input: { bits: 8 } },
    hardware: { architecture: "polyphase", filters: "lattice", ...options },
    optimiser: { effort: 0, ...optimiser },
  });

  test.each(["db3", "sym4"])("of %s takes fewer adders with one graph for both lanes", async (wavelet) => {
    const [shared, apart] = [await built(lattice(wavelet)), await built(lattice(wavelet, { shareLanes: false }))];
    expect(shared.adders).toBeLessThan(apart.adders);
    const method = await solve({ ...shared.solved.file, optimiser: { algorithm: "csd" } });
    expect(method.laneSums).toBeUndefined();
    expect(adderCount(method.multiplier.graph)).toBeGreaterThan(0);
  });

  test("of cdf-9/7, whose symmetry shares much already, takes no more adders", async () => {
    const [shared, apart] = [await built(lattice("cdf-9/7")), await built(lattice("cdf-9/7", { shareLanes: false }))];
    expect(shared.adders).toBeLessThanOrEqual(apart.adders);
  });
});

import { transitionsOnNoise } from "@tapsmith/adder-graph";
import { FIR_ARCHITECTURES } from "@tapsmith/cores";
import { runStream } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import {
  exactSource,
  excerptOf,
  graphActivity,
  profileActivity,
  realise,
  solve,
  stimulusSource,
  togglesPerSample,
} from "../src/index.ts";
import { finished } from "../src/simulation/jobs.ts";
import { given } from "./support/designs.ts";

const TAPS = [3, -11, 45, 97, 45, -11, 3];
const built = async (design) => realise(await solve(design));
const ones = (word) => word.toString(2).replaceAll("0", "").length;

describe("toggles for each sample", () => {
  test("are those that the interpreter shows, net by net, at any width", async () => {
    const hardware = await built(given([2147483647, -3, 1431655765], { input: { bits: 40, signed: false } }));
    const { netlist, input } = hardware.core;
    const samples = Array.from({ length: 400 }, (_, n) => BigInt.asUintN(40, BigInt(n + 1) ** 7n * 2654435761n));
    const driven = [...netlist.nets.entries()].filter(([, { cell }]) => !["slice", "concat"].includes(cell.kind));
    let [before, toggles] = [undefined, 0];
    const observe = (simulator) => {
      const now = driven.map(([id, { width }]) => BigInt.asUintN(width, simulator.get(id)));
      for (const [index, word] of (before ?? []).entries()) toggles += ones(word ^ now[index]);
      before = now;
    };
    runStream(netlist, samples, { outputs: samples.length, observe });
    // The two drivers differ in the clock of reset, and in what they send after the last sample.
    expect(togglesPerSample(hardware, exactSource(samples, input)) / (toggles / samples.length)).toBeCloseTo(1, 2);
  });

  test.each([
    ...Object.keys(FIR_ARCHITECTURES).map((architecture) => [
      architecture,
      given(TAPS, { hardware: { architecture } }),
    ]),
    ["wavelet", { kind: "dwt", optimiser: { effort: 0 } }],
  ])("of a %s core on short noise are near those of a long run", async (_, design) => {
    const hardware = await built(design);
    const long = togglesPerSample(hardware, stimulusSource(hardware, "noise", { length: 8192, levelDb: 0 }));
    expect(Math.abs(togglesPerSample(hardware) / long - 1)).toBeLessThan(0.03);
  });

  test("all but vanish on silence", async () => {
    const hardware = await built(given(TAPS));
    expect(togglesPerSample(hardware, exactSource(Array(500).fill(0), hardware.core.input))).toBeLessThan(0.1);
  });
});

test("a multiplier's partial products toggle as an array of AND gates does", async () => {
  const hardware = await built(given(TAPS, { input: { bits: 36, signed: false }, hardware: { architecture: "mac" } }));
  const { nets } = hardware.core.netlist;
  const { left, right } = nets.find(({ cell }) => cell.kind === "product").cell;
  const samples = Array.from({ length: 200 }, (_, n) => BigInt.asUintN(36, BigInt(n + 1) ** 7n * 2654435761n));
  let [before, toggles] = [undefined, 0];
  const observe = (simulator) => {
    const [a, b] = [left, right].map((id) => BigInt.asUintN(nets[id].width, simulator.get(id)));
    const rows = Array.from({ length: nets[right].width }, (_, bit) => a * ((b >> BigInt(bit)) & 1n));
    for (const [bit, row] of (before ?? []).entries()) toggles += ones(row ^ rows[bit]);
    before = rows;
  };
  runStream(hardware.core.netlist, samples, { outputs: samples.length, observe });
  const profile = finished(profileActivity(hardware, exactSource(samples, hardware.core.input)));
  expect(profile.partialProducts / (toggles / samples.length)).toBeCloseTo(1, 2);
  expect(profile.parts.reduce((total, part) => total + part.toggles, 0)).toBeCloseTo(profile.nets, 6);
});

describe("the activity of a graph in its core", () => {
  const measured = async (design, samples) => {
    const solved = await solve(design);
    const hardware = realise(solved);
    const source = excerptOf(hardware, samples && exactSource(samples, hardware.core.input));
    const { nodes, cells } = finished(graphActivity(solved, hardware, source));
    const total = (key) => nodes.reduce((sum, node) => sum + node[key], 0);
    return { nodes, cells, graph: solved.multiplier.graph, toggles: total("toggles"), glitches: total("glitches") };
  };

  test("on noise is that of the graph alone, and a noisy bit toggles half the time", async () => {
    const { nodes, graph, toggles, glitches } = await measured(given(TAPS, { input: { bits: 12 } }));
    expect(nodes[0].wire).toBeCloseTo(6, 0);
    expect((toggles + glitches) / transitionsOnNoise(graph, 12)).toBeCloseTo(1, 1);
  });

  test("follows the stimulus", async () => {
    const ramp = Array.from({ length: 500 }, (_, n) => n >> 2);
    const [slow, noisy] = [await measured(given(TAPS), ramp), await measured(given(TAPS))];
    expect(slow.nodes[0].wire).toBeCloseTo(0.5, 1);
    expect(slow.toggles).toBeLessThan(noisy.toggles / 4);
  });

  test.each([
    ...["parallel", "digit-serial", "residue"].map((architecture) => [
      architecture,
      given(TAPS, { hardware: { architecture } }),
    ]),
    ["wide", given(TAPS, { input: { bits: 64, signed: false } })],
    ["wavelet", { kind: "dwt", wavelet: "db2", optimiser: { effort: 0 } }],
  ])("is found in a %s core", async (_, design) => {
    const { toggles, glitches } = await measured(design);
    expect(Math.min(toggles, glitches)).toBeGreaterThan(1);
  });

  test("is only that of its wires where it is built in reverse", async () => {
    const { nodes, cells } = await measured(given(TAPS, { hardware: { architecture: "direct" } }));
    expect([cells, nodes.every(({ wire }) => wire > 1)]).toEqual([undefined, true]);
  });
});

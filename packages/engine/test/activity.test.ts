import { FIR_ARCHITECTURES } from "@tapsmith/cores";
import { runStream } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { exactSource, realise, solve, stimulusSource, togglesPerSample } from "../src/index.ts";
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

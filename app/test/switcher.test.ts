import { design, FILTER_METHODS } from "@tapsmith/engine";
import { describe, expect, test } from "vitest";
import { Switcher } from "../src/kinds/fir/switcher.ts";

const METHODS = Object.keys(FILTER_METHODS);
const pass = (from, to, more = { rippleDb: 0.2 }) => ({ from, to, gain: 1, ...more });
const stop = (from, to, more = { attenuationDb: 50 }) => ({ from, to, gain: 0, ...more });

const STARTS = {
  "a low-pass": { bands: [pass(0, 8), stop(12, 24)] },
  "a high-pass of a set length": { method: "equiripple", length: 45, bands: [stop(0, 9), pass(14, 24)] },
  "a band-pass in minimum phase": { minimumPhase: true, bands: [stop(0, 4), pass(8, 12), stop(16, 24)] },
  "a differentiator": { method: "least-squares", type: "differentiator", bands: [pass(0, 18)] },
  "a window with bands that touch": {
    ...{ method: "window", window: "chebyshev", sidelobeDb: 70, cutoffs: [10], length: 32 },
    bands: [pass(0, 10, {}), stop(10, 24, {})],
  },
  "a pulse": { method: "root-raised-cosine", rollOff: 0.5, length: 41, bands: [stop(11, 24, { attenuationDb: 30 })] },
  "a compensator": { method: "cic-compensation", cic: { stages: 3, rateChange: 5 }, bands: [pass(0, 6), stop(14, 24)] },
  "given taps": { taps: [1, 4, 6, 4, 1] },
};

const fileOf = (filter) => ({
  kind: "fir",
  filter: { sampleRate: 48, ...filter },
  coefficients: { locked: [7] },
  chosen: { coefficients: { taps: [1, 7, 1], gain: 9 } },
});

describe.each(Object.entries(STARTS))("%s", (_, filter) => {
  const start = fileOf(filter);
  const home = filter.method ?? (filter.taps ? "given" : "equiripple");
  const others = METHODS.filter((method) => method !== home);

  async function visit(switcher, file, method) {
    const next = switcher.toMethod(file, 48, method, method === "given" ? (await design(file)).taps : []);
    const { meetsSpec, warnings } = await design(next);
    expect({ method, meetsSpec }).toEqual({ method, meetsSpec: true });
    expect(warnings.filter((warning) => warning.includes("no effect"))).toEqual([]);
    return next;
  }

  test("works with every other method, and comes back whole from each", async () => {
    for (const method of others) {
      const switcher = new Switcher();
      expect(switcher.toMethod(await visit(switcher, start, method), 48, home, [])).toEqual(start);
    }
  });

  test("comes back whole from a tour of them all, in either direction", async () => {
    for (const tour of [others, others.toReversed()]) {
      const switcher = new Switcher();
      let file = start;
      for (const method of tour) file = await visit(switcher, file, method);
      expect(switcher.toMethod(file, 48, home, [])).toEqual(start);
    }
  });

  if (FILTER_METHODS[home].bands !== "free") return;
  test("works as every other type, and comes back whole", async () => {
    const switcher = new Switcher();
    let file = start;
    for (const type of ["multiband", "hilbert", "differentiator"].filter(
      (each) => each !== (filter.type ?? "multiband"),
    )) {
      file = switcher.toType(file, 48, type);
      expect((await design(file)).meetsSpec).toBe(true);
    }
    expect(switcher.toType(file, 48, filter.type ?? "multiband")).toEqual(start);
  });
});

test("an edit to shared bands goes on to the next method, and bands set aside follow the sample rate", () => {
  const switcher = new Switcher();
  const windowed = switcher.toMethod(fileOf(STARTS["a low-pass"]), 48, "window", []);
  const edited = { ...windowed, filter: { ...windowed.filter, bands: [pass(0, 5), stop(12, 24)] } };
  const pulse = switcher.toMethod(edited, 48, "gaussian", []);
  expect(switcher.toMethod(pulse, 96, "equiripple", []).filter.bands).toEqual([pass(0, 10), stop(24, 48)]);
});
